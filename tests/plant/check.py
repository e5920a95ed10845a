"""Builds models of the corn, and runs the parts of releng/verify-plant on them. A failed check ends it with an error."""
import importlib
import sys
import tempfile
from pathlib import Path

from common import Cases

with tempfile.TemporaryDirectory() as folder:
    cases = Cases(Path(folder))
    for part in sys.argv[1:] or ["opcua", "load", "spark"]:
        importlib.import_module(f"check_{part}").check(cases)
print("Every check passed.")
