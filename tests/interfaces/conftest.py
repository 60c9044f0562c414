import json
import os
import subprocess
from pathlib import Path

import pytest

BUILD = Path(os.environ["QQBAR_BUILD"])
ROOT = Path(__file__).resolve().parents[2]


def pytest_configure(config):
    config.addinivalue_line("markers", "python: uses the Python package, and so runs under NumPy 2 as well")


def pytest_collection_modifyitems(items):
    for item in items:
        if hasattr(item.module, "qqbar"):
            item.add_marker(pytest.mark.python)


class CommandLine:
    """Runs qqbar in a scratch folder. A string is split at its spaces, and a list is taken as it is."""

    def __init__(self, folder):
        self.folder = folder

    def run(self, *parts):
        words = [word for part in parts for word in (part.split() if isinstance(part, str) else part)]
        command = [BUILD / "interfaces/qqbar", *words]
        return subprocess.run(command, cwd=self.folder, capture_output=True, text=True, timeout=120, check=False)

    def text(self, *parts):
        done = self.run(*parts)
        assert done.returncode == 0, done.stderr
        return done.stdout

    def json(self, *parts):
        return json.loads(self.text(*parts, "--format json"))

    def table(self, *parts):
        return self.json(*parts)["table"]

    def error(self, *parts):
        done = self.run(*parts)
        assert done.returncode in (1, 2) and done.stdout == ""
        return done.stderr


@pytest.fixture
def cli(tmp_path):
    return CommandLine(tmp_path)
