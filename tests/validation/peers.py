"""Other programs' answers to the same problems."""

import tempfile
import warnings
from pathlib import Path

import lmoments3
import numpy as np
from cnkit import core as cnkit
from flowfreq import core as flowfreq
from scipy import stats

import hidroxl as h
from tests.core import test_frequency as frequency
from tests.core.test_gates_and_outlets import GATE, LEVELS, SPILLWAY, STORAGE
from tests.support import swmm
from tests.support.floods import flood
from tests.validation.row import row

MOOSE, PERIODS = frequency.MOOSE, frequency.PERIODS
NAMES = {"gumbel": "Gumbel", "gev": "GEV", "gamma": "gamma", "pearson3": "Pearson III"}


def peers():
    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings():
        warnings.filterwarnings("ignore", category=RuntimeWarning, module="scipy|lmoments3")
        return [*_swmm(Path(folder)), *_fits(), *_statistics(), *_curve_number()]


def _swmm(folder):
    hours, inflow, rating = np.arange(721) / 60, flood(721, 150, 0), SPILLWAY + GATE
    peer = swmm.pond(folder, hours, inflow, LEVELS - 100, 1e5 + 2e4 * (LEVELS - 100), rating)
    ours = h.puls(inflow, np.column_stack([LEVELS, STORAGE, rating]), 1 / 60, initial_level=100)
    yield row("SWMM: embalse, `PULS`", "SWMM: reservoir, `PULS`", peer, ours, 0.005, True)

    # SWMM needs two days of steady flow to settle.
    inflow = np.append(np.full(192, 20.0), flood(97, 12, 20))
    peer = swmm.channel(folder, np.arange(289) / 4, inflow, 20_000, 0.0005, 0.03, 20, 2)[192:]
    ours = h.saint_venant(inflow[192:], 20, 0.0005, 0.03, 20, 0.25, 2)
    yield row(
        "SWMM: canal, `SAINT_VENANT`", "SWMM: channel, `SAINT_VENANT`", peer, ours, 0.02, True
    )


def _fits():
    for peer, fit, method, es, en in (
        ("scipy", frequency.by_scipys_likelihood, "mle", "verosimilitud", "likelihood"),
        ("lmoments3", frequency.by_lmoments3, "lmoments", "momentos L", "L-moments"),
    ):
        for key, name in NAMES.items():
            ours = h.freq_q(MOOSE, PERIODS, key, method)
            labels = f"{peer}: {name} por {es}", f"{peer}: {name} by {en}"
            yield row(*labels, fit(key, MOOSE), ours, 5e-4, True)


def _statistics():
    peer, ours = stats.pearson3.isf(1 / PERIODS, 1), h.pearson_kt(1, PERIODS)
    yield row("scipy: KT de Pearson, sesgo 1", "scipy: Pearson's KT, skew 1", peer, ours, 1e-7)
    peer, ours = lmoments3.lmom_ratios(MOOSE, 4)[2:], list(h.l_moments(MOOSE).values())[2:]
    yield row("lmoments3: t3 y t4", "lmoments3: t3 and t4", peer, ours, 1e-6, True)
    peer = flowfreq.grubbs_beck_critical_value(70)
    ours = h.freq_outliers([*MOOSE, 100, 30_000])["Kn"]
    yield row("flowfreq: Kn de Grubbs-Beck", "flowfreq: Grubbs-Beck's Kn", peer, ours, 0.002)


def _curve_number():
    inches = np.linspace(0, 12, 25)
    peer, ours = 25.4 * cnkit.runoff(inches, 78, 0.2), h.cn_runoff(25.4 * inches, 78)
    yield row("cnkit: escorrentía, CN 78", "cnkit: runoff, CN 78", peer, ours, 1e-6, True)
    peer = cnkit.arc1_from_arc2(78), cnkit.arc3_from_arc2(78)
    ours = h.cn_amc(78, "I"), h.cn_amc(78, "III")
    yield row("cnkit: CN seco y húmedo", "cnkit: dry and wet CN", peer, ours, 1e-6, True)
