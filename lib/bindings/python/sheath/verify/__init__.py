"""Compares a simulation's output files with the library: the program sheath-compare."""
