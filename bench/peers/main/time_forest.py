import numpy as np
from sklearn.ensemble import RandomForestClassifier

from timing import SETTINGS, measure, read_columns

table = read_columns("dataset")
labels = table.pop("label")
features = np.column_stack([table[name] for name in sorted(table)])
cut = SETTINGS["forest"]["rows"]
settings = SETTINGS["forest"]["settings"]
forest = RandomForestClassifier(
    settings["trees"],
    max_depth=settings["max_depth"],
    min_samples_leaf=settings["min_leaf"],
    max_features=settings["max_features"],
    n_jobs=2,
    random_state=0,
)
measure(
    "forest fit",
    "scikit-learn",
    lambda rows: forest.fit(features[: min(rows, cut)], labels[: min(rows, cut)]),
    lambda fitted: [fitted.score(features[cut:], labels[cut:])],
)
