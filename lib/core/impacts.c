#include "core/impacts.h"

#include "base/constants.h"
#include "base/fp_guard.h"
#include "core/solution.h"

#include <float.h>
#include <math.h>
#include <string.h>

static const double most_bins = 1e4;

double shi_impact_angle(double normal, double energy)
{
    return acos(sqrt(fmin(normal / energy, 1))) * 180 / SHI_PI;
}

static size_t bin_of(double share, size_t count)
{
    return (size_t)fmin(share * (double)count, (double)count - 1);
}

void shi_impacts_add(const shi_impacts *impacts, double normal, double energy, double share)
{
    if (energy > 0 && energy < impacts->top_energy)
        impacts->shares[bin_of(energy / impacts->top_energy, impacts->energy_count) *
                            impacts->angle_count +
                        bin_of(shi_impact_angle(normal, energy) / 90, impacts->angle_count)] +=
            share;
}

void shi_lattice_point(size_t index, double point[2])
{
    point[0] = fmod(SHI_PLASTIC_STEP * ((double)index + 0.5), 1);
    point[1] = fmod(SHI_PLASTIC_STEP * SHI_PLASTIC_STEP * ((double)index + 0.5), 1);
}

sheath_status sheath_solution_impacts(const sheath_solution *solution, int species,
                                      double top_energy, size_t energy_count, size_t angle_count,
                                      double *shares, sheath_error *error)
{
    SHI_QUIET_FP();
    SHI_REQUIRE(solution);
    if (!solution->impacts)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "the %s model does not keep the ions' impacts; solve a slab, or a plane in "
                        "a magnetic field at any angle",
                        solution->context->model->name);
    int count = 0;
    while (count < SHEATH_MAX_IONS && solution->summary.species_energy[count] != 0)
        count++;
    SHI_TRY(shi_check_range("species", species, 0, count - 1, error));
    SHI_TRY(shi_check_range("top_energy", top_energy, DBL_MIN, DBL_MAX, error));
    SHI_TRY(shi_check_range("energy_count", (double)energy_count, 1, most_bins, error));
    SHI_TRY(shi_check_range("angle_count", (double)angle_count, 1, most_bins, error));
    SHI_REQUIRE(shares);
    memset(shares, 0, energy_count * angle_count * sizeof *shares);
    const shi_impacts impacts = {(size_t)species, top_energy, energy_count, angle_count, shares};
    return solution->impacts(solution, &impacts) ? SHEATH_OK : SHI_NO_MEMORY(error);
}
