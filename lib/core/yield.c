// The secondary yield, from a constant or a table.
#include "core/problem.h"

// The index of the table's first energy above this one.
static size_t first_above(const shi_yield_table *table, double energy)
{
    size_t i = 0;
    while (i < table->count && table->energy[i] <= energy)
        i++;
    return i;
}

// The yield's slope just below the table's point i.
static double slope_below(const shi_yield_table *table, size_t i)
{
    if (i == 0 || i == table->count)
        return 0;
    return (table->yield[i] - table->yield[i - 1]) / (table->energy[i] - table->energy[i - 1]);
}

double shi_yield_at(const shi_problem *problem, double energy)
{
    const shi_yield_table *table = &problem->yields;
    if (table->count == 0)
        return problem->emission[SHI_SECONDARY].strength;
    const size_t above = first_above(table, energy);
    if (above == 0)
        return table->yield[0];
    return table->yield[above - 1] +
           slope_below(table, above) * (energy - table->energy[above - 1]);
}

bool shi_current_may_fold(const shi_problem *problem)
{
    const shi_yield_table *table = &problem->yields;
    if (problem->wall == SHEATH_WALL_BIASED || (table->count == 0 && problem->net_current <= 0))
        return false;
    double highest = shi_yield_at(problem, 0);
    for (size_t i = 0; i < table->count; i++)
        highest = fmax(highest, table->yield[i]);
    return highest + problem->reflection > 1;
}

// A Maxwellian's flux has the energies e exp(-e) in its own temperature, so a share
// (1 + e) exp(-e) lies above e. This is that share's mean from e to e + width.
static double mean_share_above(double e, double width)
{
    const double fall = width > 0 ? -expm1(-width) / width : 1;
    return exp(-e) * ((2 + e) * fall - exp(-width));
}

double shi_mean_yield(const shi_problem *problem, double coldness, double gain)
{
    const shi_yield_table *table = &problem->yields;
    double mean = shi_yield_at(problem, gain);
    // By parts: each rise of the yield counts for the electrons that lie above it.
    for (size_t i = first_above(table, gain); i < table->count; i++) {
        const double from = i > 0 ? fmax(table->energy[i - 1], gain) : gain;
        const double width = table->energy[i] - from;
        mean += slope_below(table, i) * width *
                mean_share_above(coldness * (from - gain), coldness * width);
    }
    return fmax(mean, 0);
}
