"""Functions that take too long to be tried hundreds of times."""

import numpy as np

from hidroxl.checking.habits import Habit
from hidroxl.checking.method import Constants, Method

# The trials allowed when the longest series has `_USUAL_LENGTH` values. A count, unlike a time
# limit, gives the same diagnosis on every machine.
_TRIALS = {
    "CN_LOOKUP": 0,
    "CUNGE": 400,
    "CUNGE_CHANNEL": 30,
    "EVENT_FIT": 0,
    "FREQ_CI": 6,
    "FREQ_COMPARE": 0,
    "FREQ_FIT": 16,
    "FREQ_Q": 16,
    "MUSKINGUM_FIT": 30,
    "MUSKINGUM_NL_FIT": 6,
    "SAINT_VENANT": 8,
    "UH_DERIVE": 150,
}
_USUAL_LENGTH = 100
_ON_A_GRID = ("CUNGE", "CUNGE_CHANNEL", "SAINT_VENANT")
_WIDEST = 4


class Costly(Method):
    FUNCTIONS = tuple(_TRIALS)

    def applies(self) -> bool:
        """A distribution is fitted at once by its default method."""
        is_fit = self.subject.function in ("FREQ_Q", "FREQ_FIT")
        return not is_fit or self.arguments["method"] is not None

    def effort(self) -> int:
        longest = max(map(np.size, self.arguments.values()))
        return _TRIALS[self.subject.function] * _USUAL_LENGTH // max(longest, _USUAL_LENGTH)

    def constants(self, habit: Habit) -> Constants:
        if self.subject.function in _ON_A_GRID:
            for name, value in self.numbers().items():
                # A length in metres, taken for km, would make a grid a thousand times as large.
                given = self.subject.arguments[name]
                if given and not 1 / _WIDEST <= value / given <= _WIDEST:
                    raise ValueError(name)
        return ()
