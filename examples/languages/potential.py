"""The potential of a sheath in the paper's model, through ctypes and NumPy."""
import ctypes
from ctypes import byref, c_char, c_double, c_int, c_size_t, c_void_p, sizeof

import numpy as np

library = ctypes.CDLL("libsheath.so.1")
SHEATH_CYLINDRICAL = 1


class Error(ctypes.Structure):
    _fields_ = [("size", c_size_t), ("status", c_int), ("reason", c_int), ("callback_code", c_int),
                ("reserved", c_int), ("message", c_char * 256)]


class PaperParams(ctypes.Structure):
    """A struct carries its size, so it may stop at the last field that is needed."""

    _fields_ = [("size", c_size_t), ("geometry", c_int), ("reserved", c_int), ("radius", c_double),
                ("temperature_ratio", c_double), ("phi_wall", c_double), ("phi_vc", c_double),
                ("gamma", c_double)]


def call(name: str, *arguments: object) -> None:
    """Wrap each number in its C type, such as c_size_t or c_double. None is a null pointer."""
    error = Error(sizeof(Error))
    if library[name](*arguments, byref(error)):
        raise ValueError(error.message.decode())


params = PaperParams(sizeof(PaperParams), SHEATH_CYLINDRICAL, radius=50, temperature_ratio=10,
                     phi_wall=-2.57, phi_vc=-3.07, gamma=9)
distance = np.linspace(0, 10, 6)
phi = np.empty_like(distance)
context, solution = c_void_p(), c_void_p()
try:
    call("sheath_paper_create", byref(params), byref(context))
    call("sheath_solve", context, None, byref(solution))
    call("sheath_solution_profile", solution, c_size_t(distance.size), distance.ctypes, phi.ctypes,
         None, None, None, None)
finally:
    library.sheath_solution_free(solution)
    library.sheath_context_free(context)
for row in zip(distance, phi):
    print("%4.1f %.7f" % row)
