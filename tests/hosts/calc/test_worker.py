"""The extension's pipe and the worker at its other end, without LibreOffice."""

import importlib.util
import json
import sys
from pathlib import Path

import pytest
from pytest import approx

from hidroxl.catalogue import call
from hidroxl.hosts.calc import worker
from hidroxl.hosts.calc.packing import packed, unpacked

_SOURCE = Path(__file__).parents[3] / "addin/calc/hidroxl_pipe.py"
_SPEC = importlib.util.spec_from_file_location("hidroxl_pipe", _SOURCE)
pipe = importlib.util.module_from_spec(_SPEC)
_SPEC.loader.exec_module(pipe)

ROUTE = ["MUSKINGUM", [[[9], [36], [27], [18]], 1, 0, 1]]
OUTFLOW = [[approx(flow)] for flow in (9, 18, 27, 24)]
# Each line of the file is one start that ends badly, after it has taken the request.
UNLUCKY = """import os, pathlib, sys
from hidroxl.hosts.calc.worker import serve
lives = pathlib.Path(sys.argv[1])
if ends := lives.read_text().splitlines():
    lives.write_text("\\n".join(ends[1:]))
    sys.stdin.readline()
    os.write(1, ends[0].strip().encode())
    os._exit(9)
serve("en")"""


@pytest.mark.parametrize("last_words", [" ", '{"value": [[9.0], [1'], ids=["silent", "half said"])
def test_a_call_that_the_worker_dies_in_is_repeated_once(tmp_path, last_words):
    (lives := tmp_path / "lives").write_text(f"{last_words}\n" * 3)
    link = pipe.Worker([sys.executable, "-c", UNLUCKY, str(lives)], 60)
    try:
        with pytest.raises(pipe.WorkerError, match="exit"):
            link.call(*ROUTE)
        assert link.call(*ROUTE) == {"value": OUTFLOW}
    finally:
        link.stop()


@pytest.mark.parametrize("first", [["Q", "h"], [0.1, 0.2]])
@pytest.mark.parametrize("odd", [1e-310, "", "12,5"])
def test_packing_changes_no_cell(first, odd):
    rows = [first, *([i / 7, -i * 1e300] for i in range(300)), [odd, 1.0]]
    sent = json.loads(json.dumps(packed(rows)))
    assert isinstance(sent, dict) == isinstance(odd, float)
    assert [list(row) for row in unpacked(sent)] == rows


def test_an_extension_of_an_earlier_version_gets_plain_rows():
    request = ["MUSKINGUM", [[[5.0]] * 300, 1, 0.5, 1]]
    assert json.loads(worker.answer(json.dumps(request).encode())) == {"value": [[5.0]] * 300}


def test_a_slow_answer_is_kept_for_the_same_call_alone(monkeypatch):
    made = []
    monkeypatch.setattr(worker, "_SLOW", -1)
    monkeypatch.setattr(worker, "_kept", {})
    monkeypatch.setattr(worker, "call", lambda *both: made.append(both[0]) or call(*both))

    def ask(name, *arguments):
        return json.loads(worker.answer(json.dumps([name, arguments]).encode()))["value"]

    inflow = ROUTE[1][0]
    assert ask("MUSKINGUM", inflow, [[1]], [[0]], [[1]], None, None) == OUTFLOW
    assert ask("HIDRO_EXPLAIN", [["MUSKINGUM"]], inflow, 1, 0, 1) == "OK"
    assert made == ["MUSKINGUM"]
    assert ask("MUSKINGUM", inflow, 1, 0.5, 1) == [[9], [9], [36], [27]]
    assert ask("MUSKINGUM", inflow, 1, 0.5, 1, 0)[0] == [0]
    assert "X = 2: must be" in ask("HIDRO_EXPLAIN", [["MUSKINGUM"]], inflow, 1, 2, 1)
