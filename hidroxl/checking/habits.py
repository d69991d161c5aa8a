"""The ways in which people shorten a coefficient."""

import math
from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Habit:
    """`digits` are decimals, or significant figures. `way` is one of a method's own choices."""

    digits: int | None = None
    truncates: bool = False
    significant: bool = False
    way: int = 0

    def __call__(self, value: float) -> float:
        if self.digits is None or value == 0 or not math.isfinite(value):
            return value
        lead = math.floor(math.log10(abs(value))) + 1 if self.significant else 0
        scale = 10.0 ** (self.digits - lead)
        kept = math.floor(abs(value) * scale + (0 if self.truncates else 0.5) + 1e-9)
        return math.copysign(kept / scale, value)

    @property
    def price(self) -> float:
        """In bits. Two digits cost more, since they make unlike coefficients alike."""
        return 0 if self == EXACT else 4 if self.digits in (0, 1, 2) else 2

    def shares(self, exact: Sequence[float]) -> tuple[float, ...]:
        """Coefficients that add up to 1. `way` is the one found as 1 minus the rest, if not 0."""
        rounded = [self(value) for value in exact]
        if 0 < self.way <= len(rounded):
            rounded[self.way - 1] += sum(exact) - sum(rounded)
        return tuple(round(value, 14) for value in rounded)


EXACT = Habit()


def habits(ways: int = 1, digits: Sequence[int] = (4, 3, 2)) -> list[Habit]:
    """The likeliest come first."""
    kinds = ((False, False), (True, False), (False, True))
    return [
        EXACT,
        *(
            Habit(count, truncates, significant, way)
            for truncates, significant in kinds
            for way in range(ways)
            for count in digits
        ),
    ]
