"""Runs the sheath-* programs and reads their output, for the plot scripts."""
import argparse
import csv
import subprocess
from dataclasses import dataclass
from pathlib import Path

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from numpy.typing import NDArray

matplotlib.rcParams.update({"font.size": 9, "legend.frameon": False})

Array = NDArray[np.float64]


@dataclass
class Output:
    """The `# key = value` lines and the CSV columns that a program printed."""

    text: str
    keys: dict[str, str]
    columns: dict[str, list[str]]

    def value(self, key: str) -> float:
        return float(self.keys[key])

    def __getitem__(self, column: str) -> Array:
        return np.array([float(cell or "nan") for cell in self.columns[column]])


def parse(text: str) -> Output:
    lines = text.splitlines()
    pairs = [line[2:].split(" = ", 1) for line in lines if line.startswith("#")]
    header, *rows = csv.reader(line for line in lines if not line.startswith("#"))
    columns = {name: [row[i] for row in rows] for i, name in enumerate(header)}
    return Output(text, {key: value for key, value in pairs}, columns)


@dataclass
class Runner:
    """Where the programs are, and where figures go."""

    programs: Path
    output: Path

    def run(self, program: str, **options: object) -> Output:
        """Raises CalledProcessError on failure; return code 1 means no sheath."""
        name = f"sheath-{program}"
        command = [str(next(p for p in self.programs.rglob(name) if p.is_file()))]
        for key, value in options.items():
            command += ["--" + key.replace("_", "-"), str(value)]
        return parse(subprocess.run(command, check=True, capture_output=True, text=True).stdout)

    def save(self, figure: Figure, name: str) -> None:
        figure.savefig(self.output / f"{name}.png", dpi=110)


def start(description: str | None) -> Runner:
    """Reads a plot script's two arguments."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("programs", type=Path, help="a folder that holds the sheath-* programs")
    parser.add_argument("output", type=Path, help="the folder to write to")
    arguments = parser.parse_args()
    arguments.output.mkdir(parents=True, exist_ok=True)
    return Runner(arguments.programs.resolve(), arguments.output)
