"""Memory, threads, pickling and processes."""
import copy
import ctypes
import gc
import multiprocessing
import pickle
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np
import pytest
from pytest import approx
from walls import CYLINDER, LEADING_EDGE, PROBE, SWEEP, edge

import sheath

MIXTURE = dict(ion_mass_kg=None, ion_species=[(0.7, 1, 5e-26), (0.3, 2, 2e-26)])


def heap_bytes():
    class Info(ctypes.Structure):
        _fields_ = [("counts", ctypes.c_size_t * 10)]

    function = getattr(ctypes.CDLL(None), "mallinfo2", None) or pytest.skip("this needs glibc 2.33")
    function.restype = Info
    return function().counts[7]


def test_memory_is_freed_without_the_garbage_collector():
    def work(count):
        for _ in range(count):
            edge().profile(0)
            sheath.paper(**CYLINDER).context.conditions()
            sheath.paper_context(**CYLINDER, mach=2).integrate(-1, 1)
        return heap_bytes()

    gc.disable()
    try:
        before = work(20)
        # The smallest thing that could leak, a context, takes more than this.
        assert work(150) - before < 150 * 100
    finally:
        gc.enable()


def test_a_context_keeps_its_solution():
    context = sheath.paper(**CYLINDER).context
    others = [sheath.kinetic() for _ in range(20)]
    assert others and context.densities(0).n_ion == 1
    assert context.conditions().as_dict() == sheath.paper(**CYLINDER).context.conditions().as_dict()


def test_other_threads_run_during_a_call():
    """With Python's own switches off, a thread can be seen only where it has released the GIL."""
    thread = threading.Thread(target=sheath.paper_sweep, args=(np.linspace(6, 9, 3000), 0.4),
                              kwargs=SWEEP)
    interval, seen_in = sys.getswitchinterval(), set()
    sys.setswitchinterval(100)
    try:
        thread.start()
        while frame := sys._current_frames().get(thread.ident):
            seen_in.add(frame.f_code)
            time.sleep(0.001)
    finally:
        sys.setswitchinterval(interval)
    assert sheath._records.call.__code__ in seen_in


def test_threads_share_a_result():
    result = edge(bias_v=[-3, -4])[1]
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(lambda _: result.profile(0).potential_v, range(8))) == approx([-4] * 8)
        assert pool.submit(edge, bias_v=[-3, -4]).result().ok.all()


@pytest.mark.parametrize("twin", [lambda each: pickle.loads(pickle.dumps(each)), copy.deepcopy])
def test_results_survive_pickling(twin):
    one, many = edge(**MIXTURE), edge(**MIXTURE, mach=[2, 0.1], progress=lambda *_: None)
    assert one.profile(1e-6) == twin(one).profile(1e-6)
    assert one.solution.profile(1) == twin(one.solution).profile(1)
    assert twin(many).status.tolist() == ["ok", "no_sheath"]
    assert twin(many)[0].profile(0) == many[0].profile(0)
    solution = sheath.paper(**CYLINDER, tolerance=1e-5)
    curve = solution.context.integrate(-0.1, 1)
    for each in (solution, curve, solution.trial(), sheath.kinetic().run_setup(), one):
        assert repr(twin(each)) == repr(each)
    assert twin(solution.context).densities(-1) == solution.context.densities(-1)
    distribution = sheath.kinetic().distribution("plasma", 1)
    assert twin(distribution).values(-1) == distribution.values(-1) > 0


def call(function):
    return function()


@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_results_and_exceptions_cross_processes(method):
    curve = partial(sheath.wall, **LEADING_EDGE, bias_v=np.linspace(-9, -1, 1000), threads=2)
    here = curve()
    with multiprocessing.get_context(method).Pool(1) as pool:
        there, probe = pool.map(call, [curve, partial(sheath.wall, **PROBE)])
        with pytest.raises(sheath.NoSheathError, match="Bohm") as caught:
            pool.apply(sheath.kinetic, kwds={"mach": 0.5})
    assert np.array_equal(there.net_a_per_m2, here.net_a_per_m2)
    assert probe.profile(0).potential_v == approx(probe.potential_wall_v)
    assert caught.value.reason == "below_bohm"
