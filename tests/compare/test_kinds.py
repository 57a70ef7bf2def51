"""Layouts that other programs write, and files without positions. The sheath is known_sheath's."""
import gzip
import io
import zipfile

import h5py
import numpy as np
import pytest
from known_sheath import DEBYE, OPTIONS, PHI, TE, X

import sheath
from sheath.verify import text

CELL = f"--cell-size {X[1]!r}"
MATRIX = np.outer(PHI, [1.01, 0.99, 1])


def rows(*columns, separator=" "):
    return "".join(separator.join(map(repr, row)) + "\n" for row in zip(*columns))


def saved(save, *arrays, **named):
    save(content := io.BytesIO(), *arrays, **named)
    return content.getvalue()


def hdf5(stream, block=0, **datasets):
    with h5py.File(stream, "w", userblock_size=block) as file:
        for name, (values, attributes) in datasets.items():
            file.create_dataset(f"out/{name}", data=values).attrs.update(attributes)


def tecplot(*zones):
    return 'VARIABLES="x","phi"\n' + "".join(
        f"ZONE I={len(X)} {settings}\n{rows(*np.transpose(values))}" for settings, *values in zones)


READ = {
    "a length unit": ("% Length unit: mm\n% x    V (V)\n" + rows(1e3 * X, PHI), ""),
    "the same in CSV": ("% Dimension,1\n% Length unit,cm\n% x,V (V)\n"
                        + rows(100 * X, PHI, separator=","), ""),
    "saved with semicolons": ("% Length unit;cm\n% x;V (V)\n"
                              + rows(100 * X, PHI, separator=";"), ""),
    "saved with tabs": ("% Length unit\tcm\n% x\tV (V)\n" + rows(100 * X, PHI, separator="\t"), ""),
    "saved with quotes": ('"% Length unit","cm"\n"% x","V (V)"\n'
                          + rows(100 * X, PHI, separator=","), ""),
    "at a time": ("% x     V (V) @ t=1E-6\n" + rows(X, PHI), ""),
    "blocks": (f"# x phi\n{rows(X, PHI)}\n\n# x Te\n{rows(X, 3 + X)}# x phi\n{rows(X, PHI)}", ""),
    "curves": (f"# ne\n{rows(X, 3 + X)}# phi\n{rows(X, PHI)}# Te [eV]\n{rows(X, 3 + X)}", ""),
    "pandas": ("0,1\n" + rows(X, PHI, separator=","), ""),
    "pandas with tabs": ("0\t1\n" + rows(X, PHI, separator="\t"), ""),
    "pandas with semicolons": ("0;1\n" + rows(X, PHI, separator=";"), ""),
    "a minus": ("# x/lambda_D  -e*phi/kTe\n" + rows(X / DEBYE, -PHI / TE), ""),
    "signed units": (rows(X / 2.5e-3, PHI / -4), "--x-unit 2.5e-3 --phi-unit -4"),
    "silent blocks": (tecplot(("", X, PHI)), ""),
    "a column": (rows(PHI), CELL),
    "a named column": ("phi [kV]\n" + rows(PHI / 1000), CELL),
    "a row": (rows(*PHI[:, None]), CELL),
    "an index": (rows(range(len(X)), 0 * X, PHI), CELL),
    "columns of snapshots": (rows(*MATRIX.T), CELL),
    "rows of snapshots": (rows(*MATRIX), CELL),
    "gzip": (gzip.compress(("x phi\n" + rows(X, PHI)).encode()), ""),
    "npy": (saved(np.save, MATRIX), CELL),
    "npy of columns": (saved(np.save, np.transpose([X, PHI])), "--x-column 1 --phi-column 2"),
    "npz": (saved(np.savez_compressed, x_mm=1e3 * X, phi=MATRIX.T, ne=X), ""),
    "npz by name": (gzip.compress(saved(np.savez, a=X, b=PHI)), "--dataset b --x-column a"),
    "a user block": (saved(hdf5, 1024, phi=(PHI, {})), CELL),
    "NetCDF": (saved(hdf5, z=(100 * X, {"units": "cm"}), u=(PHI / 2, {"scale_factor": 2})),
               "--dataset out/u"),
}
REFUSED = {
    "an energy": ("% x    plas.ebar (V)\n" + rows(X, PHI), "", "--phi-column"),
    "a time": ("# t phi\n" + rows(X, PHI), "", "--x-column"),
    "no potential's block": ("# Te\n" + rows(X, PHI), "", "--phi-column"),
    "no positions": (rows(PHI), "", "--cell-size"),
    "another column": ("Te\n" + rows(PHI), CELL, "--phi-column"),
    "an index and two more": (rows(range(len(X)), PHI, PHI**2), CELL, "--phi-column"),
    "a pickle": (saved(np.save, np.array([{}] * 3)), CELL, "real numbers"),
    "unnamed datasets": (saved(np.savez, a=X, b=PHI), "", "--dataset with one of: a (101,), b"),
    "a cut archive": (saved(np.savez, phi=PHI)[:200], CELL, "no sound"),
    "a cut gzip": (gzip.compress(rows(X, PHI).encode())[:99], "", "no sound"),
}


@pytest.fixture
def run(compare, tmp_path):
    def on(content, options):
        (tmp_path / "run").write_bytes(content if isinstance(content, bytes) else content.encode())
        return compare(tmp_path / "run", OPTIONS, options)
    return on


@pytest.mark.parametrize("kind", READ)
def test_it_is_read(run, kind):
    outcome = run(*READ[kind])
    assert outcome.status == 0, outcome.messages
    assert outcome["max_error"] < 1e-7


@pytest.mark.parametrize("kind", REFUSED)
def test_it_is_refused(run, kind):
    content, options, words = REFUSED[kind]
    outcome = run(content, options)
    assert outcome.status == 2 and words in outcome.messages


def test_a_zone_shares_from_the_one_that_it_names(read):
    block = "DATAPACKING=BLOCK"
    zones = read(tecplot((block, X, PHI), (block, 2 * X, PHI),
                         (block + " VARSHARELIST=([1]=1)", PHI)))
    assert list(zones[2].x) == list(X)


def test_kilovolts_get_a_caution(run):
    assert "--phi-unit" in run(rows(PHI / 1000), CELL).messages


def test_adios_says_how_to_get_hdf5(compare, tmp_path):
    (tmp_path / "run.bp5").mkdir()
    assert "openpmd_backend = h5" in compare(tmp_path / "run.bp5", OPTIONS).messages


def test_limits_hold_after_unpacking(run, monkeypatch):
    header = {"descr": "<f8", "fortran_order": False, "shape": (10**6, 10**6)}
    with zipfile.ZipFile(archive := io.BytesIO(), "w") as file:
        file.writestr("phi.npy", saved(np.lib.format.write_array_header_1_0, header))
    assert "at most" in run(archive.getvalue(), CELL).messages
    monkeypatch.setattr(text, "MAX_TEXT_BYTES", 1000)
    assert "at most" in run(gzip.compress(b"0 0\n" * 300), "").messages


@pytest.mark.parametrize("options, cautioned", [("", True), ("--source uniform", False)])
def test_two_walls_are_a_slab(compare, write, options, cautioned):
    slab = sheath.wall(density_per_m3=1e19, electron_temperature_ev=1.75, half_width_m=1e-4,
                       ion_mass_kg=30.006 * sheath.DALTON_KG)
    x = np.linspace(-1e-4, 1e-4, 201)
    outcome = compare(write(x, slab.profile(1e-4 - abs(x)).potential_v + 7), "--emitted-current 0",
                      options)
    assert outcome.keys["model"] == "slab" and outcome["max_error"] < 1e-7
    assert ("taken as a slab" in outcome.messages) == cautioned


def test_a_slab_in_the_wrong_unit_names_the_file(compare, write):
    outcome = compare(write(X / DEBYE * 1e3, PHI), "--source uniform --emitted-current 0")
    assert outcome.status == 2
    assert "run.csv" in outcome.messages and "--x-unit" in outcome.messages
