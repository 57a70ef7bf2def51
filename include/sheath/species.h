/** The kinds of particle that the kinetic and orbit models share. */
#ifndef SHEATH_SPECIES_H
#define SHEATH_SPECIES_H

#include <sheath/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/** The most ion species in a mixture. */
#define SHEATH_MAX_IONS 16

/** The most points in a table of secondary yields. */
#define SHEATH_MAX_YIELDS 128

/** One ion species of a mixture. In an array, every element has the same `size`. */
typedef struct sheath_ion {
    /** The size of this struct, set by the caller [bytes]. */
    size_t size;
    /** Its share of the ions' charge density n0. The shares must add up to 1 within 2%, and are
     * then scaled to add up exactly [1; 0 to 1]. */
    double share;
    /** Its charge; by default 1 [e; 0.01 to 1000]. */
    double charge;
    /** Its mass over the electron's [1; 1 to 1e12]. */
    double mass_ratio;
    /** Its temperature; zero makes it a cold beam [Te; 1e-12 to 1e4]. */
    double temperature;
} sheath_ion;

#ifdef __cplusplus
}
#endif
#endif
