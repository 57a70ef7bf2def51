"""Problems that several tests solve."""
import sheath

LEADING_EDGE = dict(density_per_m3=1e19, electron_temperature_ev=1.75, work_function_ev=3.0,
                    ion_mass_kg=30 * sheath.DALTON_KG, wall_temperature_kelvin=2000)
PROBE = dict(geometry="cylindrical", radius_m=1e-4, density_per_m3=1e16, electron_temperature_ev=2,
             ion_mass_kg=40 * sheath.DALTON_KG, ion_temperature_ev=0.1)
# In a substorm. It can float at three potentials.
SPACECRAFT = dict(geometry="spherical", radius_m=1, density_per_m3=1e6, electron_temperature_ev=200,
                  ion_mass_kg=sheath.DALTON_KG, ion_temperature_ev=3000, hot_share=0.13,
                  hot_temperature_ev=2e4, secondary_temperature_ev=2,
                  yield_energies_ev=[0, 100, 300, 1000, 3000, 1e4, 3e4],
                  yield_values=[0, 2.3, 3, 1.9, 0.6, 0.1, 0])
# The README's example.
CYLINDER = dict(geometry="cylindrical", radius=50, temperature_ratio=10, phi_wall=-2.57,
                phi_vc=-3.07, gamma=9)
SWEEP = dict(geometry="cylindrical", radius=5000, temperature_ratio=10, phi_wall=-2.57)


def edge(**changes):
    return sheath.wall(**LEADING_EDGE | changes)
