"""Six textbook exercises, drawn at random and worked as by hand. They use nothing of hidroxl.

`work(pencil, recipe, slip, **changed)` gives the column. `slip(row, value)` may spoil a value
before later rows use it. `SLIPS` lists, for each cause, the recipes or the changed data.
"""

import math
import random
from itertools import accumulate, pairwise


def no_slip(row, value):
    return value


def flood(rng, rows, base=None):
    peak = rng.choice([12, 40, 150, 400, 1200]) * rng.uniform(0.8, 1.3)
    base = peak * rng.choice([0, 0.05, 0.1, 0.2]) if base is None else base
    rise, shape = rows * rng.uniform(0.2, 0.4), rng.uniform(2, 5)
    waves = ((i / rise * math.exp(1 - i / rise)) ** shape for i in range(rows))
    return [round(base + (peak - base) * wave, 0 if peak > 100 else 1) for wave in waves]


def other(rng, value, decimals):
    return round(value * rng.choice([rng.uniform(0.55, 0.88), rng.uniform(1.15, 1.7)]), decimals)


def between(x, xs, ys):
    i = min(max(sum(knot <= x for knot in xs) - 1, 0), len(xs) - 2)
    return ys[i] + (ys[i + 1] - ys[i]) * (x - xs[i]) / (xs[i + 1] - xs[i])


class Exercise:
    def work(self, pencil, recipe=None, slip=no_slip, **changed):
        column = self.worked(pencil, recipe, slip, **(self.data | changed))
        return [pencil.write(value) for value in column]

    @property
    def arguments(self):
        return [self.name, *self.data.values()]


class Muskingum(Exercise):
    CAUSES = ("typo", "carried", "swapped", "shifted", "units", "initial", "parameter", "method")
    FACTORS = (35.3147, 1 / 35.3147, 1000, 3600)

    def __init__(self, rng, rows=None):
        dt = rng.choice([0.5, 1, 2, 6, 12])
        inflow = flood(rng, rows or rng.randint(10, 30))
        K, X = round(dt * rng.uniform(0.9, 4), 1), rng.choice([0.1, 0.15, 0.2, 0.25, 0.3, 0.35])
        self.name = "MUSKINGUM"
        self.data = {"inflow": inflow, "K": K, "X": X, "dt": dt, "start": inflow[0]}

    def slips(self, rng):
        inflow, K, _, dt, start = self.data.values()
        return {
            "swapped": [{"recipe": pair} for pair in ("01", "02", "12")] + [{"K": dt, "dt": K}],
            "units": [{"K": K * 24}, {"dt": dt * 60}, {"dt": dt / 24}],
            "initial": [
                {"start": 0},
                {"start": round(start + max(inflow) * rng.uniform(0.05, 0.3))},
            ],
            "parameter": [{"K": other(rng, K, 1)}, {"X": rng.choice([0, 0.1, 0.2, 0.3, 0.4])}],
            "method": [{"recipe": "sign"}, {"recipe": "plus"}],
        }

    def worked(self, pencil, recipe, slip, inflow, K, X, dt, start):
        below = K - K * X + dt / 2
        above = [dt / 2 - K * X, dt / 2 + K * X, K - K * X - dt / 2]
        c = [pencil.coefficient(value / below) for value in above]
        if pencil.closes_sum:
            c[2] = 1 - c[0] - c[1]
        if recipe in ("sign", "plus"):
            c[0] = -c[0] if recipe == "sign" else c[1]
        elif recipe:
            a, b = map(int, recipe)
            c[a], c[b] = c[b], c[a]
        outflow = [start]
        for row, (before, now) in enumerate(pairwise(inflow), 1):
            terms = (c[0] * now, c[1] * before, c[2] * outflow[-1])
            outflow.append(slip(row, pencil.keep(sum(map(pencil.product, terms)))))
        return outflow


class Puls(Exercise):
    CAUSES = ("typo", "carried", "shifted", "units", "initial", "parameter", "method")
    FACTORS = (35.3147, 1 / 35.3147, 1000)

    def __init__(self, rng, rows=None):
        dt, inflow = rng.choice([0.25, 0.5, 1, 2, 6]), flood(rng, rows or rng.randint(12, 30))
        top, points = 1.3 * max(inflow), rng.randint(6, 12)
        full, power = top * dt * 3600 * rng.uniform(1.5, 6), rng.uniform(1, 1.4)
        heads = [i / (points - 1) for i in range(points)]
        curve = [[round(full * h**power, -1), round(top * h**1.5, 2)] for h in heads]
        self.name, self.seed = rng.choice(["PULS", "PULS_TABLE:O"]), rng.random()
        self.slips_in_the_sum = rng.random() < 0.5
        self.data = {"inflow": inflow, "curve": curve, "dt": dt, "start": inflow[0]}

    def slips(self, rng):
        inflow, curve, dt, start = self.data.values()
        return {
            "units": [{"curve": [[storage * 35.3147, flow] for storage, flow in curve]}],
            "initial": [
                {"start": 0},
                {"start": round(start + max(inflow) * rng.uniform(0.05, 0.3))},
            ],
            "parameter": [{"dt": round(dt * rng.choice([0.5, 0.75, 1.5, 3]), 3)}],
            "method": [{"recipe": recipe} for recipe in ("S/dt", "hours", "one O", "mean")],
        }

    def worked(self, pencil, recipe, slip, inflow, curve, dt, start):
        eye, (storages, flows) = random.Random(self.seed), zip(*curve, strict=True)
        per_second = (1 if recipe == "S/dt" else 2) / (dt * (1 if recipe == "hours" else 3600))
        knots = [per_second * storage + flow for storage, flow in curve]
        total = pencil.keep(per_second * between(start, flows, storages) + start)
        outflow = [start]
        for row, pair in enumerate(pairwise(inflow), 1):
            left = pencil.keep(total - (1 if recipe == "one O" else 2) * outflow[-1])
            total = pencil.keep(left + sum(pair) / (2 if recipe == "mean" else 1))
            total = slip(row, total) if self.slips_in_the_sum else total
            read = between(total, knots, flows)
            read += pencil.reading_error * eye.uniform(-1, 1) * (read + flows[-1] / 4)
            read = pencil.keep(max(read, 0))
            outflow.append(read if self.slips_in_the_sum else slip(row, read))
        return outflow


class Clark(Exercise):
    CAUSES = ("typo", "carried", "swapped", "shifted", "units", "parameter", "method")
    FACTORS = (10, 25.4, 1000, 3.6)

    def __init__(self, rng, rows=None):
        dt, bands = rng.choice([0.5, 1, 2]), rng.randint(3, 8)
        areas = [round(rng.uniform(5, 60), 1) for _ in range(bands)]
        K = round(dt * rng.uniform(1.2, 5), 1) if rows is None else rows * dt / 8
        self.name = rng.choice(["CLARK_IUH", "CLARK_UH", "CLARK_TABLE:O"])
        self.rows = rows or bands + rng.randint(5, 12)
        self.data = {
            "area": round(sum(areas), 1),
            "tc": bands * dt,
            "K": K,
            "dt": dt,
            "areas": areas if rng.random() < 0.75 else None,
        }

    def slips(self, rng):
        recipes = ["reversed", "cumulative", "half", "other ordinates"]
        return {
            "swapped": [{"recipe": "swapped"}],
            "parameter": [{"K": other(rng, self.data["K"], 1)}],
            "method": [{"recipe": recipe} for recipe in recipes],
        }

    def worked(self, pencil, recipe, slip, area, tc, K, dt, areas):
        if areas is None:
            times = [step * dt / tc for step in range(round(tc / dt) + 1)]
            drained = [1.414 * t**1.5 if t <= 0.5 else 1 - 1.414 * (1 - t) ** 1.5 for t in times]
            areas = [area * (b - a) for a, b in pairwise(map(pencil.coefficient, drained))]
        if self.name == "CLARK_TABLE:O":
            inflow = [100 * part / sum(areas) for part in areas]
        else:
            per_km2 = 1 / 3.6 if pencil.coefficient_decimals is None else 0.278
            inflow = [per_km2 * part / dt for part in areas]
        inflow = {"reversed": inflow[::-1], "cumulative": accumulate(inflow)}.get(recipe, inflow)
        inflow = [*map(pencil.keep, inflow), *[0] * self.rows]
        gain = pencil.coefficient(dt / (K + dt / 2))
        loss = 1 - gain if pencil.closes_sum else pencil.coefficient((K - dt / 2) / (K + dt / 2))
        gain, loss = {"swapped": (loss, gain), "half": (gain / 2, loss)}.get(recipe, (gain, loss))
        outflow = [0]
        for row in range(1, self.rows):
            terms = (gain * inflow[row - 1], loss * outflow[-1])
            outflow.append(slip(row, pencil.keep(sum(map(pencil.product, terms)))))
        if (self.name == "CLARK_UH") != (recipe == "other ordinates"):
            return [0, *((a + b) / 2 for a, b in pairwise(outflow))]
        return outflow


class Convolution(Exercise):
    CAUSES = ("typo", "swapped", "shifted", "units", "parameter", "method")
    FACTORS = (10, 0.1, 25.4, 1 / 25.4, 35.3147)

    def __init__(self, rng, rows=None):
        rain = [round(rng.uniform(1, 25), 1) for _ in range(rng.randint(2, 6))]
        shape = flood(rng, rows or rng.randint(7, 16), base=0)
        uh = [*(round(flow / 20, 2) for flow in shape), 0]
        self.name = "CONVOLVE"
        self.data = {"rain": rain, "uh": uh, "base": rng.choice([0, 0, round(max(uh) * 2)])}

    def slips(self, rng):
        rain, uh, base = self.data.values()
        at = rng.randrange(len(rain))
        misread = [other(rng, depth, 1) if i == at else depth for i, depth in enumerate(rain)]
        return {
            "swapped": [{"rain": [rain[1], rain[0], *rain[2:]]}] if len(rain) > 2 else [],
            "units": [{"rain": [depth / 10 for depth in rain]}],
            "parameter": [{"rain": misread}, {"base": round(base + max(uh) * rng.uniform(1, 4))}],
            "method": [{"rain": rain[::-1]}, {"recipe": "not lagged"}],
        }

    def worked(self, pencil, recipe, slip, rain, uh, base):
        flow = [base] * (len(rain) + len(uh) - 1)
        for lag, depth in enumerate(rain):
            for row, ordinate in enumerate(uh, 0 if recipe else lag):
                flow[row] += pencil.product(depth * ordinate)
        return flow


class CurveNumber(Exercise):
    CAUSES = ("typo", "carried", "shifted", "units", "parameter", "method")
    FACTORS = (1 / 25.4, 0.1)

    def __init__(self, rng, rows=None):
        weights = [rng.uniform(0.2, 1) ** 2 for _ in range(rows or rng.randint(6, 14))]
        depth = rng.uniform(70, 220)
        rain = [round(depth * weight / sum(weights), 1) for weight in weights]
        self.name, self.data = "CN_EXCESS", {"rain": rain, "CN": rng.randint(62, 92), "ratio": 0.2}

    def slips(self, rng):
        recipes = ("each alone", "in proportion", "no Ia", "inches", "cumulative")
        number = self.data["CN"] + rng.choice([-12, -8, -5, -3, 3, 5, 7])
        return {
            "parameter": [{"CN": number}, {"CN": number}, {"ratio": rng.choice([0.05, 0.1, 0.3])}],
            "method": [{"recipe": recipe} for recipe in recipes],
        }

    def worked(self, pencil, recipe, slip, rain, CN, ratio):
        S = (1000 / CN - 10) * (1 if recipe == "inches" else 25.4)
        if pencil.coefficient_decimals:
            S = round(S, pencil.coefficient_decimals - 1)
        Ia = 0 if recipe == "no Ia" else pencil.coefficient(ratio * S)

        def runoff(depth):
            return pencil.keep((depth - Ia) ** 2 / (depth - Ia + S)) if depth > Ia else 0

        if recipe == "each alone":
            return list(map(runoff, rain))
        if recipe == "in proportion":
            return [runoff(sum(rain)) * depth / sum(rain) for depth in rain]
        totals = [slip(row, runoff(depth)) for row, depth in enumerate(accumulate(rain))]
        return totals if recipe == "cumulative" else [b - a for a, b in pairwise([0, *totals])]


class Gumbel(Exercise):
    CAUSES = ("typo", "swapped", "shifted", "units", "parameter", "method")
    FACTORS = (35.3147, 1 / 35.3147, 1000)

    def __init__(self, rng, rows=None):
        mean = round(rng.uniform(40, 1500), 1)
        periods = sorted(rng.sample([2, 5, 10, 20, 25, 50, 100, 200, 500], rng.randint(4, 8)))
        self.name = "GUMBEL_Q"
        self.data = {
            "mean": mean,
            "sd": round(mean * rng.uniform(0.2, 0.6), 2),
            "n": rng.randint(10, 60),
            "periods": list(range(2, rows + 2)) if rows else periods,
        }

    def slips(self, rng):
        mean, sd, n, _ = self.data.values()
        return {
            "swapped": [{"mean": sd, "sd": mean}, {"recipe": "swapped"}],
            "parameter": [
                {"mean": other(rng, mean, 1)},
                {"sd": other(rng, sd, 2)},
                {"n": round(other(rng, n, 0))},
            ],
            "method": [{"recipe": "asymptotic"}, {"recipe": "log10"}],
        }

    def worked(self, pencil, recipe, slip, mean, sd, n, periods):
        ys = [-math.log(-math.log(rank / (n + 1))) for rank in range(1, n + 1)]
        yn = sum(ys) / n
        sn = math.sqrt(sum((y - yn) ** 2 for y in ys) / n)
        yn, sn = {"asymptotic": (0.5772, 1.2825), "swapped": (sn, yn)}.get(recipe, (yn, sn))
        if pencil.coefficient_decimals:
            yn, sn = round(yn, 4), round(sn, 4)
        if pencil.closes_sum:
            yn, sn = pencil.coefficient(yn), pencil.coefficient(sn)
        log = math.log10 if recipe == "log10" else math.log
        reduced = [pencil.coefficient(-log(-log(1 - 1 / T))) for T in periods]
        return [mean + pencil.product(sd * pencil.coefficient((y - yn) / sn)) for y in reduced]


class OneQuantile(Gumbel):
    """A single value, which shows the least."""

    CAUSES = ("typo", "swapped", "units", "method")

    def __init__(self, rng):
        super().__init__(rng)
        self.data["periods"] = [rng.choice([10, 25, 50, 100, 500])]


EXERCISES = (Muskingum, Puls, Clark, Convolution, CurveNumber, Gumbel, OneQuantile)
