"""Contexts and solutions that free themselves, and the options with which they are solved."""
from __future__ import annotations

import ctypes
from collections.abc import Mapping
from typing import Any

from ._callbacks import Callbacks, Progress
from ._inputs import Inputs
from ._library import library
from ._records import call


class Handle(ctypes.c_void_p):
    """A pointer that is freed with its last reference. It is null until the library sets it."""

    def __init__(self, kind: str) -> None:
        super().__init__()
        self.free = getattr(library, f"sheath_{kind}_free")

    def __del__(self) -> None:
        self.free(self.value)


def new_context(model: str, inputs: Inputs) -> Handle:
    context = Handle("context")
    call(f"sheath_{model}_create", inputs.single(), ctypes.byref(context))
    return context


class Options:
    """The keywords of sheath_options. A slow call reports its progress, and Ctrl-C stops it."""

    progress: Progress | None = None
    slow = False

    def __init__(self, given: Mapping[str, Any], slow: bool = False) -> None:
        self.inputs = Inputs("sheath_options", given)
        self.stepper = given.get("stepper")
        self.progress, self.slow = given.get("progress"), slow

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"progress": None}

    def __bool__(self) -> bool:
        """Whether they hold anything that an array call does not take."""
        return bool(self.inputs.values.keys() - {"threads"}) or self.stepper is not None

    def call(self, name: str, first: Any, *rest: Any, callbacks: Callbacks | None = None) -> None:
        """Calls a function whose second argument is the options."""
        packed, callbacks = self.inputs.single(), callbacks or Callbacks()
        callbacks.add_stepper(packed, self.stepper)
        if self.slow:
            callbacks.add_progress(packed, self.progress)
        callbacks.call(name, first, packed, *rest)

    def solve(self, name: str, first: Any, *before: Any, result: Any = None) -> Handle:
        """The solution that such a function makes."""
        solution = Handle("solution")
        self.call(name, first, *before, ctypes.byref(solution), *[result] * (result is not None))
        return solution
