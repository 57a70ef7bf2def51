// Mathematical constants, and physical ones from CODATA 2018.
#ifndef SHI_CONSTANTS_H
#define SHI_CONSTANTS_H

#define SHI_PI 3.14159265358979323846
#define SHI_SQRT_PI 1.77245385090551602730
#define SHI_SQRT_TWO_PI 2.50662827463100050242

#define SHI_CHARGE_C 1.602176634e-19
#define SHI_BOLTZMANN_J_PER_K 1.380649e-23
#define SHI_PLANCK_J_S 6.62607015e-34
#define SHI_ELECTRON_MASS_KG 9.1093837015e-31
#define SHI_PERMITTIVITY_F_PER_M 8.8541878128e-12

#define SHI_KELVIN_PER_EV (SHI_CHARGE_C / SHI_BOLTZMANN_J_PER_K)

// Richardson's constant for free electrons, 4 pi me k^2 e / h^3.
#define SHI_RICHARDSON_A_PER_M2_K2                                                                 \
    (4 * SHI_PI * SHI_ELECTRON_MASS_KG * SHI_BOLTZMANN_J_PER_K * SHI_BOLTZMANN_J_PER_K *           \
     SHI_CHARGE_C / (SHI_PLANCK_J_S * SHI_PLANCK_J_S * SHI_PLANCK_J_S))

// Multiples of these fill the unit interval evenly, and are unlike each other.
#define SHI_GOLDEN_STEP 0.6180339887498949
#define SHI_PLASTIC_STEP 0.7548776662466927

#endif
