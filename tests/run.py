"""Installs the test tools in `.venv` and runs the tests. Arguments go to pytest."""

import runpy
import subprocess
import sys
from pathlib import Path

if __name__ == "__main__":
    root = Path(__file__).resolve().parents[1]
    python = runpy.run_path(str(root / "examples" / "environment.py"))["prepared"]("test")
    sys.exit(subprocess.call([python, "-m", "pytest", "-q", "-n", "auto", *sys.argv[1:]], cwd=root))
