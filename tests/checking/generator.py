"""Seeded hand calculations, honest or with one slip larger than rounding."""

import math
import random
from dataclasses import dataclass
from itertools import accumulate

from tests.checking.pencil import Pencil


@dataclass(frozen=True)
class Case:
    """`row` is 1-based, and known only for a slip in one row."""

    hand: list[float]
    call: list[object]
    cause: str
    row: int | None
    told: str

    def is_met_by(self, cause, row):
        return cause == self.cause and self.row in (None, row)


def causes(kind):
    return ("ok", *kind.CAUSES, "unexplained")


def case(kind, cause, seed, **size):
    rng = random.Random(f"{kind.__name__} {cause} {seed}")
    while True:
        exercise = kind(rng, **size)
        exact = exercise.work(Pencil())
        pencil = Pencil.drawn(rng, max(exact))
        honest = exercise.work(pencil)
        hand, row, told = _spoiled(rng, exercise, pencil, honest, cause)
        if cause == "ok" or (hand and _beyond_rounding(hand, honest, exact, pencil, cause, row)):
            return Case(hand, exercise.arguments, cause, row and row[0] + 1, f"{told} {pencil}")


def _beyond_rounding(hand, honest, exact, pencil, cause, row):
    """By ten last digits, 2 % of the value, and three times the person's worst rounding error.

    A carried slip must show so in the next row too, or nothing could tell it from a typo. Any slip
    in the column as a whole must leave it two figures.
    """
    worst = max(abs(a - b) for a, b in zip(honest, exact, strict=True))
    shown = [
        abs(wrong - right) > max(10 * 10.0 ** -pencil.places(right), 0.02 * abs(right), 3 * worst)
        for wrong, right in zip(hand, honest, strict=True)
    ]
    if row:
        return sum(shown[row[0] : row[0] + 2]) == (2 if cause == "carried" else 1)
    top = max(map(abs, hand))
    legible = top >= 10 * 10.0 ** -pencil.places(top)
    return legible and sum(shown) >= min(len(hand), 1 if cause == "initial" else 3)


def _spoiled(rng, exercise, pencil, honest, cause):
    """The column, the slip's row in a list if it has one, and what was done."""
    rows = len(honest)
    if cause == "ok":
        return honest, None, ""
    if cause == "typo":
        row = rng.randrange(rows)
        return [*honest[:row], pencil.miswrite(rng, honest[row]), *honest[row + 1 :]], [row], ""
    if cause == "carried":
        row = rng.randrange(1, rows - 1)

        def slip(at, value):
            return abs(pencil.miswrite(rng, pencil.write(value))) if at == row else value

        return exercise.work(pencil, slip=slip), [row], ""
    if cause == "shifted":
        by, repeats = rng.choice([1, 1, 1, 2]), rng.random() < 0.5
        if rng.random() < 0.5:
            return [honest[0] * repeats] * by + honest[:-by], None, f"late {by}"
        return honest[by:] + [honest[-1] * repeats] * by, None, f"early {by}"
    if cause == "unexplained":
        shape, column = rng.choice(list(_arbitrary(rng, honest).items()))
        return list(map(pencil.write, column)), None, shape
    changes = exercise.slips(rng).get(cause, [])
    if cause == "units" and (not changes or rng.random() < 0.6):
        factor = rng.choice(exercise.FACTORS)
        return [pencil.write(value * factor) for value in honest], None, f"times {factor}"
    if not changes:
        return None, None, ""
    change = rng.choice(changes)
    return exercise.work(pencil, **change), None, str(change)


def _arbitrary(rng, honest):
    top, phase, pace = max(honest), rng.uniform(0, 6), rng.uniform(0.5, 1.5)
    power, tilt = rng.choice([0.6, 0.75, 1.3, 1.6]), rng.choice([-1, 1]) * rng.uniform(0.2, 0.5)
    walk = accumulate(rng.gauss(0, 0.08 * top) for _ in honest)
    return {
        "random": [rng.uniform(0, 1.5 * top) for _ in honest],
        "noisy": [value * rng.uniform(0.75, 1.25) for value in honest],
        "wavy": [v * (1 + 0.2 * math.sin(phase + pace * i)) for i, v in enumerate(honest)],
        "bent": [top * (abs(value) / top) ** power for value in honest],
        "tilted": [v * (1 + tilt * (i + 1) / len(honest)) for i, v in enumerate(honest)],
        "wandering": [abs(value + step) for value, step in zip(honest, walk, strict=True)],
    }
