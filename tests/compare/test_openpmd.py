"""openPMD meshes. The standard puts point i at (offset + (i + position) spacing) gridUnitSI."""
import sys

import h5py
import known_sheath as known
import numpy as np
import pytest
from numpy.testing import assert_allclose

from sheath.verify.files import read_snapshots
from sheath.verify.snapshot import Choices, InputError

MESH = {"geometry": np.bytes_("cartesian"), "axisLabels": [b"z"], "dataOrder": np.bytes_("C"),
        "gridSpacing": [2.0], "gridGlobalOffset": [10.0], "gridUnitSI": 1e-3, "position": [0.5],
        "unitSI": 100.0, "unitDimension": [2.0, 1, -3, -1, 0, 0, 0]}
VALUES = np.array([-3.0, -1, 0])
TWO_AXES = {"axisLabels": [b"x", b"z"], "gridSpacing": [7.0, 2], "gridGlobalOffset": [0.0, 10],
            "position": [0, 0.5]}


@pytest.fixture
def series(tmp_path):
    def write(records, version="1.1.0", **changes):
        """A record that is one number is written as a constant."""
        with h5py.File(tmp_path / "run.h5", "w") as file:
            file.attrs.update(openPMD=np.bytes_(version), basePath=np.bytes_("/data/%T/"),
                              meshesPath=np.bytes_("fields/"))
            for key, values in records.items():
                path = "data/{}/fields/{}".format(*key)
                if np.ndim(values):
                    file[path] = values
                else:
                    file.create_group(path).attrs.update(value=values, shape=[3])
                file[path].attrs.update({name: value for name, value in (MESH | changes).items()
                                         if value is not None})
        return tmp_path / "run.h5"
    return write


def read(path, **choices):
    return list(read_snapshots(str(path), Choices(**choices)))


@pytest.mark.parametrize("shape, changes", [
    ((3,), {}),
    ((1, 3), TWO_AXES),
    ((3, 1), TWO_AXES | {"dataOrder": "F"}),
    ((1, 3), TWO_AXES | {"version": "2.0.0", "gridUnitSI": [1, 1e-3]}),
    ((1, 1, 3), TWO_AXES | {"geometry": "thetaMode"}),
])
def test_the_grid_follows_from_the_attributes(series, shape, changes):
    (found,) = read(series({(1, "phi"): VALUES.reshape(shape)}, **changes))
    assert_allclose(found.x, [0.011, 0.013, 0.015])
    assert_allclose(found.phi, [-300, -100, 0])
    assert_allclose(found.bounds, [0.010, 0.016])
    assert found.layout.x_column == "axis z"


def test_iterations_go_by_number_and_may_be_constant(series):
    found = read(series({(10, "u"): 2 * VALUES, (9, "u"): VALUES, (0, "u"): 0.5}))
    assert [it.phi[0] for it in found] == [50, -300, -600]


def test_two_potentials_need_a_name(series):
    path = series({(1, "phi_a"): VALUES, (1, "phi_b"): 2 * VALUES})
    with pytest.raises(InputError, match="phi_a, phi_b.*--phi-column"):
        read(path)
    assert read(path, phi_column="phi_b")[0].phi[0] == -600


@pytest.mark.parametrize("name, values, changes, complaint", [
    ("rho", VALUES, {"unitDimension": [-3.0, 0, 1, 1, 0, 0, 0]}, "no mesh is a potential.*rho"),
    ("phi", VALUES, {"unitDimension": [1.0, 1, -3, -1, 0, 0, 0]}, "not that of volts"),
    ("phi", np.ones((3, 3)), TWO_AXES, "not one-dimensional"),
    ("phi", VALUES, {"version": "3.0.0"}, "openPMD 3.0.0"),
    ("phi", VALUES, {"gridSpacing": None}, "gridSpacing is missing"),
    ("phi", VALUES, {"gridUnitDimension": [0.0, 0, 1, 0, 0, 0, 0]}, "not a length"),
    ("phi", [0, np.nan, 1], {}, "/data/1/fields/phi, point 1: the potential is nan"),
])
def test_refusal(series, name, values, changes, complaint):
    with pytest.raises(InputError, match=complaint):
        read(series({(1, name): values}, **changes))


def test_a_file_that_was_cut_short(series):
    path = series({(1, "phi"): VALUES})
    path.write_bytes(path.read_bytes()[:900])
    with pytest.raises(InputError, match="no sound openPMD file"):
        read(path)


def test_without_h5py(series, monkeypatch):
    path = series({(1, "phi"): VALUES})
    monkeypatch.setitem(sys.modules, "h5py", None)
    with pytest.raises(InputError, match="pip install h5py"):
        read(path)


def test_the_wall_is_at_the_edge_of_a_staggered_mesh(series, compare):
    cell = known.LENGTH / 50
    phi = known.potential((np.arange(50) + 0.5) * cell)[::-1]
    outcome = compare(series({(1, "phi"): phi / 100}, gridSpacing=[cell * 1000]), known.OPTIONS)
    assert outcome["wall_position_m"] == pytest.approx(0.01 + known.LENGTH)
    assert outcome["max_error"] < 1e-7
