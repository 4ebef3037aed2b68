import numpy as np
import pandas as pd
from pymlfinance import modeling
from scipy.cluster.hierarchy import fcluster, linkage
from scipy.spatial.distance import squareform
from scipy.stats import spearmanr
from sklearn.ensemble import RandomForestClassifier
from sklearn.inspection import permutation_importance
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import log_loss, silhouette_score
from sklearn.model_selection import KFold
from sklearn.pipeline import Pipeline, make_pipeline
from sklearn.preprocessing import StandardScaler

from fixtures import FEATURE_SCALES, columns, datasets, write

CUTS = np.arange(6, 20) / 20
x, y, _ = datasets()["linear"]
folds = list(KFold(5).split(x))


def clusters() -> dict[str, list[float]]:
    """Each column is joined by two mixtures with others, one of them negated and one with ties."""
    z = (x - np.arange(9)) / FEATURE_SCALES
    mixed = [
        (z[:, j], -z[:, j] + 0.3 * (j + 1) * z[:, j + 4], np.floor(z[:, j] + 0.6 * z[:, j + 1]))
        for j in range(4)
    ]
    correlation = spearmanr(np.column_stack([column for group in mixed for column in group])).statistic
    condensed = squareform(1 - abs(correlation), checks=False)
    tree = linkage(condensed, "average")
    cut = [fcluster(tree, 1 - each, "distance") for each in CUTS]
    scores = [
        silhouette_score(squareform(condensed), each, metric="precomputed") if 1 < each.max() < 12 else None
        for each in cut
    ]
    return columns(
        200, correlation=correlation.ravel(), heights=tree[:, 2], clusters=np.ravel(cut), silhouette=scores
    )


def linear() -> Pipeline:
    return make_pipeline(StandardScaler(), LogisticRegression(alpha=100, tol=1e-12, max_iter=10_000))


def gain_alone(j: int) -> float:
    return np.mean(
        [
            log_loss(y[b], np.full(len(b), np.mean(y[a] > 0)))
            - log_loss(y[b], linear().fit(x[a][:, [j]], y[a]).predict_proba(x[b][:, [j]]))
            for a, b in folds
        ]
    )


def shuffled(train: np.ndarray, test: np.ndarray) -> np.ndarray:
    fitted = linear().fit(x[train], y[train])
    return permutation_importance(
        fitted, x[test], y[test], scoring="neg_log_loss", n_repeats=20, random_state=0
    ).importances_mean


def impurity(train: np.ndarray) -> np.ndarray:
    forest = RandomForestClassifier(100, max_depth=5, min_samples_leaf=80, max_features=3, random_state=0)
    trees = forest.fit(x[train], y[train]).estimators_
    return modeling.mean_decrease_impurity([list(tree.feature_importances_) for tree in trees])


def outcomes() -> dict[str, list[float]]:
    """The second feature has few values, so that some of its quantiles coincide."""
    net = pd.Series(x[:, 2] / 50_000 + x[:, 0] / 100)
    groups = net.groupby(
        [pd.qcut(x[:, 0], 7), pd.qcut(np.floor(x[:, 3]), 7, duplicates="drop")], observed=False
    )
    return columns(
        count=groups.size(), hitRate=groups.agg(lambda r: (r > 0).mean()), expectancy=groups.mean()
    )


measures = columns(
    sfi=[gain_alone(j) for j in range(9)],
    mda=np.mean([shuffled(a, b) for a, b in folds], axis=0),
    mdi=np.mean([impurity(a) for a, _ in folds], axis=0),
)
write("importance", "scikit-learn", {"clusters": clusters(), "measures": measures, "outcomes": outcomes()})
