#include "core/schottky.h"

#include "numerics/elementary.h"

// The position is slope + bend sqrt(slope). Where emission is too weak to change the field, the
// bend vanishes and the position is the slope itself.
static double schottky_bend(const shi_problem *problem)
{
    return problem->schottky * exp(shi_min(problem->log_thermionic, 0));
}

shi_schottky_point shi_schottky_at(const shi_problem *problem, double position)
{
    if (position <= 0)
        return (shi_schottky_point){position, 1, 0, 0};
    const double bend = schottky_bend(problem);
    const double width = sqrt(bend * bend + 4 * position);
    const double root = 2 * position / (bend + width);
    return (shi_schottky_point){root * root, 2 * root / width, problem->schottky * root,
                                problem->schottky / width};
}

double shi_schottky_position(const shi_problem *problem, double slope)
{
    return slope + schottky_bend(problem) * sqrt(shi_max(slope, 0));
}
