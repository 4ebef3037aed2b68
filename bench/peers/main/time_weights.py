from ml4t.engineer.labeling import uniqueness as ml4t
from pymlfinance import sampling

from scripted_draws import Script
from timing import ALL, SETTINGS, measure, sample, spans

first, last = spans()
bars = int(last.max()) + 1
pairs = list(zip(first.tolist(), last.tolist(), strict=True))
measure("weights uniqueness", "pymlfinance", lambda _: sampling.average_uniqueness(pairs, bars), sample)
measure(
    "weights uniqueness",
    "ml4t-engineer",
    lambda _: ml4t.calculate_label_uniqueness(first, last, bars),
    sample,
)


def next_chances(_drawn: object) -> list:
    """Random draws cannot be equal, but the chances after the same draws can."""
    script = Script([*SETTINGS["scriptedDraws"], 0])
    ml4t.sequential_bootstrap(first, last, n_draws=len(SETTINGS["scriptedDraws"]) + 1, random_state=script)
    return sample(script.probabilities)


measure(
    "weights bootstrap",
    "ml4t-engineer",
    lambda rows: ml4t.sequential_bootstrap(first, last, n_draws=SETTINGS["draws"] if rows == ALL else 1),
    next_chances,
)
