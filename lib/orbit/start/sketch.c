// A sheath of uniform charge joins the wall to a quasi-neutral presheath. The attracted particles
// carry the lesser of the orbit-limited current and Bohm's current through the sheath's edge, and
// emitted electrons the lesser of their supply and Langmuir and Blodgett's current. The constants
// are fits, which change how fast the solver converges but not what it converges to.
#include "orbit/start/sketch.h"

#include "numerics/elementary.h"
#include "numerics/root.h"

// A thin sheath's edge lies this many temperatures of the repelled particles from the plasma.
static const double edge_drop = 0.6;
// Bohm's flux through that edge, over the density far away times the speed of sound.
static const double bohm_flux = 0.55;
// The sheath's charge density over that of a beam with the same flux, and in a weak sheath over
// that of linear screening.
static const double beam_charge = 0.9, linear_charge = 0.3;
// Convergence raises it to at most this around a sphere, and to 1 around a cylinder.
static const double sphere_charge = 2;
// For cold ions the edge's potential is halved where the square of its radius is this.
// In a much smaller sheath, neutrality alone sets it, at this share of Bohm's.
static const double small_sheath = 10, neutral_edge = 0.3;
// Emitted electrons flow as if the voltage were so many of their temperatures more.
static const double thermal_voltage = 3;
// In a thin sheath they cannot outnumber the ions at its edge. That limits their flux to this
// times their thermal speed, plus that times the voltage.
static const double neutral_by_speed = 1, neutral_by_voltage = 0.15;
// Their density at a virtual cathode, over twice that of a half-Maxwellian with the escaping flux.
static const double cathode_density = 0.4;
// The Schottky gain takes at most this share of the field at which it would reach that limit.
static const double schottky_share = 0.5;
// phi_base is found to this share of itself plus the lowest temperature, or of Te if that is less.
static const double accuracy = 0.02;
// The first step in the search for a bracket.
static const double first_step = 2;
// Keeps the logarithms and quotients of vanishing quantities finite.
static const double tiny = 1e-100;

enum {
    THICKNESS_ROUNDS = 4,
    MAX_DOUBLINGS = 20
};

// The temperature over the charge of one Maxwellian that would screen as the family does.
static double energy_of(const shi_populations *populations, shi_family family)
{
    double response = 0;
    for (size_t i = 0; i < populations->count; i++) {
        const shi_orbit_population *member = populations->member + i;
        if (member->family == family)
            response +=
                exp(member->log_density) * member->charge * member->charge / member->temperature;
    }
    return 1 / response;
}

// Mott-Smith and Langmuir's flux over the thermal one, for a fall of `fall` temperatures.
static double orbit_limited(sheath_geometry geometry, double fall)
{
    return geometry == SHEATH_SPHERICAL ? 1 + fall
                                        : 2 * sqrt(fall / SHI_PI) + shi_erfcx(sqrt(fall));
}

// Cold ions draw only on the potential that their own charge makes, which is small in a sheath of
// less than a Debye length.
static double edge_share(const shi_sketch *sketch, double attracted)
{
    const double edge = shi_sketch_domain(sketch)->radius + sketch->thickness;
    return attracted > 0 ? 1 : 1 / (1 + small_sheath / (edge * edge));
}

// Fluxes of attracted particles of unit density and mass, in the electrons' unit.
static double edge_flux(const shi_sketch *sketch, double attracted, double repelled)
{
    repelled *= edge_share(sketch, attracted);
    return sqrt(attracted + 2 * SHI_PI * bohm_flux * bohm_flux *
                                shi_min(repelled, fabs(sketch->phi_base) + tiny));
}

static double wall_flux(const shi_sketch *sketch, double attracted, double repelled)
{
    const double bohm = edge_flux(sketch, attracted, repelled) *
                        shi_domain_area_at(shi_sketch_domain(sketch), sketch->thickness);
    if (attracted == 0)
        return bohm;
    return shi_min(bohm, sqrt(attracted) * orbit_limited(shi_sketch_domain(sketch)->geometry,
                                                         fabs(sketch->phi_base) / attracted));
}

// The thickness sets the flux, which sets the charge density, which sets the thickness.
static void fit_sheath(shi_sketch *sketch, double attracted, double repelled)
{
    const shi_domain *domain = shi_sketch_domain(sketch);
    const double fall = fabs(sketch->phi_base) + tiny;
    const double linear = linear_charge * fall * (1 / repelled + 1 / (attracted + fall));
    const double most = domain->geometry == SHEATH_SPHERICAL ? sphere_charge : 1;
    sketch->thickness = sqrt(fall / shi_min(linear, 1));
    for (int round = 0; round < THICKNESS_ROUNDS; round++) {
        const double area = shi_domain_area_at(domain, sketch->thickness);
        const double share = edge_share(sketch, attracted);
        const double passing = edge_flux(sketch, attracted, repelled);
        const double drained = wall_flux(sketch, attracted, repelled) / (area * passing);
        const double edge = edge_drop * drained * fall / hypot(fall / (repelled * share), 1) *
                            (neutral_edge + (1 - neutral_edge) * share);
        const double beam =
            beam_charge * passing * sqrt(area / (fall + attracted + repelled * share));
        const double density = 1 / (1 / shi_min(most, beam) + 1 / linear);
        const double excess =
            density * shi_uniform_sheath(domain, sketch->thickness, 0) / (fall - edge);
        sketch->thickness /= pow(excess, 1 / (2 + 0.5 * (int)domain->geometry * (1 - 1 / area)));
        sketch->edge_width = sqrt(repelled / density);
        sketch->phi_edge = copysign(edge, sketch->phi_base);
    }
}

// The most that can escape from a virtual cathode at phi_base. The lengths are fits to Langmuir and
// Blodgett's alpha and beta.
static double escaping_limit(const shi_sketch *sketch, double temperature)
{
    const shi_domain *domain = shi_sketch_domain(sketch);
    const double ratio = log1p(sketch->thickness / domain->radius);
    const double shape = domain->geometry == SHEATH_SPHERICAL
                             ? 1 / (1 + 0.6 * ratio)
                             : exp(ratio) / (1 + ratio * (0.6 + 0.5 * ratio));
    const double volts =
        shi_max(sketch->phi_edge - sketch->phi_base, 0) + thermal_voltage * temperature;
    const double child =
        SHI_CHILD_FACTOR * volts * sqrt(volts) / (shape * pow(domain->radius * ratio, 2));
    const double area = shi_domain_area_at(domain, sketch->thickness);
    const double neutral =
        area * area *
        (neutral_by_speed * sqrt(temperature) + neutral_by_voltage * shi_max(-sketch->phi_base, 0));
    return 1 / (1 / child + 1 / neutral);
}

// The particles of each family that reach the wall, and the charge that it keeps.
typedef struct arrivals {
    double flux[SHI_FAMILIES];
    double current[SHI_FAMILIES];
} arrivals;

static arrivals collect(shi_sketch *sketch, double repelled)
{
    const shi_populations *populations = sketch->populations;
    arrivals sum = {{0}, {0}};
    for (const shi_orbit_population *member = populations->member;
         member < populations->member + populations->count; member++) {
        if (member->family == SHI_EMITTED)
            continue;
        const double energy = member->temperature / member->charge;
        const double barrier = member->family == SHI_IONS ? sketch->phi_base : -sketch->phi_base;
        const double unit = barrier > 0 ? sqrt(energy) * exp(-barrier / energy)
                                        : wall_flux(sketch, energy, repelled);
        const double flux =
            unit * exp(member->log_density) * sqrt(member->charge / member->mass_ratio);
        if (member->supply == SHI_SUPPLY_RADIAL)
            sketch->stage.supply[member->unknown] = log(unit / sqrt(4 * SHI_PI));
        sum.flux[member->family] += flux;
        sum.current[member->family] += member->charge * member->absorbed * flux;
    }
    return sum;
}

// Sets an emitted population's supply, and returns the logarithm of its flux from the wall.
static double supply_emitted(shi_sketch *sketch, size_t index, const arrivals *arriving,
                             double limit)
{
    const shi_populations *populations = sketch->populations;
    const shi_orbit_population *member = populations->member + index;
    const shi_problem *problem = &populations->orbit->problem;
    double *supply = sketch->stage.supply + member->unknown;
    if (member->supply == SHI_SUPPLY_SECONDARY) {
        const double yield =
            problem->yields.count ? shi_mean_yield(problem, 1, shi_max(sketch->phi_base, 0)) : 1;
        *supply = log(arriving->flux[SHI_PLASMA] * yield + tiny);
    } else if (member->supply == SHI_SUPPLY_ION_INDUCED) {
        *supply = log(arriving->flux[SHI_IONS] + tiny);
    } else if (member->supply == SHI_SUPPLY_SCHOTTKY) {
        const double root =
            shi_max(log(limit) - problem->log_thermionic - sketch->stage.log_emission, 0) /
            problem->schottky;
        *supply = shi_schottky_position(
            problem, shi_min(shi_sketch_wall_slope(sketch), schottky_share * root * root));
    }
    return shi_stage_log_density(&sketch->stage, populations, index, NULL) +
           log(member->temperature) / 2;
}

// Raises the wall until a virtual cathode limits this population's flux.
static void turn_back(shi_sketch *sketch, double temperature, double log_flux, double limit)
{
    const double radius = shi_sketch_domain(sketch)->radius;
    const double excess = log_flux - log(limit);
    sketch->saturation = shi_min(
        sketch->saturation + exp(shi_min(excess, 0) - shi_max(sketch->phi_base, 0) / temperature),
        1);
    if (sketch->phi_base + temperature * excess <= sketch->phi_wall)
        return;
    const double wavenumber = sqrt(cathode_density * limit / pow(temperature, 1.5));
    sketch->phi_wall = sketch->phi_base + temperature * excess;
    sketch->temperature = temperature;
    sketch->distance_min = radius * expm1(acos(exp(-excess / 2)) / hypot(wavenumber * radius, 1));
}

// Completes the sketch for one phi_base, and returns a mismatch that rises with it.
static double mismatch(shi_sketch *sketch, double phi_base)
{
    const shi_populations *populations = sketch->populations;
    const shi_problem *problem = &populations->orbit->problem;
    if (phi_base >= populations->stopping_potential)
        return INFINITY;
    const double repelled = energy_of(populations, phi_base > 0 ? SHI_IONS : SHI_PLASMA);
    sketch->phi_wall = sketch->phi_base = phi_base;
    sketch->saturation = sketch->distance_min = 0;
    fit_sheath(sketch, energy_of(populations, phi_base > 0 ? SHI_PLASMA : SHI_IONS), repelled);
    const arrivals arriving = collect(sketch, repelled);
    double log_flux[SHI_EMISSION_KINDS];
    size_t emitted = 0;
    for (; populations->member[emitted].family == SHI_EMITTED; emitted++) {
        const double temperature = populations->member[emitted].temperature;
        const double limit = escaping_limit(sketch, temperature);
        log_flux[emitted] = supply_emitted(sketch, emitted, &arriving, limit);
        turn_back(sketch, temperature, log_flux[emitted], limit);
    }
    if (problem->wall == SHEATH_WALL_BIASED)
        return sketch->phi_wall - sketch->stage.phi_wall;
    double loss = arriving.current[SHI_IONS] + shi_max(-sketch->stage.net_current, 0);
    for (size_t i = 0; i < emitted; i++)
        loss += exp(log_flux[i] -
                    (sketch->phi_wall - shi_min(phi_base, 0)) / populations->member[i].temperature);
    return log(arriving.current[SHI_PLASMA] + shi_max(sketch->stage.net_current, 0) + tiny) -
           log(loss + tiny);
}

static double find_base(shi_sketch *sketch)
{
    const shi_populations *populations = sketch->populations;
    const shi_problem *problem = &populations->orbit->problem;
    double near = problem->wall == SHEATH_WALL_BIASED ? sketch->stage.phi_wall : -first_step;
    double at_near = mismatch(sketch, near), far = near, at_far = at_near;
    const double step = at_near > 0 ? -first_step : first_step;
    for (int k = 0; k < MAX_DOUBLINGS && at_far * at_near > 0; k++) {
        near = far;
        at_near = at_far;
        far += ldexp(step, k);
        at_far = mismatch(sketch, far);
    }
    if (!(at_far * at_near < 0))
        return far;
    double coldest = shi_min(1, populations->stopping_potential + tiny);
    for (size_t i = 0; populations->member[i].family == SHI_EMITTED; i++)
        coldest = shi_min(coldest, populations->member[i].temperature);
    shi_root root = shi_root_start(near, at_near, far, at_far);
    for (double phi;
         shi_root_next(&root, accuracy * shi_min(1, coldest + fabs(shi_root_best(&root))), &phi);)
        shi_root_update(&root, phi, mismatch(sketch, phi));
    return shi_root_best(&root);
}

shi_sketch shi_sketch_draw(const shi_populations *populations, const shi_stage *stage)
{
    const shi_problem *problem = &populations->orbit->problem;
    shi_sketch sketch = {.populations = populations, .stage = *stage};
    mismatch(&sketch, find_base(&sketch));
    if (problem->wall == SHEATH_WALL_BIASED) {
        sketch.phi_base += stage->phi_wall - sketch.phi_wall;
        sketch.phi_wall = stage->phi_wall;
    }
    return sketch;
}
