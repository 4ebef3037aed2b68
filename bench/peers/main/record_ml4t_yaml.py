"""Records which features and parameters ml4t-engineer has, and YAML files as it writes them."""

import inspect
import json
from datetime import timedelta

import ml4t.engineer.features  # noqa: F401 (importing fills the registry)
from ml4t.engineer.config import ExperimentConfig, LabelingConfig, PreprocessingConfig, save_experiment_config
from ml4t.engineer.core.dispatch import COLUMN_ARG_MAP
from ml4t.engineer.core.registry import get_registry

from fixtures import FOLDER, ROOT

registry = get_registry()


def defaults(name: str) -> dict[str, object]:
    feature = registry.get(name)
    return {
        key: feature.parameters.get(key, None if param.default is param.empty else param.default)
        for key, param in inspect.signature(feature.func).parameters.items()
        if key not in COLUMN_ARG_MAP
    }


lines = [f"{json.dumps(name)}: {json.dumps(defaults(name))}" for name in sorted(registry.list_all())]
(ROOT / "src/recipe/ml4t/registry.json").write_text("{\n" + ",\n".join(lines) + "\n}\n")

folder = FOLDER / "ml4t-yaml"
folder.mkdir(exist_ok=True)
LabelingConfig.triple_barrier(0.03, "sl", timedelta(hours=4), -1, 0.005).to_yaml(folder / "labeling.yaml")
PreprocessingConfig.robust(quantile_range=(10, 90)).to_yaml(folder / "preprocessing.yaml")
experiment = ExperimentConfig(
    features=[
        {"name": "rsi", "params": {"period": 9}},
        {"name": "sma", "params": {"period": 50, "implementation": "auto"}, "output": "slow"},
        {"name": "directional_targets"},
    ],
    labeling=LabelingConfig.atr_barrier(3, 1.5, 10, 30),
    preprocessing=PreprocessingConfig.minmax((-1, 1), ["slow"]),
    raw={"backtest": {"cash": 1000}},
)
save_experiment_config(experiment, folder / "experiment.yaml")
