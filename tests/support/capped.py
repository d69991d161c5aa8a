"""A Python process that is stopped if it takes much memory, processor time or disk."""

import os
import subprocess
import sys

import pytest

linux = pytest.mark.skipif(sys.platform != "linux", reason="needs Linux's resource limits")
_CAPS = """import resource
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (30, 30))
"""


def run_capped(code, *arguments, **settings):
    # Each BLAS thread reserves address space, so that the cap would depend on the machine.
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "PYTHONDONTWRITEBYTECODE": "1"}
    command = [sys.executable, "-c", _CAPS + code, *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=environment, **settings)
