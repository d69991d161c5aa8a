"""How far the event model is from measured floods, arranged to be asked thousands of times."""

import math
from typing import NamedTuple

import numpy as np

from hidroxl.core.checks import Array
from hidroxl.core.events.model import recharge_weights, unit_hydrograph
from hidroxl.core.losses.curve_number import accumulated_runoff
from hidroxl.core.runoff.volume import millimetre_flow


class Event(NamedTuple):
    rain: Array
    observed: Array
    dryness: float


class Misfit:
    """A point is ln Ta, ln K and √TR, in steps, then √Ia_min and any √(Ia_max − Ia_min).

    Ia is a share of `depth`, the largest storm's. The events lie end to end in every array.
    """

    def __init__(self, events: list[Event], area: float, dt: float, depth: float) -> None:
        self.area, self.dt, self.depth = area, dt, depth
        self.steps = max(len(event.observed) for event in events)
        known = [np.flatnonzero(~np.isnan(event.observed)) for event in events]
        flows = [event.observed[rows] for event, rows in zip(events, known, strict=True)]
        self.observed, self._rows = np.concatenate(flows), np.concatenate(known)
        self._spread, self._time = float(np.ptp(self.observed)), np.arange(float(self.steps))
        self._starts = np.concatenate([np.full(len(flow), flow[0]) for flow in flows])

        storms = [np.append(0.0, np.trim_zeros(event.rain, "b")) for event in events]
        self._rain = np.concatenate(storms)
        self._fallen = np.concatenate([storm.cumsum() for storm in storms])
        self._dryness = np.repeat([event.dryness for event in events], [*map(len, storms)])
        ends = np.cumsum([*map(len, storms)]).tolist()
        # Each storm's leading zero makes its flood one row late.
        self._parts = [
            (slice(end - len(storm), end), rows + 1)
            for end, storm, rows in zip(ends, storms, known, strict=True)
        ]

    def unpacked(self, point: Array) -> tuple[float, float, float, float, float]:
        rise, constant, delay, lowest, spread = [*point.tolist(), 0.0][:5]
        depth = self.depth
        return math.exp(rise), math.exp(constant), delay**2, depth * lowest**2, depth * spread**2

    def simulated(self, point: Array) -> tuple[float, Array]:
        """The best Fc, and the flows that it gives."""
        Ta, K, TR, lowest, spread = self.unpacked(point)
        Ia = lowest + spread * self._dryness if spread else lowest
        runoff = accumulated_runoff(self._fallen, Ia, 5 * Ia)
        runoff[1:] = np.maximum(runoff[1:] - runoff[:-1], 0.0)
        decay = np.exp(self._time / -K)
        aquifer, uh = self._aquifer(K, TR, decay), unit_hydrograph(self.area, Ta * self.dt, self.dt)
        # All the rain goes through the aquifer, and the excess through the difference.
        instead = -aquifer
        instead[: len(uh)] += uh[: len(instead)]
        unit = np.concatenate(
            [
                (np.convolve(self._rain[storm], aquifer) + np.convolve(runoff[storm], instead))[
                    rows
                ]
                for storm, rows in self._parts
            ]
        )
        base = self._starts * decay[self._rows]
        Fc = max(float(unit @ (self.observed - base)) / max(float(unit @ unit), 1e-300), 0.0)
        return Fc, base + Fc * unit

    def _aquifer(self, K: float, TR: float, decay: Array) -> Array:
        """The flow that follows 1 mm of recharge: the model's recursion, solved."""
        whole, (recent, earlier) = int(TR), recharge_weights(K, TR)
        millimetre = millimetre_flow(self.area, self.dt)
        flow = np.zeros(whole + 2 + self.steps)
        flow[whole + 1] = millimetre * recent
        flow[whole + 2 :] = millimetre * (recent * math.exp(-1 / K) + earlier) * decay
        return flow[: self.steps + 1]

    def residuals(self, point: Array) -> Array:
        return (self.simulated(point)[1] - self.observed) / self._spread

    def cost(self, point: Array) -> float:
        residuals = self.residuals(point)
        return float(residuals @ residuals)
