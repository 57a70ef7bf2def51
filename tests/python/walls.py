"""Problems that several tests solve."""
import sheath

LEADING_EDGE = dict(density_per_m3=1e19, electron_temperature_ev=1.75, work_function_ev=3.0,
                    ion_mass_kg=30 * sheath.DALTON_KG, wall_temperature_kelvin=2000)
PROBE = dict(geometry="cylindrical", radius_m=1e-4, density_per_m3=1e16, electron_temperature_ev=2,
             ion_mass_kg=40 * sheath.DALTON_KG, ion_temperature_ev=0.1)
# The README's example.
CYLINDER = dict(geometry="cylindrical", radius=50, temperature_ratio=10, phi_wall=-2.57,
                phi_vc=-3.07, gamma=9)
SWEEP = dict(geometry="cylindrical", radius=5000, temperature_ratio=10, phi_wall=-2.57)


def edge(**changes):
    return sheath.wall(**LEADING_EDGE | changes)
