"""The routing methods against other programs, once they are seen to give the same flood."""

import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from numpy.testing import assert_allclose

import hidroxl
from benchmarks.timings.measure import Row, against, best
from hidroxl import udfs
from hidroxl.core.checks import Array
from tests.support.floods import flood, quietly
from tests.support.workloads import POND, cells, floods


def muskingum() -> Iterator[Row]:
    from scipy.signal import lfilter

    inflow = 1 - np.cos(np.arange(1_000_000) / 50)
    c0, c1, c2 = np.array([0.31, 1.69, 2.91]) / 4.91

    def ours() -> Array:
        return hidroxl.muskingum(inflow, 2.3, 0.15, 1)

    def theirs() -> Array:
        return np.asarray(lfilter([c0, c1], [1, -c2], inflow))

    assert_allclose(ours(), theirs(), atol=1e-12)
    work = "`hidroxl.muskingum`, 1,000,000 steps, checks included"
    yield against(work, *best(ours, theirs, rounds=15), 3, "`scipy.signal.lfilter`")


def puls() -> Iterator[Row]:
    from tests.support import swmm

    inflow, dt = floods(100_000) - 10, 0.1
    level, storage, discharge = POND.T
    column, curve = cells(inflow), cells(POND)

    def textbook() -> Array:
        knots = 2 * storage / (dt * 3600) + discharge
        outflow, indication = np.zeros(len(inflow)), 0.0
        for i in range(1, len(inflow)):
            indication += inflow[i - 1] + inflow[i] - 2 * outflow[i - 1]
            outflow[i] = np.interp(indication, knots, discharge)
        return outflow

    assert_allclose(np.ravel(udfs.PULS(column, curve, dt)), textbook(), atol=1e-9)
    times = best(lambda: udfs.PULS(column, curve, dt), textbook)
    work = "`udfs.PULS`, 100,000 steps, cells in and out"
    yield against(work, *times, 0.6, "the textbook loop with `np.interp`")

    def core() -> Array:
        return np.asarray(quietly(hidroxl.puls, inflow, POND, dt))

    depths = level - level[0]
    with tempfile.TemporaryDirectory() as folder:
        pond = (np.arange(len(inflow)) * dt, inflow, depths, 4e5 + 4e4 * depths, discharge)
        engine, read = swmm.pond_at_its_own_step(Path(folder), *pond)
        times = best(core, engine, rounds=3)
        assert_allclose(core(), read(), atol=0.01 * core().max())
    yield against("`hidroxl.puls`, the same pond and steps", *times, 0.5, "SWMM")


def cunge() -> Iterator[Row]:
    from muskingumcunge.reach import BaseReach

    # Sub-reaches long enough that X stays above 0, where the peer would clip it.
    inflow, dt, reaches, dx = flood(1000, 150, 50), 0.2, 20, 2.0
    width, n, slope = 30, 0.035, 0.002

    def ours() -> Array:
        return hidroxl.cunge_channel(inflow, reaches * dx, slope, n, width, dt, 0, dx)

    def in_cells() -> object:
        return udfs.CUNGE_CHANNEL(column, reaches * dx, slope, n, width, dt, 0, dx)

    def theirs() -> Array:
        reach, flows = BaseReach(width, n, slope, 1000 * dx, 5, 200), inflow
        for _ in range(reaches):
            flows = reach.route_hydrograph(flows, dt)
        return np.array(flows)

    column = cells(inflow)
    assert_allclose(ours(), theirs(), atol=0.01 * inflow.max())
    assert_allclose(np.ravel(in_cells()), ours())
    work = f"`CUNGE_CHANNEL`, {reaches} sub-reaches × {len(inflow):,} steps"
    yield against(work, *best(in_cells, theirs), 0.5, "the muskingumcunge package")
