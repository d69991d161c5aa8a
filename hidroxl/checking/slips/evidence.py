"""How much a fit must show before it is reported."""

from collections.abc import Iterator

from hidroxl.checking.comparison import Fit
from hidroxl.checking.habits import Habit
from hidroxl.checking.inquiry import Finding
from hidroxl.core.language import Text

# In bits: see `Fit.evidence`. A match to the last digit needs less than one within wider limits.
ENOUGH, ENOUGH_IF_EXACT, CERTAIN = 6.0, 3.5, 12.0


def finding(
    cause: str, clause: Text, found: tuple[Fit, Habit], price: float, free: int = 0
) -> Iterator[Finding]:
    """Nothing, if chance could well have given this fit."""
    fit, habit = found
    evidence = fit.evidence(free)
    if evidence >= (ENOUGH_IF_EXACT if fit.level == 0 and not free else ENOUGH):
        yield Finding(cause, clause, fit, habit, price, doubtful=evidence < CERTAIN)
