import numpy as np
import pytest
from pytest import approx

import hidroxl as h
from hidroxl.catalogue.topics.gauged_reaches import WILSON_FLOOD
from tests.support.floods import flood, quietly, warnings_of

INFLOW, OBSERVED = WILSON_FLOOD
EXAM = [5, 5.4, 8.7, 14.7, 23.4, 32.9, 39, 32.9, 24.9, 19.2, 13.5]


def test_wilsons_storage():
    """Printed in units of 6 h, with 42.0 at 114 h where it is 24.0."""
    printed = [0, 1, 9, 38.5, 95.5, 163.5, 224, 268, 290.5, 290.5, 272, 240.5, 201.5, 160.5, 122]
    printed += [89, 63, 44.5, 32, 42, 19.5, 17.5]
    wrong = h.reach_storage(INFLOW, OBSERVED, 6) / 6 - printed
    assert {6 * int(step): wrong[step] for step in wrong.nonzero()[0]} == {114: 24 - 42}


def test_wilsons_fits():
    loop, routing = (quietly(h.muskingum_fit, INFLOW, OBSERVED, 6, m) for m in ("lazo", "Tránsito"))
    assert (loop["K"], loop["X"]) == (approx(27.69, abs=0.005), approx(0.249, abs=0.0005))
    assert (routing["K"], routing["X"]) == approx((29.165, 0.221), abs=0.0005)
    assert routing["SSE"] == approx(605.63, abs=0.005)
    assert routing == quietly(h.muskingum_fit, INFLOW, OBSERVED, 6, "routing")
    assert routing["NSE"] == approx(1 - 605.63 / (np.var(OBSERVED) * 22), abs=1e-6)


def test_wilsons_lag():
    with pytest.warns(h.HidroWarning, match="understates K"):
        assert h.centroid_lag(INFLOW, OBSERVED, 6) == approx(21.8, abs=0.05)


def test_the_lag_of_a_whole_flood_is_K():
    inflow = flood(200, 8)
    assert h.centroid_lag(inflow, h.muskingum(inflow, 2.3, 0.15, 1), 1) == approx(2.3)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("method", ["loop", "routing"])
def test_a_linear_fit_recovers_its_parameters(method, seed):
    rng = np.random.default_rng(seed)
    dt, X = rng.choice([0.1, 1, 24]), [0, 0.5, rng.uniform(0, 0.5)][min(seed, 2)]
    K, inflow = (
        dt * 10 ** rng.uniform(-0.7, 1.2),
        flood(60, rng.uniform(4, 15)) * 10 ** rng.uniform(-3, 3),
    )
    fit = quietly(h.muskingum_fit, inflow, quietly(h.muskingum, inflow, K, X, dt), dt, method)
    assert (fit["K"] / K, fit["X"], fit["NSE"]) == approx((1, X, 1), abs=1e-5)


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("form", ["chow", "gill"])
def test_a_nonlinear_fit_recovers_its_parameters(form, seed):
    rng = np.random.default_rng(seed)
    dt, X, m = rng.choice([0.5, 6]), rng.uniform(0, 0.4), rng.uniform(0.5, 2.6)
    inflow = flood(40, rng.uniform(5, 12), 20) * 10 ** rng.uniform(-1, 2)
    K = dt * rng.uniform(0.7, 5) * inflow.mean() ** (1 - m) / m
    outflow = quietly(h.muskingum_nl, inflow, K, X, m, dt, form=form)
    fit = quietly(h.muskingum_nl_fit, inflow, outflow, dt, form)
    assert (fit["K"] / K, fit["X"], fit["m"]) == approx((1, X, m), abs=1e-3)
    assert fit == quietly(h.muskingum_nl_fit, inflow, outflow, dt, form)


@pytest.mark.parametrize("form", ["chow", "gill"])
def test_a_nonlinear_fit_reports_the_error_of_its_own_parameters(form):
    K, X, m, error, _ = quietly(h.muskingum_nl_fit, INFLOW, OBSERVED, 6, form).values()
    routed = quietly(h.muskingum_nl, INFLOW, K, X, m, 6, form=form)
    assert ((routed - OBSERVED) ** 2).sum() == approx(error)
    assert error < 605.63


def test_gaps_are_left_out_and_counted():
    inflow = flood(40, 8)
    outflow = h.muskingum(inflow, 2.3, 0.15, 1)
    outflow[[0, 9, 10, 39]] = np.nan
    with pytest.warns(h.HidroWarning, match="4 of 40"):
        fit = h.muskingum_fit(inflow, outflow, 1, "routing")
    assert (fit["K"], fit["X"]) == approx((2.3, 0.15))


def test_a_gaining_reach_is_told():
    assert "LOCAL_INFLOW" in warnings_of(h.muskingum_fit, INFLOW, np.multiply(OBSERVED, 1.4), 6)


@pytest.mark.parametrize(
    ("fit", "arguments", "words"),
    [
        (h.muskingum_fit, (OBSERVED, INFLOW, 6), "does not lag"),
        (h.muskingum_fit, (OBSERVED, INFLOW, 6, "routing"), "does not lag"),
        (h.muskingum_fit, (INFLOW, INFLOW, 6), "does not lag"),
        (h.muskingum_fit, (INFLOW, OBSERVED[1:], 6), "21 values and inflow has 22"),
        (h.muskingum_fit, ([5] * 9, [5] * 9, 6), "must vary"),
        (h.muskingum_nl_fit, (flood(2001, 90), flood(2001, 99), 6), "takes 2000"),
    ],
)
def test_refusals(fit, arguments, words):
    with pytest.raises(h.HidroError, match=words):
        quietly(fit, *arguments)


def test_local_inflow():
    inflow, tributary = flood(120, 8), flood(120, 5, 0, 30)
    outflow = h.muskingum(inflow + tributary, 2.3, 0.15, 1)
    assert h.local_inflow(inflow, outflow, tributary / 7) == approx(tributary, abs=1e-6)
    assert "negative" in warnings_of(h.local_inflow, outflow, inflow)


def test_the_exams_inverse():
    printed = [5, 9, 15.3, 25, 35, 42.55, 32.1, 22.85, 18, 12.6, 5]
    assert h.muskingum_inverse(EXAM, 1.8, 0.3, 1.5, 5) == approx(printed, abs=0.11)
    assert "rest on it" in warnings_of(h.muskingum_inverse, EXAM, 1.8, 0.3, 1.5)


@pytest.mark.parametrize("X", [0, 0.01, 0.02, 0.025, 0.05, 0.1, 0.2, 0.3, 0.4, 0.5])
@pytest.mark.parametrize("K", [0.2, 0.5, 1, 2, 3, 4])
def test_routing_and_inverting_gives_the_inflow_back(K, X):
    rng = np.random.default_rng(round(1000 * K + 200 * X))
    for _ in range(20):
        to_peak, passed = rng.uniform(5, 30), rng.choice([True, False])
        count = int(to_peak * rng.uniform(5, 8) + 3 * K if passed else to_peak * rng.uniform(2, 4))
        inflow = flood(count, to_peak, rng.uniform(0, 50), 100, rng.uniform(2, 6))
        # A record cut in mid-flood ends with water whose outflow was never seen.
        final = None if passed else inflow[-1]
        outflow = quietly(h.muskingum, inflow, K, X, 1)
        unit = outflow.max() / 1000
        for measured in (outflow, (outflow / unit).round() * unit):
            found = quietly(h.muskingum_inverse, measured, K, X, 1, final)
            assert found == approx(inflow, abs=0.02 * inflow.max())


def test_it_is_exact_where_it_does_not_say_that_it_smooths():
    inflow = np.random.default_rng(1).uniform(10, 100, 50)
    outflow = quietly(h.muskingum, inflow, 1, 0.09, 1)
    assert h.muskingum_inverse(outflow, 1, 0.09, 1, inflow[-1]) == approx(inflow)
    assert "smoothed" in warnings_of(h.muskingum_inverse, outflow, 1, 0.08, 1, inflow[-1])


@pytest.mark.parametrize("X", [0, 0.1, 0.5])
@pytest.mark.parametrize("K", [0.01, 4, 30, 500])
@pytest.mark.parametrize("count", [2, 3, 5, 20_000])
def test_the_inverse_never_blows_up(K, X, count):
    """Noise of 1 in the outflow means about K/dt in the inflow, however long the series."""
    outflow = np.random.default_rng(count).uniform(0, 1, max(count, round(2 * K)))
    assert np.abs(quietly(h.muskingum_inverse, outflow, K, X, 1)).max() < 5 * (1 + K)
