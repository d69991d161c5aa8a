"""Examples from textbooks and agency manuals. Their figures and tolerances are in the JSON file."""

import json
from pathlib import Path

import numpy as np

import hidroxl as h
from tests.core.test_frequency import MOOSE
from tests.validation.row import row

EXAMPLES = json.loads(Path(__file__).with_suffix(".json").read_text("utf-8"))


def given(name, *keys):
    return [EXAMPLES[name]["inputs"][key] for key in keys]


def compared(name, key, credit, es, en, ours):
    expected, tolerance = (EXAMPLES[name][part][key] for part in ("expected", "tolerance"))
    ours = np.ravel(ours)[: np.size(expected)]
    return row(f"{credit}: {es}", f"{credit}: {en}", expected, ours, tolerance)


def textbooks():
    return [*_routing(), *_unit_hydrographs(), *_losses(), *_frequency()]


def _routing():
    name = "muskingum_chow_8_4_1"
    ours = h.muskingum(*given(name, "inflow", "K", "X", "dt", "O0"))
    yield compared(name, "outflow", "Chow 8.4.1", "Muskingum, cfs", "Muskingum, cfs", ours)

    name = "cunge_hds2_7_1"
    *wave, dx, dt = given(name, "inflow", "Qref", "celerity", "top_width", "slope", "dx", "dt")
    ours = h.cunge(*wave, dx / 1000, dt / 3600, dx / 1000)
    yield compared(name, "outflow", "HDS-2 7.1", "Cunge, m³/s", "Cunge, m³/s", ours)

    name = "puls_hds2_7_2_600mm"
    inflow, storage, discharge, dt = given(name, "inflow", "storage", "discharge", "dt")
    ours = h.puls(inflow, np.column_stack([storage, discharge]), dt / 3600)
    yield compared(name, "outflow", "HDS-2 7.2", "Puls, m³/s", "Puls, m³/s", ours)


def _unit_hydrographs():
    name = "clark_ponce_variant"
    areas, dt, K, excess = given(name, "areas_km2", "dt", "K", "excess_cm_per_h")
    uh = h.clark_uh(sum(areas), len(areas) * dt, K, dt, areas)
    ours = h.convolve(np.multiply(excess, 10), uh)
    yield compared(name, "flow", "Ponce 10", "Clark, m³/s", "Clark, m³/s", ours)

    name = "deconv_hds2_6_3"
    ours = h.uh_derive(*given(name, "runoff", "excess"), "substitution")
    yield compared(name, "uh", "HDS-2 6.3", "deconvolución", "deconvolution", ours)

    name = "scurve_bedient_2_3"
    ours = h.uh_duration(*given(name, "uh", "dt", "D", "D_new"))
    yield compared(name, "uh", "Bedient 2-3", "cambio de duración", "change of duration", ours)

    name = "snyder_hds2_6_9"
    ours = h.snyder_uh(*given(name, "area", "L", "Lc", "Ct", "Cp", "tR")).max()
    yield compared(name, "Qp", "HDS-2 6.9", "pico de Snyder", "Snyder's peak", ours)


def _losses():
    name = "cn_storm_hds2_6_11"
    ours = h.cn_runoff(*given(name, "cumulative_rain", "CN"))
    labels = "número de curva, mm", "curve number, mm"
    yield compared(name, "cumulative_excess", "HDS-2 6.11", *labels, ours)

    name = "phi_hds2_6_2"
    ours = h.phi_index(*given(name, "rain", "runoff_depth", "dt"))
    yield compared(name, "phi", "HDS-2 6.2", "índice φ, mm/h", "φ index, mm/h", ours)

    name = "green_ampt_chow_4_3_1"
    K, suction, porosity, saturation, hours = given(name, "K", "psi", "theta_e", "Se", "t")
    # So much rain that the soil is ponded from the start.
    ours = 1e5 - h.green_ampt_excess([1e5], K, suction, (1 - saturation) * porosity, hours)
    yield compared(name, "F", "Chow 4.3.1", "Green-Ampt, cm", "Green-Ampt, cm", ours)


def _frequency():
    name = "gumbel_yn_sn"
    for key, function in (("Yn", h.gumbel_yn), ("Sn", h.gumbel_sn)):
        ours = [function(n) for n in given(name, "n")[0]]
        yield compared(name, key, "Gumbel", key, key, ours)

    name = "lp3_b17c_moose"
    ours = h.freq_q(MOOSE, *given(name, "T"), "logpearson3")
    labels = "log-Pearson III, cfs", "log-Pearson III, cfs"
    yield compared(name, "quantiles", "Bulletin 17C", *labels, ours)
