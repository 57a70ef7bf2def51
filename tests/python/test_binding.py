"""The package is in step with the headers and the library, and describes itself."""
import inspect
import os
import pydoc
import sys

import headers
import pytest
from harness import ROOT, copy_of_source, replace_in, run

import sheath
from sheath._records import layout, word
from sheath._tables import WORDS

INTERFACE = headers.read(ROOT)
# Runs the tests that use only public names, and prints each C function that they call.
SPY = """
import pytest, sheath
from sheath._tables import FUNCTIONS
def spy(name, function):
    return lambda *arguments: called.add(name) or function(*arguments)
called = set()
for name in FUNCTIONS:
    setattr(sheath._c, name, spy(name, getattr(sheath._c, name)))
pytest.main(["-q", "-p", "no:cacheprovider", "test_wall.py", "test_models.py"])
print(*called)
"""


def test_every_exported_function_is_reached():
    symbols = run(["nm", "-D", "--defined-only", os.environ["SHEATH_LIBRARY"]]).splitlines()
    exported = {line.split()[-1].partition("@")[0] for line in symbols if " T " in line}
    assert "sheath_solve" in exported
    called = run([sys.executable, "-c", SPY], ROOT / "tests/python").splitlines()[-1].split()
    assert exported - set(called) == set(), "wrap these, and test them in test_wall or test_models"


def test_layouts_are_the_c_compilers(tmp_path):
    facts = []
    for struct in INTERFACE.structs():
        dtype = layout(struct.name)
        facts.append(f"sizeof({struct.name}) == {dtype.itemsize}")
        for name, (kind, offset) in dtype.fields.items():
            facts += [f"offsetof({struct.name}, {name}) == {offset}",
                      f"sizeof((({struct.name} *)0)->{name}) == {kind.itemsize}"]
    (tmp_path / "layout.c").write_text("#include <sheath/sheath.h>\n" + "".join(
        f'_Static_assert({fact}, "");\n' for fact in facts))
    run(["cc", "-fsyntax-only", f"-I{ROOT}/include", "layout.c"], tmp_path)


def test_words_are_the_librarys():
    for enum in ("sheath_status", "sheath_reason", "sheath_shape"):
        assert [word(enum, code) for code in WORDS[enum].values()] == list(WORDS[enum])


def test_appended_fields_need_only_the_generator():
    """The library takes a longer struct while its new fields are zero, and refuses it otherwise."""
    root = copy_of_source("include", "lib", "doc")
    for struct, comment in (("params", "New [m; 0 to 1]."), ("result", "New [V].")):
        replace_in(root / "include/sheath/wall.h", f"}} sheath_wall_{struct};",
                   f"    /** {comment} */\n    double novel;\n}} sheath_wall_{struct};")
    run([sys.executable, root / "lib/bindings/generator/generate.py"])
    output = run([sys.executable, "-c", """if True:
        import sheath, walls
        print(walls.edge(novel=0).novel, walls.edge(novel=[0, 1]).status)
        help(sheath.wall)"""], ROOT / "tests/python", PYTHONPATH=root / "lib/bindings/python")
    assert output.startswith("0.0 ['ok' 'bad_argument']") and "New [m; 0 to 1]" in output


@pytest.mark.parametrize("thing, shown", [
    (sheath.wall, ["bias_v", "[eV; 1e-3 to 1e6]", "'cartesian', 'cylindrical', 'spherical'",
                   "mass_kg", "stepper(rhs, t, y, h)"]),
    (sheath.paper, ["[Debye lengths; 0.1 to 1e9]"]),
    (sheath.WallResult, ["cooling_w_per_m2", "[W/m^2]", "offset_v"]),
    (sheath.Solution, ["[Te/e per Debye length]"])])
def test_help_shows_units_and_ranges(thing, shown):
    text = " ".join(pydoc.plain(pydoc.render_doc(thing)).replace("|", "").split())
    assert [each for each in shown if each not in text] == []
    assert "SHEATH_" not in text


def test_public_names_are_documented():
    for name in sheath.__all__:
        each = getattr(sheath, name)
        if inspect.isfunction(each) or inspect.isclass(each):
            assert each.__doc__, name


def test_importing_needs_only_numpy():
    listing = "import sys, {}; print(*{{name.partition('.')[0] for name in sys.modules}})"
    with_numpy, with_sheath = (set(run([sys.executable, "-c", listing.format(name)]).split())
                               for name in ("numpy", "sheath"))
    assert with_sheath - with_numpy - sys.stdlib_module_names == {"sheath"}
