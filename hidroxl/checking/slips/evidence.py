"""How much a fit must show before it is reported."""

from collections.abc import Iterator

import numpy as np

from hidroxl.checking.comparison import Fit
from hidroxl.checking.habits import Habit
from hidroxl.checking.inquiry import Finding
from hidroxl.core.language import Text

# In bits: see `Fit.evidence`.
ENOUGH, CERTAIN = 6.0, 12.0
_TO_THE_LAST_DIGIT, _ALONE_AND_ROUGH = 1.5, 3.0


def finding(
    cause: str, clause: Text, found: tuple[Fit, Habit], price: float, figures: int = 0
) -> Iterator[Finding]:
    """Nothing, if chance could well have given this fit. `figures` are a searched number's."""
    fit, habit = found
    evidence = fit.evidence(free=int(figures > 0))
    # The less likely a cause is beforehand, the more like it were tried, and the more it must show.
    needed = ENOUGH if figures else price + habit.price - _TO_THE_LAST_DIGIT * (fit.level == 0)
    if fit.level and np.isfinite(fit.slack).sum() == 1:
        needed += _ALONE_AND_ROUGH
    doubtful = evidence < CERTAIN or bool(figures and fit.level == 1)
    if evidence >= needed:
        yield Finding(cause, clause, fit, habit, price, doubtful=doubtful, figures=figures)
