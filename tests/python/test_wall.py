"""One wall, against closed forms."""
import pickle

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from scipy.constants import Boltzmann, e, epsilon_0, m_e, m_u
from walls import LEADING_EDGE, PROBE, SPACECRAFT, edge

import sheath

COLD = dict(wall_temperature_kelvin=None, work_function_ev=None)
CLASSIC = dict(electrons="boltzmann", mach=1, **COLD)


def test_a_cold_wall_floats_at_the_textbook_potential():
    result = edge(**CLASSIC)
    assert result.potential_wall_v == approx(1.75 / 2 * np.log(2 * np.pi * m_e / (30 * m_u)), 1e-8)
    assert result.debye_length_m == approx(np.sqrt(epsilon_0 * 1.75 / (1e19 * e)), 1e-8)
    assert (result.status, result.reason, result.message) == ("ok", "none", "")
    assert (result.shape, result.regime, result.model) == (
        "ion_sheath", "temperature_limited", "kinetic")
    assert type(result.mach) is float and result.other_branch is False and result.cautions == ()
    assert sheath.DALTON_KG == approx(m_u, rel=1e-8, abs=0)


def test_the_profile_is_in_si_units_and_keeps_its_shape():
    result = edge(**CLASSIC)
    distance = np.linspace(0, 2e-5, 12).reshape(3, 4).T
    profile = result.profile(distance)
    assert profile.potential_v[0, 0] == approx(result.potential_wall_v)
    assert profile.field_v_per_m[0, 0] == approx(result.field_wall_v_per_m)
    assert profile.plasma_per_m3 == approx(1e19 * np.exp(profile.potential_v / 1.75))
    assert profile.ion_per_m3 == approx(1e19 / np.sqrt(1 - 2 * profile.potential_v / 1.75))
    assert result.profile(distance[1, 2]).potential_v == approx(profile.potential_v[1, 2], 1e-12)
    assert result.solution.phi_wall * result.potential_unit_v == approx(result.potential_wall_v)


def test_the_condition_follows_from_what_is_given():
    assert edge(bias_v=-7).potential_wall_v == approx(-7)
    assert edge(net_current_a_per_m2=500).net_a_per_m2 == approx(500)
    assert edge(wall="floating").as_dict()["mach"] == edge().mach
    with pytest.raises(ValueError, match="bias_v"):
        edge(wall="floating", bias_v=-7)


def test_a_given_zero_means_zero():
    richardson = 1.20173e6 * 2000**2 * np.exp(-3 * e / (Boltzmann * 2000))
    assert edge().emitted_a_per_m2 == approx(richardson, 1e-5)
    assert edge(emitted_current_a_per_m2=[0, 10]).emitted_a_per_m2 == approx([0, 10])
    cold, flagged, warm = (sheath.wall(**PROBE | ions).potential_wall_v for ions in (
        {"ion_temperature_ev": 0}, {"ion_temperature_ev": None, "cold_ions": True},
        {"ion_temperature_ev": None}))
    assert cold == flagged != warm


@pytest.mark.parametrize("halves", [
    [(0.5, 1, 30 * m_u, 0.5)] * 2, np.array([[0.5, 1, 30 * m_u, 0.5]] * 2),
    [dict(share=0.5, mass_kg=30 * m_u, temperature_ev=0.5)] * 2])
def test_two_equal_halves_are_one_species(halves):
    whole, mixed = edge(ion_temperature_ev=0.5), edge(ion_mass_kg=None, ion_species=halves)
    assert mixed.potential_wall_v == approx(whole.potential_wall_v)
    half = whole.ion_a_per_m2 / e / 2
    assert mixed.species_flux_per_m2_s[:3] == approx([half, half, 0])


def test_a_flat_table_is_a_constant_yield():
    table = edge(yield_energies_ev=range(3), yield_values=(0.5,) * 3, secondary_temperature_ev=1)
    constant = edge(secondary_yield=0.5, secondary_temperature_ev=1)
    assert table.secondary_a_per_m2 == approx(constant.secondary_a_per_m2)
    assert table.secondary_a_per_m2 > 0


def test_the_field_vanishes_at_the_emission_limit():
    limit = sheath.wall_emission_limit(**LEADING_EDGE)
    shapes = edge(emitted_current_a_per_m2=[0.999 * limit, 1.001 * limit]).shape
    assert list(shapes) == ["ion_sheath", "virtual_cathode"]
    limits = sheath.wall_emission_limit(**LEADING_EDGE | {"density_per_m3": [[1e19], [2e19], [-1]]})
    assert limits == approx(np.array([[limit], [2 * limit], [np.nan]]), nan_ok=True)


def test_failures_carry_their_reason():
    with pytest.raises(sheath.NoSheathError, match="Bohm") as caught:
        edge(mach=0.5)
    assert (caught.value.status, caught.value.reason) == ("no_sheath", "below_bohm")
    assert not isinstance(caught.value, ValueError)


@pytest.mark.parametrize("changes, complaint", [
    ({"density_per_m3": -1}, "density_per_m3 = -1"),
    ({"density_per_m3": np.nan}, "density_per_m3"),
    ({"density_per_m3": "1e19"}, "density_per_m3 must be a real number"),
    ({"density_per_m3": 1j}, "real number"),
    ({"density_per_m3": 10**400}, "real number"),
    ({"density_per_m3": [[1, 2], [3]]}, "real number"),
    ({"density_per_m3": type("Quantity", (float,), {"unit": "cm-3"})(1e13)}, "carries a unit"),
    ({"geometry": "sphere"}, "did you mean 'spherical'"),
    ({"geometry": 2}, "not one of 'cartesian'"),
    ({"schottky": "off"}, "True or False"),
    ({"schottky": 0.5}, "whole number"),
    ({"max_steps": 2**32 + 5}, "too large"),
    ({"max_steps": [100, 200]}, "max_steps must be one value"),
    ({"tolerance": 1, "bias_v": -3}, "tolerance = 1"),
    ({"yield_energies_ev": [0, 1], "yield_values": [1]}, "same length"),
    ({"yield_values": [1]}, "same length"),
    ({"yield_values": 1}, "flat list"),
    ({"ion_species": (1, 1, 1e-26)}, "list of dicts or tuples of share, charge"),
    ({"ion_species": {"share": 1}}, "list of dicts"),
    ({"bias_v": [1, 2], "mach": [1, 2, 3]}, r"bias_v \(2,\), mach \(3,\)"),
])
def test_bad_input_is_a_value_error(changes, complaint):
    with pytest.raises(ValueError, match=complaint) as caught:
        edge(**changes)
    assert caught.value.status == "bad_argument"


@pytest.mark.parametrize("changes, nearest", [
    ({"bias": 1}, "bias_v"), ({"density": 1}, "density_per_m3"), ({"shotky": 1}, "schottky"),
    ({"wall_temperature_k": 1}, "wall_temperature_kelvin"),
    ({"electron_temprature_ev": 1}, "electron_temperature_ev"),
    ({"ion_species": [{"mass": 1}]}, "mass_kg")])
def test_a_misspelt_keyword_gets_the_nearest(changes, nearest):
    with pytest.raises(TypeError, match=f"did you mean '{nearest}'"):
        edge(**changes)


def test_cautions_are_warnings_at_the_callers_line():
    with pytest.warns(sheath.CautionWarning) as caught:
        result = sheath.wall(**LEADING_EDGE, richardson_a_per_m2_k2=60, radius_m=1)
    assert result.cautions == ("richardson_units", "radius_ignored")
    assert [each.filename for each in caught] == [__file__] * 2
    assert "Richardson" in str(caught[0].message)


def test_a_mirrored_and_shifted_run_is_compared_in_volts():
    result, distance = edge(), np.linspace(0, 3e-5, 31)
    profile = result.profile(distance)
    volts = profile.potential_v + 100
    volts[3] += 0.35
    found = result.compare(1 - distance, volts, -profile.field_v_per_m,
                           ion_per_m3=profile.ion_per_m3 + 1e16, wall_at="right")
    assert (found.max_error, found.offset_v) == approx((0.2, 100))
    assert found.position_max_error_m == approx(1 - 3e-6, abs=1e-12)
    assert (found.ion_rms_error_per_m3, found.electron_rms_error_per_m3) == approx((1e16, 0))
    assert found.field_max_error_v_per_m < 1e-3
    centres = result.compare(distance[4:], volts[4:], wall_position_m=0, offset_v=99)
    assert centres.rms_error_v == approx(1)
    with pytest.raises(ValueError, match=r"position_m \(31,\), potential_v \(30,\)"):
        result.compare(distance, volts[1:])


def test_a_run_is_set_up_in_si_units():
    result = edge(**COLD)
    run = result.run_setup(-0.5)
    assert result.profile(run.length_m).potential_v == approx(-0.5)
    assert run.species_per_m2_s[0] * e == approx(result.ion_a_per_m2)
    box = edge(**COLD, edge="source", gap_m=2e-4, ion_temperature_ev=1)
    assert (box.run_setup().length_m, box.profile(2e-4).potential_v) == approx((2e-4, 0), abs=1e-9)


def test_each_listed_state_has_its_own_profile():
    with pytest.warns(sheath.CautionWarning, match="another steady state"):
        assert sheath.wall(**SPACECRAFT).cautions == ("several_states",)
    hot = LEADING_EDGE | dict(ion_temperature_ev=1, wall_temperature_kelvin=3000)
    for wall, stable in [(SPACECRAFT, [True, False, True]), (hot, [True, True])]:
        states = pickle.loads(pickle.dumps(sheath.wall_states(**wall)))
        assert states.stable.tolist() == stable
        for state in states:
            assert state.profile(0).potential_v == approx(state.potential_wall_v)
            assert state.solution.shape == state.shape


def test_a_quantity_is_the_profiles():
    slab = edge(half_width_m=1e-4, wall_temperature_kelvin=1000)
    profile = slab.profile([0, 5e-5]).as_dict()
    assert list(slab.quantity("field", [0, 5e-5])) == list(profile["field_v_per_m"])
    assert slab.quantity("ion_speed", 0) * profile["ion_per_m3"][0] == approx(
        slab.species_flux_per_m2_s[0])
    assert slab.run_setup().source_per_m3_s * 1e-4 == approx(slab.species_flux_per_m2_s[0])


def test_a_row_of_walls_and_a_profile_make_tables():
    curve = edge(bias_v=[-9, -6, -3])
    table = curve.as_dict()
    frame = pd.DataFrame(table)
    assert list(frame.potential_wall_v) == approx([-9, -6, -3])
    assert list(frame.species_energy_ev[1]) == list(curve[1].species_energy_ev)
    assert pd.DataFrame(curve[0].profile([0, 1e-6]).as_dict()).potential_v[0] == approx(-9)
    assert pd.Series(curve[0].as_dict()).potential_wall_v == approx(-9)
    energies = table["species_energy_ev"]
    assert energies.shape == np.shape(energies) == curve.species_energy_ev.shape
    assert list((2 * energies)[:, 0]) == list(2 * energies[:, 0])


def test_a_fit_past_the_plasma_potential_hears_one_warning():
    with pytest.warns(sheath.CautionWarning) as heard:
        edge(bias_v=[-2, 3], wall_temperature_kelvin=300)
        edge(bias_v=[np.nan, np.nan])
    assert len(heard) == 1 and "ion_temperature_ev" in str(heard[0].message)
