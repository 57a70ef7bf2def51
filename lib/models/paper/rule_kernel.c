#include "models/paper/rule.h"

#include "numerics/elementary.h"

#include <math.h>

static const double last_t = 40;      // exp(-t) is below rounding from here
static const double least_rho = 1e-9; // the integrands vanish as rho^2 below this
static const double log_panel_span = 5;

// `rise` is rho less its value at t = 0, which keeps a and c free of cancellation.
SHI_INLINE void set_node(double root_delta, double root_eta, double rise, double rise_weight,
                         shi_rule *rule, int j)
{
    const double half_inverse_rho = 0.5 / (root_delta + root_eta + rise);
    const double a_rise = rise * (rise + 2 * root_eta) * half_inverse_rho;
    const double c_rise = rise * (rise + 2 * root_delta) * half_inverse_rho;
    rule->a[j] = root_delta + a_rise;
    rule->c[j] = root_eta + c_rise;
    rule->weight[j] =
        4 * half_inverse_rho * rise_weight * shi_exp(-a_rise * (a_rise + 2 * root_delta));
}

SHI_INLINE double rise_at_last_t(double root)
{
    return last_t / (sqrt(last_t + root * root) + root);
}

// Panels in log(rho) up to `knee`, which keep clear of the pole at rho = 0, then one in rho.
SHI_INLINE void make_rule(const shi_gauss *restrict gauss, double root_delta, double root_eta,
                          double knee, double panel_span, shi_rule *restrict rule)
{
    const double first_rho = root_delta + root_eta;
    int count = 0;
    if (first_rho < knee) {
        const double low = shi_max(first_rho, least_rho);
        const double span = log(knee / low);
        const int panels = (int)(span / panel_span) + 1;
        const double width = span / panels;
        for (int panel = 0; panel < panels; panel++, count += SHI_GAUSS_NODES) {
#pragma omp simd
            for (int j = 0; j < SHI_GAUSS_NODES; j++) {
                const double rho = low * shi_exp(width * (panel + gauss->node[j]));
                set_node(root_delta, root_eta, rho - first_rho, rho * width * gauss->weight[j],
                         rule, count + j);
            }
        }
    }
    const double start = shi_max(knee - first_rho, 0);
    const double width = rise_at_last_t(root_delta) + rise_at_last_t(root_eta) - start;
#pragma omp simd
    for (int j = 0; j < SHI_GAUSS_NODES; j++)
        set_node(root_delta, root_eta, start + width * gauss->node[j], width * gauss->weight[j],
                 rule, count + j);
    rule->count = count + SHI_GAUSS_NODES;
}

void SHI_KERNEL(shi_rule_make)(const shi_gauss *gauss, double root_delta, double root_eta,
                               shi_rule *rule)
{
    make_rule(gauss, root_delta, root_eta, 2.5, log_panel_span, rule);
}

double SHI_KERNEL(shi_cylinder_integral)(const shi_gauss *gauss, double root_delta, double root_eta)
{
    // This integrand is entire in log(rho), so fewer panels do.
    shi_rule rule;
    make_rule(gauss, root_delta, root_eta, 1, 5 * log_panel_span, &rule);
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (int j = 0; j < rule.count; j++)
        sum += rule.weight[j] * rule.a[j] * rule.a[j];
    return sum;
}
