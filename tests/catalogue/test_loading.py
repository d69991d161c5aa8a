"""The core and the topics load on first use, and nothing else shows it."""

import inspect
import subprocess
import sys

import pytest

import hidroxl
from hidroxl import udfs
from hidroxl.catalogue import FUNCTIONS, registry


def printed(code):
    return subprocess.check_output([sys.executable, "-c", code], text=True).split()


def test_a_first_result_loads_its_own_topic_alone():
    loaded = printed(
        "import sys; sys.modules |= dict(pandas=None, matplotlib=None); from hidroxl import udfs; "
        "udfs.GUMBEL_CI(300, 100, 25, 50); print(*sys.modules)"
    )
    assert [name for name in loaded if ".topics." in name] == ["hidroxl.catalogue.topics.gumbel"]
    assert {"scipy", "numpy.ma", "hidroxl.core.routing"}.isdisjoint(loaded)


@pytest.mark.parametrize("names", ["dir(hidroxl)", "exec('from hidroxl import *') or dir()"])
def test_the_names_are_listed_before_any_is_used(names):
    assert {"muskingum", "freq_q", "HidroError"} <= set(printed(f"import hidroxl; print(*{names})"))


def test_a_topic_is_found_where_its_source_cannot_be_searched(monkeypatch):
    monkeypatch.setattr(registry, "_likely", lambda name: [])
    assert registry._Functions()["PULS"] is FUNCTIONS["PULS"]


def test_xlwings_finds_every_udf_by_looking_through_the_module():
    assert set(FUNCTIONS) <= {name for name, _ in inspect.getmembers(udfs, inspect.isfunction)}


@pytest.mark.parametrize("module", [hidroxl, udfs])
@pytest.mark.parametrize("name", ["nope", "NOPE", "__wrapped__", "a.b"])
def test_other_names_are_missing(module, name):
    assert not hasattr(module, name)
