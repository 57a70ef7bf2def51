// Chooses a wall's model, and refuses the inputs that this model does not take.
#include "si/wall.h"

// The inputs that not every model takes.
enum {
    CURVED = 1 << 0,
    GAP = 1 << 1,
    BOLTZMANN = 1 << 2,
    EDGE = 1 << 3,
    BRANCH = 1 << 4,
    DERIVATIVES = 1 << 5,
    FIELD = 1 << 6,
    ANGLE = 1 << 7,
    SPEEDS = 1 << 8,
    MACH = 1 << 9,
    SLAB = 1 << 10,
    SOURCE = 1 << 11,
    SOURCE_TABLE = 1 << 12,
    BIRTHS = 1 << 13,
    FREE_PATH = 1 << 14,
    FREQUENCY = 1 << 15
};

static const char *const names[] = {"geometry",
                                    "gap_m",
                                    "electrons",
                                    "edge",
                                    "branch",
                                    "derivatives",
                                    "magnetic_field_tesla",
                                    "field_angle_degrees",
                                    "parallel_speeds_m_per_s",
                                    "mach",
                                    "half_width_m",
                                    "source",
                                    "source_rates",
                                    "births",
                                    "free_path_m",
                                    "collision_frequency_hz"};

static unsigned inputs_of(const sheath_wall_params *si)
{
    return (si->geometry != SHEATH_CARTESIAN ? CURVED : 0U) | (si->gap_m != 0 ? GAP : 0U) |
           (si->electrons && !shi_wall_is_vacuum(si) ? BOLTZMANN : 0U) | (si->edge ? EDGE : 0U) |
           (si->branch ? BRANCH : 0U) | (si->derivatives ? DERIVATIVES : 0U) |
           (si->magnetic_field_tesla != 0 ? FIELD : 0U) |
           (si->field_angle_degrees != 0 ? ANGLE : 0U) |
           (si->parallel_count || si->parallel_speeds_m_per_s || si->parallel_values ? SPEEDS
                                                                                     : 0U) |
           (si->mach != 0 ? MACH : 0U) | (si->half_width_m != 0 ? SLAB : 0U) |
           (si->source || si->source_share != 0 ? SOURCE : 0U) |
           (si->source_count || si->source_distances_m || si->source_rates ? SOURCE_TABLE : 0U) |
           (si->births ? BIRTHS : 0U) | (si->free_path_m != 0 ? FREE_PATH : 0U) |
           (si->collision_frequency_hz != 0 ? FREQUENCY : 0U);
}

// The first whose inputs are all given is chosen.
static const struct model {
    unsigned needs;
    unsigned takes;
    bool source; // it needs a source sheath too
    const char *name;
    const shi_wall_solver *solver;
} models[] = {
    {FIELD, ANGLE | SPEEDS | MACH | BOLTZMANN | EDGE, false, "a plane in a magnetic field",
     &shi_wall_magnetised},
    {SLAB, SOURCE | SOURCE_TABLE | BIRTHS | FREE_PATH | FREQUENCY | BOLTZMANN, false, "a slab",
     &shi_wall_slab},
    {CURVED, GAP | MACH, false, "a curved wall", &shi_wall_orbits},
    {GAP, MACH | BOLTZMANN | EDGE | BRANCH, true, "a box with a source", &shi_wall_planar},
    {GAP, MACH, false, "a gap", &shi_wall_orbits},
    {0, MACH | BOLTZMANN | EDGE | BRANCH | DERIVATIVES, false,
     "a plane with no field or half-width", &shi_wall_planar}};

// What else would choose a model that takes all these inputs, if there is one.
static unsigned missing_for(unsigned given)
{
    for (const struct model *model = models; model->needs; model++) {
        if (!model->source && !(given & ~(model->needs | model->takes)))
            return model->needs & ~given;
    }
    return 0;
}

sheath_status shi_wall_choose(const sheath_wall_params *si, const shi_wall_solver **solver,
                              sheath_error *error)
{
    const unsigned given = inputs_of(si);
    const struct model *model = models;
    while ((model->needs & ~given) || (model->source && si->edge != SHEATH_EDGE_SOURCE))
        model++;
    *solver = model->solver;
    const unsigned refused = given & ~(model->needs | model->takes);
    if (!refused)
        return SHEATH_OK;
    const unsigned missing = missing_for(given);
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                    "%s is given, but the model of %s does not take it; leave it out%s%s",
                    names[__builtin_ctz(refused)], model->name, missing ? ", or give " : "",
                    missing ? names[__builtin_ctz(missing)] : "");
}

void shi_wall_tracks_clear(shi_wall_tracks *tracks)
{
    shi_track_clear(&tracks->orbits);
    shi_magnetised_track_clear(&tracks->magnetised);
}
