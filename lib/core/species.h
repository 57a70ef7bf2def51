// Reads the species' fields, which every kind of parameters has, into a problem.
#ifndef SHI_SPECIES_H
#define SHI_SPECIES_H

#include "core/problem.h"

#define SHI_MIN_ION_TEMPERATURE 1e-12
#define SHI_MAX_ION_TEMPERATURE 1e4

// The fields in the caller's units.
typedef struct shi_species_fields {
    const void *ion_species; // of sheath_ion, or of a struct that begins like it
    size_t ion_count;
    double hot_share, hot_temperature;
    double reflection;
    double secondary_yield, secondary_temperature;
    const double *yield_energies, *yield_values;
    size_t yield_count;
    double ion_induced_yield, ion_induced_temperature;
    double photo_flux, photo_temperature;
} shi_species_fields;

// Those of a struct in the models' own units.
#define SHI_SPECIES_FIELDS(p)                                                                      \
    ((shi_species_fields){(p)->ion_species, (p)->ion_count, (p)->hot_share, (p)->hot_temperature,  \
                          (p)->reflection, (p)->secondary_yield, (p)->secondary_temperature,       \
                          (p)->yield_energies, (p)->yield_values, (p)->yield_count,                \
                          (p)->ion_induced_yield, (p)->ion_induced_temperature, (p)->photo_flux,   \
                          (p)->photo_temperature})

// What the caller calls the fields that have a unit, for messages.
typedef struct shi_species_names {
    const char *mass;
    const char *photo_flux;
    const char *energy_suffix;
    size_t ion_size; // of this release's struct for an ion
} shi_species_names;

// The models' units in the caller's.
typedef struct shi_species_units {
    const shi_species_names *names;
    double energy; // Te
    double flux;   // of electrons
    double mass;   // the electron's
} shi_species_units;

extern const shi_species_units shi_model_units;

// Checks the fields and adds them to a problem that has been started. A mixture replaces its ions.
sheath_status shi_species_read(const shi_species_fields *given, const shi_species_units *units,
                               shi_problem *problem, sheath_error *error);

// The fields of a plane's parameters in the models' own units.
typedef struct shi_plane_fields {
    int wall;
    double phi_wall, net_current;
    double emission, temperature_ratio;
    double mass_ratio, ion_temperature;
    shi_species_fields species;
} shi_plane_fields;

#define SHI_PLANE_FIELDS(p)                                                                        \
    ((shi_plane_fields){(p)->wall, (p)->phi_wall, (p)->net_current, (p)->emission,                 \
                        (p)->temperature_ratio, (p)->mass_ratio, (p)->ion_temperature,             \
                        SHI_SPECIES_FIELDS(p)})

// Checks them, and makes a problem of them. Without emission, the wall's temperature is needed only
// `at_limit`.
sheath_status shi_plane_read(const shi_plane_fields *given, bool at_limit, shi_problem *problem,
                             sheath_error *error);

sheath_status shi_check_temperature_ratio(double ratio, sheath_error *error);

// Checks how electrons and ions enter.
sheath_status shi_check_entrance(int electrons, int edge, double mach, sheath_error *error);

// Copies one element of a caller's array of ions, as shi_sized_read does.
sheath_status shi_species_element(const void *array, size_t index, void *local, size_t local_size,
                                  sheath_error *error);

#endif
