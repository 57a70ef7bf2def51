// Reading a solution in one call.
#include "support/support.h"

sheath_summary summary_of(const sheath_solution *solution)
{
    sheath_summary summary = {.size = sizeof summary};
    ASSERT_OK(sheath_solution_summary(solution, &summary, LAST_ERROR));
    return summary;
}

sheath_point point_of(const sheath_solution *solution, double distance)
{
    sheath_point point = {.size = sizeof point};
    ASSERT_OK(sheath_solution_point(solution, distance, &point, LAST_ERROR));
    return point;
}
