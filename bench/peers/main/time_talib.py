from talib_cases import CASES

from timing import measure, read_columns, sample

bars = read_columns("bars")
for case in CASES:
    if not case.ours:
        measure(
            f"talib {case.name}",
            "TA-Lib",
            lambda rows, case=case: case.outputs({name: values[:rows] for name, values in bars.items()}),
            lambda made: [value for column in made.values() for value in sample(column)],
        )
