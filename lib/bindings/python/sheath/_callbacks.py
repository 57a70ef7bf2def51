"""Runs Python functions inside the library, and brings their exceptions and Ctrl-C out."""
from __future__ import annotations

import ctypes
import signal
import threading
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadArgumentError
from ._inputs import numbers
from ._records import Array
from ._tables import CALLBACKS

Rhs = Callable[[float, ArrayLike], Array]
Stepper = Callable[[Rhs, float, Array, float], tuple[ArrayLike, ArrayLike]]
Progress = Callable[[int, int], object]

C_TYPES = {name: ctypes.CFUNCTYPE(*types) for name, types in CALLBACKS.items()}
SIGNALS = signal.valid_signals()


def doubles_at(address: int, count: int) -> Array:
    return np.asarray((ctypes.c_double * count).from_address(address))


def state(name: str, value: ArrayLike, dimension: int) -> Array:
    array = numbers(name, value)
    if array.shape != (dimension,):
        raise BadArgumentError(f"{name} has shape {array.shape}, and must have ({dimension},)")
    return array


def take_step(stepper: Stepper, c_rhs: int, system: int, dimension: int, t: float, h: float,
              y: int, y_error: int) -> None:
    evaluate, is_open = C_TYPES["sheath_rhs"](c_rhs), True

    def rhs(at: float, value: ArrayLike) -> Array:
        if not is_open:
            raise RuntimeError("rhs is valid only during the step that it was passed to")
        checked, rate = state("rhs's y", value, dimension), np.empty(dimension)
        evaluate(float(at), checked.ctypes.data, rate.ctypes.data, system)
        return rate

    try:
        advanced, error = stepper(rhs, t, doubles_at(y, dimension).copy(), h)
    finally:
        is_open = False
    doubles_at(y, dimension)[:] = state("the stepper's y", advanced, dimension)
    doubles_at(y_error, dimension)[:] = state("the stepper's error", error, dimension)


class Callbacks:
    """Within `with`, the first exception of a callback or a signal handler stops the library's
    call. It is raised on leaving, in place of that call's own."""

    def __init__(self) -> None:
        self.error: BaseException | None = None
        self.is_open = False
        self.catching = threading.local()
        self.pointers: list[Any] = []
        self.handlers: dict[int, Any] = {}
        self.hears_signals = threading.current_thread() is threading.main_thread()

    def add_stepper(self, options: NDArray[np.void], stepper: Stepper | None) -> None:
        if stepper is not None:
            options["stepper"] = self.pointer("stepper", stepper, take_step)

    def add_progress(self, options: NDArray[np.void], progress: Progress | None) -> None:
        """Python handles signals only while it runs, so the main thread always needs one."""
        if progress is not None or self.hears_signals:
            heard = (lambda done, total: None) if progress is None else progress
            options["progress"] = self.pointer("progress", heard, lambda f, *counts: f(*counts))

    def pointer(self, name: str, function: object, adapter: Callable[..., object]) -> int | None:
        if not callable(function):
            raise TypeError(f"{name} must be a function, not {function!r:.60}")

        def guarded(*arguments: Any) -> bool:
            try:
                self.catching.now = True
                if self.error is None:
                    adapter(function, *arguments[:-1])
                self.catching.now = False
            except BaseException as error:
                self.catching.now = False
                self.keep(error)
            return self.error is not None

        self.pointers.append(C_TYPES[f"sheath_{name}"](guarded))
        return ctypes.cast(self.pointers[-1], ctypes.c_void_p).value

    def keep(self, error: BaseException) -> None:
        if self.error is None:
            self.error = error

    def on_signal(self, number: int, frame: Any) -> None:
        """A pending signal is handled as a callback is entered, before its `try`. ctypes would
        print an exception from there, and carry on."""
        try:
            self.handlers[number](number, frame)
        except BaseException as error:
            if not self.is_open or getattr(self.catching, "now", False):
                raise
            self.keep(error)

    def __enter__(self) -> None:
        for number in SIGNALS if self.pointers and self.hears_signals else ():
            if callable(handler := signal.getsignal(number)):
                self.handlers[number] = handler
                signal.signal(number, self.on_signal)
        self.is_open = True

    def __exit__(self, *raised: object) -> None:
        self.is_open = False
        for number, handler in self.handlers.items():
            if signal.getsignal(number) == self.on_signal:
                signal.signal(number, handler)
        self.pointers.clear()
        if self.error is not None:
            self.error.__suppress_context__ = True
            raise self.error
