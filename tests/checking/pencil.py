"""How one person writes numbers down, and miswrites them. It uses nothing of hidroxl."""

import math
from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_UP, Decimal


def cut(value, decimals, truncates=False):
    mode = ROUND_DOWN if truncates else ROUND_HALF_UP
    return float(Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-decimals), mode))


@dataclass(frozen=True)
class Pencil:
    """With `figures`, it keeps significant figures. With no `decimals` either, it is exact."""

    decimals: int | None = None
    figures: int | None = None
    truncates: bool = False
    coefficient_decimals: int | None = None
    closes_sum: bool = False
    rounds_products: bool = False
    keeps_memory: bool = False
    reading_error: float = 0

    @classmethod
    def drawn(cls, rng, peak):
        """Nobody writes the peak with fewer than two figures."""
        by_figures = rng.random() < 0.15
        fewest = max(0, 1 - math.floor(math.log10(peak)))
        return cls(
            None if by_figures else max(fewest, rng.choice([0, 1, 1, 2, 2, 2, 3, 4])),
            rng.choice([3, 4]) if by_figures else None,
            truncates=rng.random() < 0.15,
            coefficient_decimals=rng.choice([2, 3, 4]),
            closes_sum=rng.random() < 0.5,
            rounds_products=rng.random() < 0.6,
            keeps_memory=rng.random() < 0.2,
            reading_error=rng.choice([0, 0, 0.003, 0.01]),
        )

    def places(self, value):
        if self.figures is None:
            return self.decimals
        return self.figures - 1 - math.floor(math.log10(abs(value) or 1))

    def write(self, value):
        if self.decimals is None and self.figures is None:
            return value
        return cut(value, self.places(value), self.truncates)

    def keep(self, value):
        """What the next row is worked from: the written number, or the calculator's."""
        return value if self.keeps_memory else self.write(value)

    def product(self, value):
        return self.keep(value) if self.rounds_products else value

    def coefficient(self, value):
        if self.coefficient_decimals is None:
            return value
        return cut(value, self.coefficient_decimals, self.truncates)

    def miswrite(self, rng, value):
        digits = list(f"{abs(value):.{max(self.places(value), 0)}f}")
        places = [i for i, letter in enumerate(digits) if letter != "."]
        kind = rng.choice(["transposed", "transposed", "digit", "digit", "point", "sign"])
        if kind == "point":
            return float(f"{value * rng.choice([10, 0.1]):.12g}")
        if kind == "sign":
            return -value
        if kind == "digit" or len(places) < 2:
            digits[rng.choice(places)] = rng.choice("0123456789")
        else:
            at = rng.randrange(len(places) - 1)
            a, b = places[at : at + 2]
            digits[a], digits[b] = digits[b], digits[a]
        return math.copysign(float("".join(digits)), value)
