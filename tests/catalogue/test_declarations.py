import inspect
import re

import pytest

from hidroxl import udfs
from hidroxl.catalogue import FUNCTIONS
from hidroxl.core.language import LANGUAGES, system_language

# What VBA refuses as an argument's name, or takes for something else.
RESERVED = {
    "type", "date", "to", "in", "end", "len", "return", "scale", "stop", "string", "fix", "next",
    "width", "caller", "rest", "step", "loop", "option", "single", "double", "long", "input",
}  # fmt: skip
each_function = pytest.mark.parametrize("function", FUNCTIONS.values(), ids=list(FUNCTIONS))


def test_the_contract():
    assert {function.signature for function in FUNCTIONS.values()} >= {
        "MUSKINGUM(inflow, K, X, dt, [initial_outflow], [reaches], [lateral])",
        "PULS(inflow, curve, dt, [initial_outflow], [initial_level], [release])",
        "SCS_UH(area, tp, dt, [shape], [normalize])",
        "CLARK_UH(area, tc, K, dt, [time_area])",
        "GUMBEL_Q(mean, sd, n, T)",
        "HIDRO_EXPLAIN(name, …)",
        "HIDRO_VERSION()",
        "HAND_CHECK(hand, name, …)",
        "HAND_DIAGNOSE(hand, name, …)",
        "GUMBEL_YN(n)",
        "GUMBEL_SN(n)",
        "GUMBEL_KT(n, T)",
        "GUMBEL_T(mean, sd, n, flow)",
        "GUMBEL_CI(mean, sd, n, T, [confidence])",
        "FREQ_Q(sample, T, [distribution], [method])",
        "FREQ_FIT(sample, [distribution], [method])",
        "FREQ_CI(sample, T, [distribution], [method], [confidence])",
        "FREQ_COMPARE(sample)",
        "PEARSON_KT(skew, T)",
        "L_MOMENTS(sample)",
        "PLOTTING_POSITION(sample, [formula])",
        "FREQ_OUTLIERS(sample)",
        "DESIGN_RISK(T, years)",
        "ANNUAL_MAX(dates, values, [first_month])",
        "GUMBEL_RAIN_PARAMS(means, sds, years)",
        "GUMBEL_RAIN(Ed, Kd, T, [duration], [alpha], [beta])",
        "IDF_FIT(durations, intensities, [form])",
        "DESIGN_STORM(cumulative_depths, [peak_position])",
        "RATIONAL_Q(C, intensity, area)",
        "SCS_TP(tc, duration)",
        "BASIN_LAG(length, centroid_length, slope, Ct, exponent)",
        "CLARK_IUH(area, tc, K, dt, [time_area])",
        "CLARK_TABLE(area, tc, K, dt, [time_area])",
        "CLARK_HYDROGRAPH(excess, area, tc, K, dt, [time_area], [form])",
        "CLARK_K(length, slope, c)",
        "LINSLEY_K(length, area, slope, b)",
        "IUH_TO_UH(iuh, dt, duration)",
        "INSTANT_RAIN(excess)",
        "LINSLEY_PARAMS(length, centroid_length, slope, coefficients, [dt])",
        "LINSLEY_UH(area, length, centroid_length, slope, coefficients, dt)",
        "SNYDER_UH(area, length, centroid_length, Ct, Cp, dt)",
        "UH_DERIVE(direct_runoff, excess, [method], [smoothing])",
        "S_CURVE(uh, dt, duration)",
        "UH_DURATION(uh, dt, duration, new_duration)",
        "CONVOLVE(excess, uh, [baseflow])",
        "CONVOLVE_TABLE(excess, uh, dt)",
        "CN_RUNOFF(rain, CN, [ratio])",
        "CN_EXCESS(rain, CN, [ratio])",
        "CN_RETENTION(CN)",
        "CN_AMC(CN, condition)",
        "CN_WEIGHTED(areas, CNs)",
        "CN_LOOKUP(cover, soil_group, [treatment], [condition])",
        "PHI_INDEX(rain, runoff_depth, dt)",
        "PHI_EXCESS(rain, phi, dt)",
        "HORTON_EXCESS(rain, f0, fc, decay, dt)",
        "GREEN_AMPT_EXCESS(rain, conductivity, suction, deficit, dt)",
        "ANTECEDENT_INDEX(daily_rain, [decay], [initial])",
        "HERAS_IA(index, index_max, Ia_min, Ia_max)",
        "BASEFLOW(flow, [method], [first], [last])",
        "RECESSION_K(flow, dt)",
        "RECESSION(initial_flow, K, t)",
        "MASTER_RECESSION(segments, dt)",
        "GRAVELIUS(area, perimeter)",
        "FORM_FACTOR(area, length)",
        "REMOTENESS(area, length)",
        "DRAINAGE_DENSITY(area, total_length)",
        "EQUIVALENT_RECTANGLE(area, perimeter)",
        "HYPSOMETRY(bands, [perimeter])",
        "MEAN_ELEVATION(bands)",
        "MEDIAN_ELEVATION(bands)",
        "SLOPE_INDEX(bands, perimeter)",
        "CHANNEL_SLOPE(distances, elevations, [method])",
        "BASIN_SLOPE(area, contour_length, interval)",
        "STRAHLER(ids, downstream_ids)",
        "HORTON_RATIOS(orders, counts, lengths)",
        "TC_KIRPICH(length, slope)",
        "TC_CALIFORNIA(length, drop)",
        "TC_GIANDOTTI(area, length, mean_height)",
        "TC_TEMEZ(length, slope)",
        "TC_SCS(length, slope, CN)",
        "EVENT_MODEL(rain, dt, area, parameters, index, index_max, initial_flow)",
        "EVENT_TABLE(rain, dt, area, parameters, index, index_max, initial_flow)",
        "EVENT_FIT(rain, observed, dt, area, index, index_max, [method])",
        "SNOWMELT(temperature, dt, [melt_factor], [base_temperature])",
        "SNOWMELT_RAIN(temperature, rain, wind, dt, [exposure])",
        "SNOW_EXCESS(temperature, rain, station_elevation, bands, snowpack, dt, [melt_factor], "
        "[lapse_rate])",
        "HIDRO_CONVERT(value, from_unit, to_unit)",
        "TIME_AXIS(series, dt)",
        "RESAMPLE(times, values, dt)",
        "HYDROGRAPH_STATS(flow, dt)",
        "RUNOFF_DEPTH(flow, dt, area)",
        "FIT_STATS(observed, simulated)",
        "MUSKINGUM_COEFFS(K, X, dt)",
        "MUSKINGUM_TABLE(inflow, K, X, dt, [initial_outflow])",
        "MUSKINGUM_FIT(inflow, outflow, dt, [method])",
        "MUSKINGUM_INVERSE(outflow, K, X, dt, [final_inflow])",
        "MUSKINGUM_NL(inflow, K, X, m, dt, [initial_outflow], [form])",
        "MUSKINGUM_NL_FIT(inflow, outflow, dt, [form])",
        "REACH_STORAGE(inflow, outflow, dt)",
        "CENTROID_LAG(inflow, outflow, dt, [baseflow])",
        "LOCAL_INFLOW(inflow, outflow, [pattern])",
        "CUNGE_PARAMS(flow, celerity, top_width, slope, dx, dt)",
        "CUNGE(inflow, flow, celerity, top_width, slope, length, dt, [dx])",
        "CUNGE_CHANNEL(inflow, length, slope, n, bottom_width, dt, [side_slope], [dx])",
        "SAINT_VENANT(inflow, length, slope, n, bottom_width, dt, [side_slope], [dx])",
        "NORMAL_FLOW(flow, slope, n, bottom_width, [side_slope])",
        "SURGE_VELOCITY(depth_before, depth_after, [velocity], [bottom_width], [side_slope])",
        "PULS_TABLE(inflow, curve, dt, [initial_outflow], [initial_level], [release])",
        "PULS_CURVE(curve, dt)",
        "PULS_GATED(inflow, curves, opening, dt, initial_level)",
        "STAGE_STORAGE(level, surface_area, [method])",
        "WEIR_Q(level, crest, crest_length, C)",
        "ORIFICE_Q(level, centre, opening_area, [Cd])",
        "LINEAR_RESERVOIR(inflow, K, dt, [initial_outflow])",
    }


@each_function
def test_the_declaration_matches_its_core_and_its_udf(function):
    declared = [(argument.name, argument.optional) for argument in function.arguments]
    for callable_ in (function.core, getattr(udfs, function.name)):
        parameters = inspect.signature(callable_).parameters.values()
        assert [(p.name, p.default is not p.empty) for p in parameters] == declared


@each_function
def test_names_are_safe_in_excel(function):
    names = [argument.name.lower() for argument in function.arguments]
    assert len({*names, function.name.lower()}) == len(names) + 1
    assert RESERVED.isdisjoint(names)
    assert not re.fullmatch(r"[A-Z]{1,3}[0-9]+", function.name)


@each_function
def test_help_is_translated_and_fits_the_wizard(function):
    for text in (function.summary, *(argument.help for argument in function.arguments)):
        assert text.es != text.en
        assert all(0 < len(text[lang]) <= 255 for lang in LANGUAGES)


def test_udfs_take_named_arguments():
    assert udfs.MUSKINGUM([[3], [3]], K=1, X=0, dt=1, lateral=3) == [[6], [pytest.approx(6)]]


@pytest.mark.parametrize(("setting", "lang"), [("es_BO.UTF-8", "es"), ("pt_BR.UTF-8", "en")])
def test_the_language_follows_the_system(monkeypatch, setting, lang):
    for name in ("HIDROXL_LANG", "LANGUAGE", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.setenv("LANG", setting)
    assert system_language() == lang
