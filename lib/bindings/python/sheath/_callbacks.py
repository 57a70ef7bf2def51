"""Runs Python functions inside the library, and brings their exceptions and Ctrl-C out."""
from __future__ import annotations

import ctypes
import threading
from collections.abc import Callable
from functools import partial
from queue import Empty, SimpleQueue
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import BadArgumentError
from ._inputs import numbers
from ._records import Array, call
from ._tables import CALLBACKS

Rhs = Callable[[float, ArrayLike], Array]
Stepper = Callable[[Rhs, float, Array, float], tuple[ArrayLike, ArrayLike]]
Progress = Callable[[int, int], object]

C_TYPES = {name: ctypes.CFUNCTYPE(*types) for name, types in CALLBACKS.items()}
# Seconds between looks for a signal that the system has given to another thread.
SIGNAL_POLL = 0.05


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
    """Makes one call of the library, which the first exception of a callback or of a signal handler
    stops. That exception is raised in place of the call's own.

    ctypes would print and drop an exception that a handler raises as a callback is entered. So a
    helper thread, on which no handler runs, makes the call, and hands each callback to the caller.
    """

    def __init__(self) -> None:
        self.pointers: list[Any] = []
        self.stopped = False
        self.turn = threading.Lock()
        self.tasks: SimpleQueue[Callable[[], object] | None] = SimpleQueue()
        self.answers: SimpleQueue[None] = SimpleQueue()

    def add_stepper(self, options: NDArray[np.void], stepper: Stepper | None) -> None:
        if stepper is not None:
            options["stepper"] = self.pointer("stepper", stepper, take_step)

    def add_progress(self, options: NDArray[np.void], progress: Progress | None) -> None:
        """The main thread always needs one, as Ctrl-C stops the call through it."""
        if progress is not None or threading.current_thread() is threading.main_thread():
            options["progress"] = self.pointer("progress", progress, lambda f, *counts: f(*counts))

    def pointer(self, name: str, function: object, adapter: Callable[..., object]) -> int | None:
        if function is not None and not callable(function):
            raise TypeError(f"{name} must be a function, not {function!r:.60}")

        def relay(*arguments: Any) -> bool:
            with self.turn:
                if function is not None and not self.stopped:
                    self.tasks.put(partial(adapter, function, *arguments[:-1]))
                    self.answers.get()
            return self.stopped

        self.pointers.append(C_TYPES[f"sheath_{name}"](relay))
        return ctypes.cast(self.pointers[-1], ctypes.c_void_p).value

    def serve(self) -> None:
        while True:
            try:
                task = self.tasks.get(timeout=SIGNAL_POLL)
            except Empty:
                continue
            if task is None:
                return
            task()
            self.answers.put(None)

    def call(self, name: str, *arguments: Any) -> None:
        if not self.pointers:
            return call(name, *arguments)
        failures: list[BaseException] = []

        def work() -> None:
            try:
                call(name, *arguments)
            except BaseException as failure:
                failures.append(failure)
            # Each refers back to this object, and would wait for the garbage collector.
            self.pointers.clear()
            self.tasks.put(None)

        helper = threading.Thread(target=work, name="sheath")
        try:
            helper.start()
            self.serve()
        finally:
            self.stopped = True
            self.answers.put(None)
            if helper.is_alive():
                helper.join()
        if failures:
            raise failures.pop()
