#include "paper/emitter.h"

#include "core/plasma.h"

#include <gsl/gsl_integration.h>

// GSL has this order tabulated, so the call neither allocates nor fails.
static void load_gauss(shi_gauss *gauss)
{
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc(SHI_GAUSS_NODES);
    for (size_t j = 0; j < SHI_GAUSS_NODES; j++)
        gsl_integration_glfixed_point(0, 1, j, &gauss->node[j], &gauss->weight[j], table);
    gsl_integration_glfixed_table_free(table);
}

double shi_scaled_gamma(sheath_geometry geometry, double x)
{
    if (geometry == SHEATH_CYLINDRICAL)
        return sqrt(x) + shi_plane_integral(sqrt(x)) / 2;
    return geometry == SHEATH_SPHERICAL ? 1 + x : 1;
}

double shi_mean_excess_energy(sheath_geometry geometry, double x)
{
    // By parts, the mean is 1 + (n/2) exp(x) [Gamma(n/2 + 1, x) - x Gamma(n/2, x)] over the norm.
    const double bracket = geometry == SHEATH_CYLINDRICAL ? shi_sphere_integral(0, sqrt(x)) : 1;
    return 1 + 0.5 * (int)geometry * bracket / shi_scaled_gamma(geometry, x);
}

// A rule whose weights average over the escaping electrons: the mean of g is the sum of weight * g.
static void make_average(const shi_emitter *emitter, double height, shi_rule *rule)
{
    SHI_KERNEL_PICK(shi_rule_make, emitter->simd)
    (&emitter->gauss, emitter->root_delta, sqrt(emitter->temperature_ratio * height), rule);
    for (int j = 0; j < rule->count; j++)
        rule->weight[j] *= emitter->inverse_norm * rule->a[j] * rule->c[j];
    for (int power = 0; power < (int)emitter->geometry; power++) {
        for (int j = 0; j < rule->count; j++)
            rule->weight[j] *= rule->a[j];
    }
}

static void expand_at_edge(shi_emitter *emitter)
{
    shi_rule rule;
    make_average(emitter, -emitter->phi_vc, &rule);
    const double eta = -emitter->temperature_ratio * emitter->phi_vc;
    double moment[SHI_EDGE_TERMS] = {0};
    for (int j = 0; j < rule.count; j++) {
        const double ratio = eta / (rule.c[j] * rule.c[j]);
        double term = rule.weight[j] / rule.c[j];
        for (int k = 0; k < SHI_EDGE_TERMS; k++) {
            moment[k] += term;
            term *= ratio;
        }
    }
    double binomial = 1;
    for (int k = 0; k < SHI_EDGE_TERMS; k++) {
        emitter->edge[k] = binomial * moment[k];
        binomial *= -(k + 0.5) / (k + 1);
    }
}

// The electrons of one energy are a cold beam, whose density and its integrals have closed forms.
typedef struct beam {
    double edge_density;
    double mu;
    double speed;
} beam;

// `rule` is the average at the lower of phi and the edge.
static beam beam_of(const shi_emitter *emitter, const shi_rule *rule, int j, double phi)
{
    const double slower = rule->c[j];
    const double faster = sqrt(slower * slower + emitter->temperature_ratio * fabs(phi));
    const double inverse_edge = 1 / (phi < 0 ? faster : slower);
    return (beam){rule->weight[j] * inverse_edge,
                  -emitter->temperature_ratio / 2 * inverse_edge * inverse_edge,
                  (phi < 0 ? slower : faster) * inverse_edge};
}

shi_emitter_integrals shi_emitter_integrals_to(const shi_emitter *emitter, double phi,
                                               double height)
{
    shi_emitter_integrals integrals = {.phi = phi,
                                       .boltzmann = expm1(phi),
                                       .boltzmann_remainder =
                                           shi_boltzmann_remainder_integral(phi)};
    shi_rule rule;
    make_average(emitter, shi_min(height, -emitter->phi_vc), &rule);
    for (int j = 0; j < rule.count; j++) {
        const beam at = beam_of(emitter, &rule, j, phi);
        integrals.shape += at.edge_density * 2 * phi / (1 + at.speed);
        integrals.shape_remainder +=
            at.edge_density * shi_beam_remainder_integral(at.mu, phi, at.speed);
    }
    return integrals;
}

static void integrate_well(shi_emitter *emitter)
{
    const double depth = emitter->phi_wall - emitter->phi_vc;
    shi_rule rule;
    make_average(emitter, 0, &rule);
    for (int j = 0; j < rule.count; j++)
        emitter->well_shape += rule.weight[j] * 2 * depth / (rule.a[j] + rule.c[j]);
    emitter->well_boltzmann = -exp(emitter->phi_wall) * expm1(-depth);
}

void shi_emitter_init(shi_emitter *emitter, sheath_geometry geometry, double temperature_ratio,
                      double phi_wall, double phi_vc, shi_simd simd)
{
    static const double gamma_half[] = {SHI_SQRT_PI, 1, SHI_SQRT_PI / 2}; // Gamma((n + 1)/2)
    const double delta = temperature_ratio * (phi_wall - phi_vc);
    const double flux_factor = shi_scaled_gamma(geometry, -phi_vc) / gamma_half[geometry];
    *emitter = (shi_emitter){.geometry = geometry,
                             .simd = simd,
                             .temperature_ratio = temperature_ratio,
                             .phi_wall = phi_wall,
                             .phi_vc = phi_vc,
                             .delta = delta,
                             .root_delta = sqrt(delta),
                             .inverse_norm = 1 / shi_scaled_gamma(geometry, delta),
                             .log_flux = phi_vc + log(flux_factor),
                             .flux = exp(phi_vc) * flux_factor};
    load_gauss(&emitter->gauss);
    if (geometry == SHEATH_CYLINDRICAL)
        SHI_KERNEL_PICK(shi_cylinder_init, simd)(&emitter->gauss, sqrt(delta), &emitter->cylinder);
    expand_at_edge(emitter);
    emitter->at_vc = emitter->at_wall = shi_emitter_integrals_to(emitter, phi_vc, 0);
    if (phi_vc < phi_wall) {
        emitter->at_wall = shi_emitter_integrals_to(emitter, phi_wall, phi_wall - phi_vc);
        integrate_well(emitter);
    }
}

double shi_emitter_summed_remainder(const shi_emitter *emitter, double phi, double height)
{
    shi_rule rule;
    make_average(emitter, shi_min(height, -emitter->phi_vc), &rule);
    double sum = 0;
    for (int j = 0; j < rule.count; j++) {
        const beam at = beam_of(emitter, &rule, j, phi);
        sum += at.edge_density * shi_beam_remainder(at.mu, phi, at.speed);
    }
    return sum;
}
