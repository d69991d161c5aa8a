"""Running sums and recessions, in which each row inherits a share of the one before."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hidroxl.checking.method import Constants, Method
from hidroxl.checking.subject import Arguments
from hidroxl.checking.working import THREE_FIGURES, Working

_RATIOS: dict[str, Callable[[Arguments], float]] = {
    "REACH_STORAGE": lambda given: 1.0,
    "STAGE_STORAGE": lambda given: 1.0,
    "LINEAR_RESERVOIR": lambda given: math.exp(-given["dt"] / given["K"]),
    "ANTECEDENT_INDEX": lambda given: float(given["decay"]),
}


class Recursion(Method):
    FUNCTIONS = tuple(_RATIOS)

    def work(self, constants: Constants) -> Working:
        working = super().work(constants)
        ratio, values = _RATIOS[self.subject.function](self.arguments), working.values
        # A ratio is rounded to two decimals; a sum has none, and only what it adds is rounded.
        rounded = values if ratio < 1 else np.diff(values, prepend=values[0])
        return replace(
            working, rough=0.0, ratio=ratio, steps=2, drift=THREE_FIGURES * np.abs(rounded)
        )
