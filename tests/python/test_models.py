"""The models, by identities that an argument passed in the wrong way would break."""
import pickle

import numpy as np
import pytest
from pytest import approx
from scipy.constants import Boltzmann, e, epsilon_0
from scipy.integrate import quad
from walls import CYLINDER, SWEEP

import sheath

PLANE = dict(temperature_ratio=10, phi_wall=-2.57, gamma=3)


def test_the_readmes_sheath():
    solution = sheath.paper(**CYLINDER)
    assert (solution.mach, solution.distance_min) == approx((1.8894121, 0.9745523), abs=1e-7)
    assert (solution.model, solution.geometry) == ("paper", "cylindrical")
    assert solution.point(solution.distance_min).phi == approx(-3.07)
    assert solution.context.residual(solution.trial()).total < 1e-6
    assert solution.context.residual(solution.trial(), phi_end=-2).phi_term == 2


@pytest.mark.parametrize("solve", [lambda: sheath.paper(**PLANE),
                                   lambda: sheath.kinetic(temperature_ratio=10, emission=0.3)])
def test_a_planar_profile_follows_from_the_pure_functions(solve):
    context, profile = solve().context, solve().profile([[0.5, 1], [2, 4]])
    assert np.array(context.densities(profile.phi)) == approx(np.array(profile[2:]))
    assert context.first_integral(profile.phi) == approx(profile.slope**2 / 2)


def test_the_walls_side_of_a_minimum_holds_more_emitted_electrons():
    solution = sheath.kinetic(temperature_ratio=10, emission=8, phi_wall=-2.57)
    at_wall = solution.point(0).n_emitted
    assert solution.context.densities(-2.57, "wall").n_emitted == approx(at_wall)
    assert solution.context.densities(-2.57).n_emitted < at_wall


def test_a_context_needs_no_sheath():
    inputs = PLANE | {"gamma": 1e6}
    with pytest.raises(sheath.NoSheathError):
        sheath.paper(**inputs)
    emitted, plasma, ion = sheath.paper_context(**inputs).densities(0)
    assert emitted + plasma == approx(1) and np.isnan(ion)
    assert sheath.paper_context(**inputs).conditions().mach_flat == np.inf
    assert sheath.paper_context(**inputs, mach=2).densities(-1).n_ion == approx(1.5**-0.5)


def test_the_papers_formulas():
    context = sheath.paper_context(**CYLINDER, mach=2)
    assert context.factor("ne0") == approx(1 / (1 / 9 + context.factor("g")))
    currents = context.currents(2, 6e-26)
    assert currents.escaping_a_m / currents.plasma_a_m == approx(9)
    assert context.density_from_radius(2, 1e-3) == approx(epsilon_0 * 2 / e * (50 / 1e-3)**2)
    kelvin = 0.2 * e / Boltzmann
    escaping = 6e5 * kelvin**2 * np.exp(-3 / 0.2 - 0.5 * 10)
    assert context.density_from_richardson(2, 3, 6e5) * currents.escaping_a_m == approx(escaping)


def test_the_initial_value_solver_retraces_a_sheath():
    solution = sheath.paper(**PLANE, mach=1.5)
    retraced = solution.context.integrate(solution.slope_wall, 3, tolerance=1e-10)
    assert retraced.length == 3
    assert retraced.point(3).phi == approx(solution.point(3).phi, abs=1e-6)
    assert solution.context.integrate(10, 3).end_reason == "ions_reflected"


def test_a_sweep_has_a_row_for_each_depth():
    gamma, depth = [3, 6, 1000], [0, 0.3]
    sweep = sheath.paper_sweep(gamma, depth, **SWEEP, electron_temperature_ev=2, ion_mass_kg=6e-26)
    assert set(sweep.status.flat) == {"ok", "no_sheath"}
    for row, column in np.ndindex(2, 3):
        try:
            one = sheath.paper(**SWEEP, gamma=gamma[column], phi_vc=-2.57 - depth[row])
        except sheath.NoSheathError as error:
            assert sweep.reason[row, column] == error.reason and np.isnan(sweep.mach[row, column])
            continue
        assert (sweep.mach[row, column], sweep.slope_wall[row, column]) == approx(
            (one.mach, one.slope_wall))
        assert sweep.net_current_a_m[row, column] == approx(
            one.context.currents(2, 6e-26).net_a_m, rel=1e-6, abs=0)
    assert np.isnan(sheath.paper_sweep(gamma, 0, **SWEEP).net_current_a_m).tolist() == [True] * 3


def test_the_kinetic_emission_limit():
    limit = sheath.kinetic_emission_limit(temperature_ratio=10)
    shapes = [sheath.kinetic(temperature_ratio=10, emission=share * limit).shape
              for share in (0.999, 1.001)]
    assert shapes == ["ion_sheath", "virtual_cathode"]


def test_a_distribution_integrates_to_its_density():
    solution = sheath.kinetic(phi_wall=-2, ion_species=[(0.75, 1, 1836, 1), (0.25, 1, 3672, 1)])
    plasma = solution.distribution("plasma", 1.5)
    assert quad(plasma.values, -12, plasma.velocity_max)[0] == approx(solution.point(1.5).n_plasma)
    assert solution.distribution(1, 1e3).density == approx(0.25, 1e-3)
    with pytest.raises(ValueError, match="did you mean 'plasma'"):
        solution.distribution("plasmas", 0)


def test_a_run_is_set_up_and_compared():
    solution = sheath.kinetic(phi_wall=-3)
    setup = solution.run_setup(-0.5)
    assert solution.point(setup.length).phi == approx(-0.5)
    found = solution.compare([0, setup.length], [-3, -0.25])
    assert (found.max_error, found.distance_max_error) == approx((0.25, setup.length))


def test_an_empty_spherical_gap_has_laplaces_potential():
    solution = sheath.orbit(geometry="spherical", ions="none", radius=1, gap=3, phi_wall=-1,
                            temperature_ratio=10, emission=1e-9)
    radius = np.linspace(1, 4, 7)
    assert solution.profile(radius - 1).phi == approx(-(4 / radius - 1) / 3, abs=1e-4)
    with pytest.raises(ValueError, match="distance"):
        solution.profile(5)


def test_a_small_grain_floats_as_orbit_limited_theory_says():
    grain = sheath.orbit(geometry="spherical", radius=1e-3, ion_temperature=1, mass_ratio=1836)
    assert np.exp(grain.phi_wall) == approx((1 - grain.phi_wall) / np.sqrt(1836), 1e-3)


def test_only_walls_broadcast():
    with pytest.raises(ValueError, match="emission must be one value"):
        sheath.kinetic(temperature_ratio=10, emission=[1, 2])


def test_the_library_names_itself():
    assert sheath.library_version() == sheath.__version__
    assert sheath.simd_name() in ("portable", "avx2", "avx512")


def test_a_normal_field_is_the_kinetic_model():
    wall = dict(temperature_ratio=10, phi_wall=-3, mach=1.5)
    heard = []
    field = sheath.magnetised(**wall, gyroradius=1, progress=lambda *counts: heard.append(counts))
    assert heard[-1] == (100, 100)
    assert field.point(2).phi == approx(sheath.kinetic(**wall).point(2).phi, abs=0.01)
    # Closed forms: a cold beam keeps its energy and its flux, and an electron climbs the drop.
    assert field.quantity("ion_speed", 1) == approx((2.25 - 2 * field.point(1).phi)**0.5,
                                                    0.01)
    assert field.impacts()[41, 0] == 1
    assert field.cutoff([0, 2]) == approx(6**0.5, 1e-3)
    assert sheath.magnetised_emission_limit(**wall, gyroradius=1) == approx(
        sheath.kinetic_emission_limit(**wall), 0.02)
    assert pickle.loads(pickle.dumps(field)).phi_min == field.phi_min


def test_a_slab_has_selfs_flux_and_a_limit():
    slab = dict(half_width=100, mass_ratio=1836.15, electrons="boltzmann", temperature_ratio=10)
    assert sheath.slab(**slab).flux_ion == approx(0.5342, abs=2e-4)
    slab["ion_temperature"] = 0.1
    limit = sheath.slab_emission_limit(**slab)
    assert 0 < sheath.slab(**slab, emission=0.999 * limit).slope_wall < 0.03
