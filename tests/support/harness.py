"""What the Python tests share. Meson puts this folder and the generator's on PYTHONPATH."""
import atexit
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SKIPPED = 77  # Meson's exit status for it


def need(*tools):
    """Skips the test unless all of these are installed."""
    for tool in tools:
        if not shutil.which(tool):
            raise unittest.SkipTest(f"{tool} is not installed")


def need_module(name):
    if attempt([sys.executable, "-c", f"import {name}"]).returncode:
        raise unittest.SkipTest(f"Python lacks {name}")


def scratch():
    """An empty folder outside the checkout, which lasts as long as this program."""
    folder = Path(tempfile.mkdtemp(prefix="sheath-")).resolve()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def attempt(command, cwd=None, **variables):
    """Runs a list of words, or a line for the shell, with extra environment variables."""
    environment = {**os.environ, **{name: str(value) for name, value in variables.items()}}
    words = ["sh", "-ec", command] if isinstance(command, str) else list(map(str, command))
    return subprocess.run(words, cwd=cwd, env=environment, text=True, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def run(command, cwd=None, **variables):
    """The same for a command that must succeed; returns its output."""
    result = attempt(command, cwd, **variables)
    if result.returncode:
        raise AssertionError(f"{command} ended with {result.returncode}:\n{result.stdout}")
    return result.stdout


def copy_of_source(*parts):
    """A copy of these top-level files and folders."""
    folder = scratch() / "libsheath"
    folder.mkdir()
    for part in parts:
        if (ROOT / part).is_dir():
            shutil.copytree(ROOT / part, folder / part,
                            ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / part, folder / part)
    return folder


def replace_in(path, old, new):
    text = path.read_text()
    assert old in text, f"{path.name} lacks {old!r}"
    path.write_text(text.replace(old, new, 1))


def main():
    result = unittest.main(argv=sys.argv[:1], exit=False, verbosity=2).result
    sys.exit(1 if not result.wasSuccessful() else SKIPPED if result.skipped else 0)
