"""Fixtures: reading a text as a file, and running sheath-compare in this process."""
from typing import NamedTuple

import numpy as np
import pytest

from sheath.verify.command import main
from sheath.verify.files import read_snapshots
from sheath.verify.snapshot import Choices


class Outcome(NamedTuple):
    status: int
    keys: dict
    table: np.ndarray
    messages: str

    def __getitem__(self, key):
        return float(self.keys[key])


@pytest.fixture
def read(tmp_path):
    def snapshots(content, **choices):
        path = tmp_path / "run.txt"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return list(read_snapshots(str(path), Choices(**choices)))
    return snapshots


@pytest.fixture
def write(tmp_path):
    def table(x, phi, name="run.csv", header="x,phi"):
        np.savetxt(tmp_path / name, np.transpose([x, phi]), "%.17g", ",", header=header,
                   comments="")
        return tmp_path / name
    return table


@pytest.fixture
def compare(capsys):
    """Strings are split into words, and paths are kept whole."""
    def run(*parts):
        status = main([word for part in parts
                       for word in (part.split() if isinstance(part, str) else [str(part)])])
        out, messages = capsys.readouterr()
        pairs = [line[2:].split(" = ", 1) for line in out.splitlines() if line.startswith("# ")]
        assert len(dict(pairs)) == len(pairs), "a key appears twice"
        rows = out.splitlines()[len(pairs):]
        table = np.genfromtxt(rows, delimiter=",", names=True) if pairs else None
        return Outcome(status, dict(pairs), table, messages)
    return run
