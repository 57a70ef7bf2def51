"""Arrays of walls, against one call for each wall."""
from decimal import Decimal
from fractions import Fraction

import numpy as np
import pytest
from pytest import approx
from walls import LEADING_EDGE, PROBE, edge

import sheath

GRID = -np.arange(2.0, 26.0).reshape(2, 3, 4)


@pytest.mark.parametrize("bias", [
    GRID, np.asfortranarray(GRID), GRID.transpose(2, 0, 1), GRID[::-1, :, ::2], GRID.tolist(),
    np.broadcast_to(-3.0, (2, 2)), GRID[0].astype(">f8"), GRID[0].astype(np.float16),
    GRID[0].astype(np.longdouble), GRID[0].astype(np.int8), range(-5, -2), [-3],
    [Fraction(-7, 2), Decimal(-3)], np.empty((0, 3))], ids=lambda bias: type(bias).__name__)
def test_any_shape_order_and_type(bias):
    result = edge(bias_v=bias)
    expected = np.array(bias, float)
    assert result.status.shape == result.regime.shape == expected.shape
    assert result.species_energy_ev.shape == (*expected.shape, 16)
    assert result.potential_wall_v == approx(expected)
    for index in np.ndindex(expected.shape):
        assert result.net_a_per_m2[index] == approx(edge(bias_v=expected[index]).net_a_per_m2)


def test_numbers_words_and_switches_broadcast_together():
    kelvin, electrons, schottky = [1800, 2000, 2200], ["kinetic", "boltzmann"], [False, True]
    result = edge(wall_temperature_kelvin=kelvin, electrons=np.array(electrons)[:, None],
                  schottky=np.reshape(schottky, (2, 1, 1)))
    for i, j, k in np.ndindex(2, 2, 3):
        single = edge(wall_temperature_kelvin=kelvin[k], electrons=electrons[j],
                      schottky=schottky[i])
        assert result.cooling_w_per_m2[i, j, k] == approx(single.cooling_w_per_m2)
        assert result.shape[i, j, k] == single.shape


def test_an_array_without_dimensions_is_one_wall():
    assert edge(bias_v=np.array(-3)).net_a_per_m2 == edge(bias_v=np.float32(-3)).net_a_per_m2
    with pytest.raises(sheath.NoSheathError):
        edge(mach=np.array(0.5))


@pytest.mark.parametrize("options", [{}, {"tolerance": 1e-6}])
def test_failed_walls_are_nan_with_a_status(options):
    result = edge(mach=np.ma.array([[2, 0.5], [-1, 2]], mask=[[0, 0], [0, 1]]), **options)
    assert result.status.tolist() == [["ok", "no_sheath"], ["bad_argument"] * 2]
    assert result.reason.tolist() == [["none", "below_bohm"], ["none"] * 2]
    assert result.regime.tolist() == [["temperature_limited", ""], ["", ""]]
    assert np.array_equal(np.isnan(result.potential_wall_v), ~result.ok)
    assert np.isnan(result.species_energy_ev[0, 1]).all()
    assert result.mach[0, 0] == approx(2)
    assert result.message[0, 0] == "" and "mach = -1" in result.message[1, 0]
    assert (result[0, 1].status, result[0, 1].shape) == ("no_sheath", "")
    with pytest.raises(sheath.NoSheathError):
        result[0, 1].profile(0)


@pytest.mark.parametrize("function", [sheath.wall, sheath.wall_emission_limit])
def test_an_array_that_is_refused_whole_says_why(function):
    with pytest.warns(sheath.CautionWarning, match="every wall was refused.*ion_mass_kg"):
        function(**LEADING_EDGE | {"ion_mass_kg": 30}, bias_v=[-1, -2])


def test_each_caution_is_given_once():
    with pytest.warns(sheath.CautionWarning) as caught:
        result = edge(richardson_a_per_m2_k2=[6e5, 60, 120])
    assert len(caught) == 1
    assert result.cautions.tolist() == [(), ("richardson_units",), ("richardson_units",)]


def test_indexing_picks_walls_with_the_inputs_that_they_had():
    bias = GRID[0].copy()
    result = edge(bias_v=bias, wall_temperature_kelvin=[[1800], [1900], [2000]])
    bias[:] = 0
    assert (len(result), len(result[0])) == (3, 4)
    assert result[1, -1].profile(0).potential_v == approx(GRID[0, 1, -1])
    assert result[:, 0].potential_wall_v == approx(GRID[0, :, 0])
    assert [each.profile(0).potential_v for each in result[GRID[0] < -11]] == approx([-12, -13])
    with pytest.raises(ValueError, match="index"):
        result.profile(0)


def test_every_wall_has_the_mixture_and_the_table():
    inputs = dict(ion_mass_kg=None, ion_species=[(0.7, 1, 5e-26), (0.3, 2, 2e-26)],
                  yield_energies_ev=[0, 10], yield_values=[0, 1], secondary_temperature_ev=1)
    assert edge(**inputs, bias_v=[-4, -8]).net_a_per_m2 == approx(
        [edge(**inputs, bias_v=bias).net_a_per_m2 for bias in (-4, -8)])


def test_curved_walls_take_a_tolerance():
    loose, tight = (sheath.wall(**PROBE, bias_v=[-9, -8], tolerance=each) for each in (None, 1e-6))
    assert tight.net_a_per_m2 == approx(loose.net_a_per_m2, 1e-2)
    assert np.all(tight.error_estimate_v <= 1e-6 * tight.potential_unit_v)


def test_threads_change_no_bit():
    one, two = (sheath.wall(**LEADING_EDGE, bias_v=np.linspace(-20, -1, 2000), threads=count)
                for count in (1, 2))
    assert np.array_equal(one.net_a_per_m2, two.net_a_per_m2)
    with pytest.raises(ValueError, match="threads"):
        edge(bias_v=[-3], threads=-1)
