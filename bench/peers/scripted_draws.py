import numpy as np


class Script(np.random.Generator):
    """Draws as it is told, and keeps the last probabilities that it was given."""

    def __init__(self, draws: list[int]) -> None:
        super().__init__(np.random.PCG64())
        self.draws = iter(draws)

    def choice(self, _options: object, p: np.ndarray) -> int:
        self.probabilities = p
        return next(self.draws)
