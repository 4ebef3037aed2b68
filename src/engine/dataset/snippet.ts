import type { Run } from "../graph/stage.ts";
import { problemStage } from "../model/problem.ts";
import type { TableFormat } from "../tables/table-file.ts";
import type { FoldSections } from "../validation/folds-stage.ts";

const READERS = {
  csv: (table: string) => `pd.read_csv(here / "${table}.csv", float_precision="round_trip")`,
  parquet: (table: string) => `pd.read_parquet(here / "${table}.parquet")`,
};

/** It finds the features by their place, so that no text of the user's becomes Python. */
export async function snippet(run: Run<FoldSections>, format: TableFormat): Promise<string> {
  const { kind, relabel, balancesClasses } = await problemStage(run);
  const isContinuous = kind === "continuous";
  const forest = isContinuous ? "RandomForestRegressor" : "RandomForestClassifier";
  const balance = balancesClasses && !isContinuous ? ', class_weight="balanced"' : "";
  const labels = relabel
    ? `# Each fold cuts its labels at its own training rows' quantiles. The column "label" is one cut for all.
labels = [rows[name.replace("fold", "label")] for name in names]`
    : 'labels = [rows["label"]] * len(names)';
  return `"""Cross-validates Tickbench's dataset on its purged folds. Keep it beside the two tables."""

from pathlib import Path

import numpy as np
import pandas as pd
from sklearn.ensemble import ${forest}

here = Path(globals().get("__file__", "notebook")).parent
data = ${READERS[format]("dataset")}
folds = ${READERS[format]("folds")}
keys = ["bar", "event_time"]
assert data[keys].equals(folds[keys]), "The two tables come from different runs."
rows = data.join(folds.loc[:, "end_time":])

# Of the recipe's preprocessing, only differences have been taken. Fit the rest inside each fold.
X = data.iloc[:, data.columns.get_loc("fold") + 1 :].to_numpy(dtype=float)
weight = data["weight"].to_numpy()
names = [name for name in folds if name.startswith("fold_")]
${labels}
# Purged, embargoed and unused rows are in neither part. scikit-learn takes this list as cv=.
cv = [(np.flatnonzero(rows[name] == "train"), np.flatnonzero(rows[name] == "test")) for name in names]

for name, y, (train, test) in zip(names, labels, cv):
    if weight[train].sum() == 0 or weight[test].sum() == 0:
        print(name, "has nothing to train or to test on")
        continue
    model = ${forest}(max_depth=5, min_samples_leaf=0.02, random_state=0${balance})
    model.fit(X[train], y.iloc[train], sample_weight=weight[train])
    print(name, "${isContinuous ? "R2" : "accuracy"}", model.score(X[test], y.iloc[test], sample_weight=weight[test]))
`;
}
