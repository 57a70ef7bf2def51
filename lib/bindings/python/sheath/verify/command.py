"""sheath-compare: from the command line to the exit status."""
from __future__ import annotations

import errno
import io
import os
import sys
import warnings
from contextlib import suppress
from typing import Iterable, Sequence

from .. import BadArgumentError, CautionWarning, Error, NoSheathError, library_version
from . import plot, report
from .arguments import Arguments
from .cautions import cautions
from .comparison import Comparison, compare
from .files import in_time_order, read_snapshots
from .request import HELP, OPTIONS, Request, read_request
from .runs import gather
from .snapshot import InputError
from .wall_options import culprit

PROGRAM = "sheath-compare"
COMPARED, NO_SHEATH, BAD_INPUT, NOT_MET, SYSTEM_FAILURE = range(5)
INTERRUPTED = 130


def _tell(message: str) -> None:
    print(f"{PROGRAM}: {message}", file=sys.stderr)


def _print(lines: Iterable[str]) -> None:
    if sys.stdout is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    if isinstance(sys.stdout, io.TextIOWrapper):  # a column's name may not fit the locale
        sys.stdout.reconfigure(errors="backslashreplace")
    try:
        sys.stdout.writelines(f"{line}\n" for line in lines)
        sys.stdout.flush()
    except OSError as error:
        with suppress(OSError):  # or Python tries again as it exits
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        # A reader such as `head` may leave early, and still wants the verdict.
        if not isinstance(error, BrokenPipeError):
            raise


def _compare_all(args: Arguments, request: Request) -> list[Comparison]:
    runs = gather((snapshot for path in in_time_order(request.files)
                   for snapshot in read_snapshots(path, request.choices)),
                  request.skip, request.study)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", CautionWarning)
        try:
            results = [compare(request, run) for run in runs]
        except BadArgumentError as error:
            name = culprit(args, str(error))
            box = name == "gap" and request.box_from_file
            if box or (not name and str(error).startswith("half_width_m")):
                raise InputError(f"the {'box' if box else 'slab'} has the length of "
                                 f"{runs[0].first.source}, but {error}; "
                                 "check --x-unit") from error
            raise InputError(f"--{name}: {error}" if name else str(error)) from error
    of_the_library = [str(it.message) for it in caught if it.category is CautionWarning]
    for caution in dict.fromkeys([*of_the_library, *cautions(args, results)]):
        _tell(f"caution: {caution}")
    return results


def _run(words: Sequence[str]) -> int:
    if {"--help", "-h", "--version"} & set(words):
        _print([f"{PROGRAM} {library_version()}" if "--version" in words else HELP])
        return COMPARED
    args = Arguments(OPTIONS, words)
    request = read_request(args)
    figure = request.plot and plot.new_figure(request.plot)
    results = _compare_all(args, request)
    _print(report.lines(args, request, results))
    if figure:
        plot.draw(figure, request, results)
        figure.savefig(request.plot, dpi=150)
    error = results[-1].errors.max_error
    if request.tolerance is not None and error > request.tolerance:
        _tell(f"max_error is {error:.6g} Te/e, over the tolerance of {request.tolerance:g}")
        return NOT_MET
    return COMPARED


def main(words: Sequence[str] | None = None) -> int:
    """Runs the program on these arguments, by default the process's, and returns its status."""
    try:
        return _run(sys.argv[1:] if words is None else words)
    except InputError as error:
        _tell(str(error))
        return BAD_INPUT
    except NoSheathError as error:
        _tell(f"no sheath ({error.reason}): {error}")
        return NO_SHEATH
    except Error as error:
        _tell(f"{error.status}: {error}")
        return NOT_MET
    except OSError as error:
        _tell(f"cannot write {error.filename or 'the output'}: {error.strerror}")
        return SYSTEM_FAILURE
    except MemoryError:
        _tell("out of memory")
        return SYSTEM_FAILURE
    except KeyboardInterrupt:
        return INTERRUPTED
