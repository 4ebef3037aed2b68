import numpy as np
import polars as pl
from ml4t.engineer import preprocessing as ml4t
from ml4t.engineer.dataset import MLDatasetBuilder
from pymlfinance import modeling
from scipy.stats import kendalltau, weightedtau
from sklearn import preprocessing as sk
from sklearn.decomposition import PCA

from fixtures import FEATURE_SCALES, columns, datasets, write

# The quartiles of 51 rows fall halfway between two ranks.
TRAIN, ROWS = 51, 75
x, y, _ = datasets()["continuous"]
x, y = x[:ROWS], y[:ROWS]
frame = pl.DataFrame({"signed": x[:, 2], "positive": x[:, 3] + 1, "constant": np.full(ROWS, 3.0)})
# A test row below every training row.
frame[60, "signed"] = -5000.0


def tested(fitted: ml4t.BaseScaler | ml4t.PreprocessingPipeline) -> dict[str, list[float | None]]:
    return columns(**fitted.fit(frame[:TRAIN]).transform(frame[TRAIN:]).to_dict())


def pipeline(transform: str, **options: tuple[float, float]) -> ml4t.PreprocessingPipeline:
    chosen = {name: {"transform": transform, "confidence": 1} for name in frame.columns}
    return ml4t.PreprocessingPipeline(chosen, **options)


steps = {
    "standard": ml4t.StandardScaler(),
    "standard ddof 0, uncentred": ml4t.StandardScaler(with_mean=False, ddof=0),
    "standard unscaled, one column": ml4t.StandardScaler(["signed"], with_std=False),
    "min_max": ml4t.MinMaxScaler(),
    "min_max -1 to 2": ml4t.MinMaxScaler(feature_range=(-1, 2)),
    "robust": ml4t.RobustScaler(),
    "robust 10 to 95, uncentred": ml4t.RobustScaler(with_centering=False, quantile_range=(10, 95)),
    "robust unscaled": ml4t.RobustScaler(with_scaling=False),
    "winsorize 10 to 80": pipeline("winsorize", winsorize_limits=(0.1, 0.8)),
} | {name: pipeline(name) for name in ["standardize", "normalize", "winsorize", "log", "sqrt", "diff"]}
builder = MLDatasetBuilder(frame, pl.Series(y))
cuts = builder.get_feature_percentiles(np.arange(TRAIN), [0, 0.01, 0.1, 0.25, 0.5, 0.75, 0.9, 0.99, 1])
percentiles = columns(
    signed=cuts["signed"].values(), label=builder.compute_label_percentiles(np.arange(TRAIN), 10)
)
write(
    "ml4t-preprocessing",
    "ml4t-engineer",
    {name: tested(step) for name, step in steps.items()} | {"percentiles": percentiles},
)

scalers = {"standard": sk.StandardScaler(), "min_max": sk.MinMaxScaler((-1, 2)), "robust": sk.RobustScaler()}
table = frame.to_numpy()
cases = {
    name: columns(
        **dict(zip(frame.columns, scaler.fit(table[:TRAIN]).transform(table[TRAIN:]).T, strict=True))
    )
    for name, scaler in scalers.items()
}
# Running sums of the nine features, which are correlated and of very different sizes.
summed = np.cumsum(x / FEATURE_SCALES, axis=1) * FEATURE_SCALES
z = (summed - summed[:TRAIN].mean(axis=0)) / summed[:TRAIN].std(axis=0, ddof=1)
pca = PCA(svd_solver="full").fit(z[:TRAIN])
cases["pca"] = columns(
    explained=pca.explained_variance_ratio_,
    **{f"loadings {i}": pca.components_[i] for i in range(9)},
    **{f"values {i}": pca.transform(z[TRAIN:])[:, i] for i in (0, 1, 8)},
)
cases["pca to 95%"] = columns(explained=PCA(0.95).fit(z[:TRAIN]).explained_variance_ratio_)
write("sklearn-preprocessing", "scikit-learn", cases)

inverse_rank = 1 / np.arange(1, 13)
pairs = [(x[:12, 0], inverse_rank), (x[:12, 3].round(), inverse_rank), (x[:12, 0].round(), x[:12, 6].round())]
pairs = [(np.ascontiguousarray(a), np.ascontiguousarray(b)) for a, b in pairs]
write(
    "scipy-tau",
    "scipy",
    {
        str(i): columns(
            x=a, y=b, hyperbolic=[weightedtau(a, b).statistic], plain=[kendalltau(a, b).statistic]
        )
        for i, (a, b) in enumerate(pairs)
    },
)

values, explained = modeling.orthogonal_features(np.ascontiguousarray(z[:TRAIN]), 3)
write(
    "pymlfinance-orthogonal",
    "pymlfinance",
    {
        "standardised": columns(explained=explained, first=np.asarray(values)[:, 0]),
        "raw": columns(explained=modeling.orthogonal_features(np.ascontiguousarray(summed[:TRAIN]), 3)[1]),
        "tau": columns(
            plain=[modeling.weighted_kendall_tau(a, b) for a, b in pairs],
            weighted=[modeling.weighted_kendall_tau(a, b, inverse_rank) for a, b in pairs],
        ),
    },
)
