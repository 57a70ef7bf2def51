#include "core/problem.h"

#define PROTON_MASS_RATIO 1836.15267343

void shi_problem_start(shi_problem *problem, sheath_wall_condition wall, double phi_wall,
                       double net_current)
{
    // Field by field, since clearing the two long arrays would show in a floating wall's time.
    problem->wall = wall;
    problem->phi_wall = phi_wall;
    problem->net_current = net_current;
    for (int kind = 0; kind < SHI_EMISSION_KINDS; kind++)
        problem->emission[kind] = (shi_emission){0, 1};
    problem->schottky = 0;
    problem->log_thermionic = -INFINITY;
    problem->plasma[SHI_BULK] = (shi_plasma_electrons){1, 1};
    problem->plasma[SHI_HOT] = (shi_plasma_electrons){0, 1};
    problem->reflection = 0;
    problem->unit = (shi_potential_unit){1, "Te/e"};
    problem->ion_count = 0;
    problem->yields.count = 0;
}

void shi_problem_set_thermionic(shi_problem *problem, double flux, double coldness)
{
    problem->emission[SHI_THERMIONIC] = (shi_emission){flux, coldness > 0 ? coldness : 1};
}

void shi_problem_set_ion(shi_problem *problem, double mass_ratio, double temperature)
{
    problem->ion_count = 1;
    problem->ions[0] =
        (shi_ion){1, 1, mass_ratio > 0 ? mass_ratio : PROTON_MASS_RATIO, temperature};
}

bool shi_problem_is_classic(const shi_problem *problem)
{
    for (int kind = SHI_PHOTO; kind < SHI_EMISSION_KINDS; kind++) {
        if (problem->emission[kind].strength > 0)
            return false;
    }
    return problem->plasma[SHI_HOT].share == 0 && problem->reflection == 0 &&
           (problem->ion_count == 0 || (problem->ion_count == 1 && problem->ions[0].charge == 1));
}

sheath_status shi_check_wall_input(const char *name, double value, double most, bool used,
                                   sheath_error *error)
{
    if (!used && value != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "%s = %.15g must be zero, as the wall's condition does not use it", name,
                        value);
    return shi_check_range(name, value, -most, most, error);
}
