from ml4t_cases import OTHERS, frame_of, outputs

from timing import SETTINGS, measure, read_columns, sample

bars = frame_of(read_columns("bars"))[: SETTINGS["featureBars"]]
# Where the close is unchanged it gives 0, and we carry the last sign. No equal result, so no time.
for name in OTHERS.keys() - {"effective_tick_rule"}:
    measure(
        f"features {name}",
        "ml4t-engineer",
        lambda rows, name=name: outputs(bars[: 400 if rows < len(bars) else rows], name, {}),
        lambda made: [value for column in made.values() for value in sample(column)],
    )
