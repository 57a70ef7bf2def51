"""Steppers and progress functions in Python, their exceptions, and signals."""
import ctypes
import faulthandler
import os
import signal
import threading
from contextlib import contextmanager

import numpy as np
import pytest
from pytest import approx
from walls import CYLINDER, LEADING_EDGE, PROBE, SWEEP, edge

import sheath

# Each would take minutes.
LONG_CALLS = {
    "sweep": lambda **more: sheath.paper_sweep(
        np.linspace(6, 9, 1000), np.linspace(0.3, 0.5, 3000), **SWEEP, **more),
    "walls": lambda **more: sheath.wall(
        **PROBE | {"density_per_m3": np.resize([1e14, 1e18], 100000)}, **more),
}


class Mine(BaseException):
    pass


def kutta(rhs, t, y, h):
    """Kutta's third-order step, with the midpoint rule for its error."""
    first = rhs(t, y)
    middle = rhs(t + h / 2, y + h / 2 * first)
    last = rhs(t + h, y + h * (2 * middle - first))
    advance = h * (first + 4 * middle + last) / 6
    return y + advance, advance - h * middle


def failing(*arguments):
    raise Mine


@contextmanager
def signal_soon(number):
    timer = threading.Timer(0.3, os.kill, (os.getpid(), number))
    timer.start()
    yield
    timer.join()


@pytest.fixture(autouse=True)
def usual_handlers():
    """A test runner in the background may have been told to ignore SIGINT."""
    handlers = {signal.SIGINT: signal.default_int_handler, signal.SIGUSR1: failing}
    before = {number: signal.signal(number, handler) for number, handler in handlers.items()}
    yield
    after = {number: signal.signal(number, handler) for number, handler in before.items()}
    assert after == handlers


def test_a_stepper_in_python_finds_the_same_sheath():
    calls = []

    def counted(*arguments):
        calls.append(arguments[0])
        return kutta(*arguments)

    own = sheath.paper(**CYLINDER, stepper=counted, stepper_order=2, tolerance=1e-3)
    assert own.mach == approx(sheath.paper(**CYLINDER).mach, 1e-3) and len(calls) > 10
    with pytest.raises(RuntimeError, match="only during the step"):
        calls[0](0, [0, 0])


@pytest.mark.parametrize("call", [
    lambda: sheath.paper(**CYLINDER, stepper=failing),
    lambda: sheath.kinetic(stepper=failing),
    lambda: edge(stepper=failing),
    lambda: sheath.paper_context(**CYLINDER, mach=2).integrate(-1, 1, stepper=failing),
    lambda: LONG_CALLS["sweep"](stepper=failing, threads=2),
    lambda: LONG_CALLS["sweep"](progress=failing),
    lambda: edge(bias_v=[-1, -2], progress=failing)])
def test_an_exception_reaches_the_caller(call):
    with pytest.raises(Mine) as caught:
        call()
    assert caught.traceback[-1].name == "failing"


@pytest.mark.parametrize("stepper, kind, complaint", [
    (lambda rhs, t, y, h: (y, 0), ValueError, "error has shape"),
    (lambda rhs, t, y, h: rhs(t, y[:0]), ValueError, "rhs's y has shape"),
    (lambda rhs, t, y, h: None, TypeError, "None"),
    (lambda rhs, t, y, h: (y, y * np.nan), sheath.NotConvergedError, "step"),
    ("rk4", TypeError, "stepper must be a function")])
def test_a_wrong_stepper_is_refused(stepper, kind, complaint):
    with pytest.raises(kind, match=complaint):
        sheath.paper(**CYLINDER, stepper=stepper)


@pytest.mark.parametrize("options", [{}, {"threads": 2}, {"tolerance": 1e-4}])
def test_progress_counts_up_and_its_value_is_ignored(options):
    heard = []
    edge(bias_v=np.linspace(-9, -1, 300), progress=lambda *counts: heard.append(counts) or True,
         **options)
    assert heard == sorted(heard) and len(heard) > 1 and heard[-1] == (300, 300)


def test_a_callback_may_call_the_library():
    inner = []
    edge(bias_v=[-1], progress=lambda *_: inner.append(edge(bias_v=[-2]).potential_wall_v[0]))
    assert inner == approx([-2])


@pytest.mark.parametrize("more", [{}, {"threads": 2}, {"progress": lambda *_: None}])
@pytest.mark.parametrize("name", LONG_CALLS)
def test_ctrl_c_stops_a_long_call(name, more):
    with pytest.raises(KeyboardInterrupt), signal_soon(signal.SIGINT):
        LONG_CALLS[name](**more)


def test_any_signal_handler_may_raise():
    with pytest.raises(Mine), signal_soon(signal.SIGUSR1):
        LONG_CALLS["sweep"]()


def test_ctrl_c_stops_a_callback_that_hangs():
    with pytest.raises(KeyboardInterrupt), signal_soon(signal.SIGINT):
        sheath.wall(**LEADING_EDGE, stepper=lambda *_: threading.Event().wait())


def test_no_signals_action_changes():
    """A restarting handler, and one that C code has chained before Python's."""
    def actions():
        buffers = [ctypes.create_string_buffer(512) for _ in range(2)]
        for number, buffer in zip((signal.SIGINT, signal.SIGUSR1), buffers):
            assert ctypes.CDLL(None).sigaction(number, None, buffer) == 0
        # The C library leaves all but the first word of the mask undefined.
        return [each.raw[:16] + each.raw[136:140] for each in buffers]

    signal.siginterrupt(signal.SIGUSR1, False)
    faulthandler.register(signal.SIGINT, file=2, chain=True)
    try:
        before, during = actions(), []
        edge(bias_v=[-1, -2], progress=lambda *_: during.append(actions()))
        sheath.kinetic(stepper=kutta, stepper_order=2, tolerance=1e-3)
        assert during == [before] and actions() == before
    finally:
        faulthandler.unregister(signal.SIGINT)


def test_callbacks_run_on_the_callers_thread():
    threads = []
    edge(bias_v=[-1, -2], progress=lambda *_: threads.append(threading.current_thread()))
    assert threads == [threading.current_thread()]
