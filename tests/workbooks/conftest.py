import pytest

from tests.workbooks import sheets


@pytest.fixture(params=["engine", "calc"])
def recalculated(request, tmp_path):
    if request.param == "engine":
        return sheets.in_engine
    return lambda content: sheets.in_calc(request.getfixturevalue("calc"), content, tmp_path)
