"""What the plot scripts share: their style, and the folder that they write to."""
import argparse
from dataclasses import dataclass
from pathlib import Path

import matplotlib
from matplotlib.figure import Figure

matplotlib.rcParams.update({"font.size": 9, "legend.frameon": False})


@dataclass
class Folder:
    path: Path

    def save(self, figure: Figure, name: str) -> None:
        figure.savefig(self.path / f"{name}.png", dpi=110)


def start(description: str | None) -> Folder:
    """Reads a plot script's argument."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("output", type=Path, help="the folder to write to")
    path = parser.parse_args().output
    path.mkdir(parents=True, exist_ok=True)
    return Folder(path)
