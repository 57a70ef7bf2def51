// The options for species and for the sheath edge, which several programs share.
#ifndef CLI_SPECIES_H
#define CLI_SPECIES_H

#include "cli.h"

// Entries for a table of options, given the names of its units.
// clang-format off
#define CLI_SPECIES_OPTIONS(energy, mass, flux)                                                    \
    {"ion", NULL, "SHARE:CHARGE:MASS:T, repeated for a mixture [1, e, " mass ", " energy "]", NULL},\
    {"hot-electrons", NULL, "SHARE:T of a hotter part of the plasma's [1, " energy "]", NULL},     \
    {"reflection", NULL, "share of the plasma's electrons that the wall reflects", NULL},          \
    {"secondary", NULL, "YIELD:T for each plasma electron, or table:T [1, " energy "]", NULL},     \
    {"yield-table", NULL, "ENERGY:YIELD,... for --secondary table:T [" energy ", 1]", NULL},       \
    {"ion-induced", NULL, "YIELD:T of electrons for each ion [1, " energy "]", NULL},              \
    {"photo", NULL, "FLUX:T of photoelectrons [" flux ", " energy "]", NULL}

#define CLI_EDGE_OPTIONS                                                                           \
    {"mach-at-least", NULL, "in place of --mach: raised to the marginal one if below it", NULL},   \
    {"branch", NULL, "auto (the default), ion, or inverse for a wall above the plasma", NULL}

#define CLI_SPECIES_TOPIC                                                                          \
    {"More species and emission", "ion hot-electrons reflection secondary yield-table ion-induced photo"}
// clang-format on

#define CLI_MACH_HELP "the ions' mean speed at the edge, bohm for the marginal one, or source"

typedef struct cli_pair {
    double strength; // a share, yield or flux
    double temperature;
} cli_pair;

// In the program's own units.
typedef struct cli_species {
    double ion_temperature;
    size_t ion_count;
    sheath_ion ions[SHEATH_MAX_IONS];
    double ionization[SHEATH_MAX_IONS]; // a fifth number of --ion
    cli_pair hot, secondary, ion_induced, photo;
    double reflection;
    size_t yield_count;
    double yield_energies[SHEATH_MAX_YIELDS];
    double yield_values[SHEATH_MAX_YIELDS];
} cli_species;

void cli_read_species(cli *args, cli_species *species);

// --source, as a sheath_source and a share, and --births. Zero for one that is absent.
int cli_read_source(const cli *args, double *share);
int cli_read_births(const cli *args);

// Fills in parameters in the models' own units, which then point into `species`.
#define CLI_SET_SPECIES(params, species)                                                           \
    do {                                                                                           \
        (params)->ion_species = (species)->ion_count ? (species)->ions : NULL;                     \
        (params)->ion_count = (species)->ion_count;                                                \
        (params)->hot_share = (species)->hot.strength;                                             \
        (params)->hot_temperature = (species)->hot.temperature;                                    \
        (params)->reflection = (species)->reflection;                                              \
        (params)->secondary_yield = (species)->secondary.strength;                                 \
        (params)->secondary_temperature = (species)->secondary.temperature;                        \
        (params)->yield_energies = (species)->yield_count ? (species)->yield_energies : NULL;      \
        (params)->yield_values = (species)->yield_count ? (species)->yield_values : NULL;          \
        (params)->yield_count = (species)->yield_count;                                            \
        (params)->ion_induced_yield = (species)->ion_induced.strength;                             \
        (params)->ion_induced_temperature = (species)->ion_induced.temperature;                    \
        (params)->photo_flux = (species)->photo.strength;                                          \
        (params)->photo_temperature = (species)->photo.temperature;                                \
    } while (0)

typedef struct cli_edge {
    int edge;
    int branch;
    double mach;
} cli_edge;

// --mach, --mach-at-least and --branch.
cli_edge cli_read_edge(cli *args);

#endif
