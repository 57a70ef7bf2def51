"""The package's exceptions and warnings."""
import difflib
import sys
import warnings
from collections.abc import Iterable
from types import FrameType


class Error(Exception):
    """A call that failed. `status` and `reason` are words, such as "no_sheath", "below_bohm"."""

    def __init__(self, message: str, status: str = "bad_argument", reason: str = "none") -> None:
        super().__init__(message)
        self.status = status
        self.reason = reason


class BadArgumentError(Error, ValueError):
    """An input is not a number, is outside its range or contradicts another."""


class NoSheathError(Error):
    """The inputs are valid, but the model has no sheath for them; `reason` says why."""


class NotConvergedError(Error):
    """The solver could not meet its tolerance."""


class CautionWarning(UserWarning):
    """Something to check about a result, such as a temperature that looks like one in kelvin."""


# Tracebacks show the names by which these are caught.
for _kind in (Error, BadArgumentError, NoSheathError, NotConvergedError, CautionWarning):
    _kind.__module__ = "sheath"


def failure(message: str, status: str, reason: str) -> Exception:
    if status == "out_of_memory":
        return MemoryError(message)
    kinds = {"bad_argument": BadArgumentError, "no_sheath": NoSheathError,
             "not_converged": NotConvergedError}
    return kinds.get(status, Error)(message, status, reason)


def caution(message: str) -> None:
    """Warns at the nearest line outside this package's private modules."""
    level = 1
    frame: FrameType | None = sys._getframe()
    while frame and frame.f_globals.get("__name__", "").startswith(f"{__package__}._"):
        level, frame = level + 1, frame.f_back
    warnings.warn(message, CautionWarning, stacklevel=level)


def suggestion(given: str, known: Iterable[str]) -> str:
    """A question that names the nearest word. One that only adds a unit is the nearest."""
    given, known = given.lower(), list(known)
    longer = [word for word in known if word.startswith(f"{given}_")]
    nearest = sorted(longer, key=len) or difflib.get_close_matches(given, known, 1, 0.5)
    return f"; did you mean {nearest[0]!r}?" if nearest else ""
