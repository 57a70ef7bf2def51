#include "orbit/obstacles.h"

#include "numerics/elementary.h"

static sheath_status check_cold_ions(const shi_populations *populations, sheath_error *error)
{
    const shi_problem *problem = &populations->orbit->problem;
    const double wall = problem->phi_wall * problem->unit.per_te;
    const double stopping = populations->stopping_potential * problem->unit.per_te;
    if (problem->wall != SHEATH_WALL_BIASED || wall < stopping)
        return SHEATH_OK;
    const int digits = shi_digits_apart(wall, stopping, 6);
    return SHI_NO_SHEATH(
        error, SHEATH_REASON_IONS_REFLECTED,
        "the wall's potential (phi_wall) of %.*g %s turns the cold ions back; keep "
        "it under %.*g %s, or give an ion temperature",
        digits, wall, problem->unit.name, digits, stopping, problem->unit.name);
}

static double greatest_yield(const shi_problem *problem)
{
    double most = problem->yields.count ? 0 : problem->emission[SHI_SECONDARY].strength;
    for (size_t i = 0; i < problem->yields.count; i++)
        most = shi_max(most, problem->yields.yield[i]);
    return most;
}

// The most of a plasma population that can reach the wall: all that is injected.
static double injected_flux(const shi_populations *populations, const shi_orbit_population *member)
{
    const shi_domain *domain = &populations->orbit->domain;
    if (isinf(member->mass_ratio))
        return 0;
    if (shi_domain_is_unbounded(domain))
        return INFINITY;
    const double flux = member->temperature > 0
                            ? sqrt(member->temperature) * shi_domain_area_at(domain, domain->gap)
                            : sqrt(4 * SHI_PI * member->charge);
    return exp(member->log_density) * flux / sqrt(member->mass_ratio);
}

// No potential draws more than all that is injected, and a reservoir's cold beam arrives whole.
static sheath_status check_current(const shi_populations *populations, sheath_error *error)
{
    const shi_problem *problem = &populations->orbit->problem;
    double least = 0, most = 0;
    for (size_t i = 0; i < populations->count; i++) {
        const shi_orbit_population *member = populations->member + i;
        if (member->family == SHI_EMITTED) {
            if (member->supply == SHI_SUPPLY_GIVEN)
                most += problem->emission[member->kind].strength;
            else if (member->kind == SHI_THERMIONIC)
                most = INFINITY;
            continue;
        }
        const double flux = injected_flux(populations, member);
        if (member->family == SHI_PLASMA) {
            const double surplus = greatest_yield(problem) - member->absorbed;
            least -= member->absorbed * flux;
            most += surplus > 0 ? surplus * flux : 0;
        } else {
            least += member->temperature == 0 && isfinite(flux) ? member->charge * flux : 0;
            most += (member->charge + problem->emission[SHI_ION_INDUCED].strength) * flux;
        }
    }
    const shi_flux_unit unit = populations->orbit->flux_unit;
    if (problem->net_current > least && problem->net_current < most)
        return SHEATH_OK;
    return SHI_NO_SHEATH(error, SHEATH_REASON_CURRENT_UNREACHABLE,
                         "no wall potential gives a net current of %g%s: these particles can only "
                         "carry more than %g and less than %g",
                         unit.factor * problem->net_current, unit.suffix, unit.factor * least,
                         unit.factor * most);
}

sheath_status shi_orbit_check_obstacles(const shi_populations *populations, sheath_error *error)
{
    SHI_TRY(check_cold_ions(populations, error));
    return populations->orbit->problem.wall == SHEATH_WALL_BIASED
               ? SHEATH_OK
               : check_current(populations, error);
}
