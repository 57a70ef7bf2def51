#include "paper/rule.h"

#include "numerics/elementary.h"

#include <math.h>

enum {
    SERIES_TERMS = 12
};

static const double last_t = 40;      // exp(-t) is below rounding from here
static const double least_rho = 1e-9; // the integrands vanish as rho^2 below this
static const double knee = 2.5;       // panels below this are in log(rho), to keep clear of rho = 0
static const double log_panel_width = 5; // the most of log(rho) that one panel integrates exactly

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

// From a rise of `start` to the end.
SHI_INLINE void add_last_panel(const shi_gauss *restrict gauss, double root_delta, double root_eta,
                               double start, int first, shi_rule *restrict rule)
{
    const double width = rise_at_last_t(root_delta) + rise_at_last_t(root_eta) - start;
#pragma omp simd
    for (int j = 0; j < SHI_GAUSS_NODES; j++)
        set_node(root_delta, root_eta, start + width * gauss->node[j], width * gauss->weight[j],
                 rule, first + j);
    rule->count = first + SHI_GAUSS_NODES;
}

void SHI_KERNEL(shi_rule_make)(const shi_gauss *restrict gauss, double root_delta, double root_eta,
                               shi_rule *restrict rule)
{
    const double first_rho = root_delta + root_eta;
    const double low = shi_max(first_rho, least_rho);
    const int panels = low < knee ? (int)(log(knee / low) / log_panel_width) + 1 : 0;
    for (int panel = 0; panel < panels; panel++) {
        const double width = log(knee / low) / panels;
#pragma omp simd
        for (int j = 0; j < SHI_GAUSS_NODES; j++) {
            const double rho = low * shi_exp(width * (panel + gauss->node[j]));
            set_node(root_delta, root_eta, rho - first_rho, rho * width * gauss->weight[j], rule,
                     panel * SHI_GAUSS_NODES + j);
        }
    }
    add_last_panel(gauss, root_delta, root_eta, shi_max(knee - first_rho, 0),
                   panels * SHI_GAUSS_NODES, rule);
}

void SHI_KERNEL(shi_cylinder_init)(const shi_gauss *gauss, double root_delta,
                                   shi_cylinder *cylinder)
{
    shi_rule rule;
    add_last_panel(gauss, root_delta, 1, 0, 0, &rule);
    cylinder->root_delta = root_delta;
    for (int j = 0; j < SHI_GAUSS_NODES; j++) {
        cylinder->t[j] = rule.c[j] * rule.c[j] - 1;
        cylinder->weight[j] = rule.weight[j] * rule.a[j] * rule.a[j] * rule.c[j];
    }
}

// With q = rho^2 / 4 and p = (eta - delta)^2 / (16 q), t is q + p - (eta + delta) / 2. Expanding
// exp(-p) leaves exponential integrals E_k of the first q, which is under 1/4 here.
static double cylinder_series(double root_delta, double root_eta)
{
    const double euler = 0.57721566490153286061;
    const double sum_of_roots = shi_max(root_eta + root_delta, 1e-100);
    const double difference = root_eta - root_delta;
    const double q = sum_of_roots * sum_of_roots / 4, p = difference * difference / 4;
    const double half_gap = difference * sum_of_roots / 2;
    const double decay = shi_exp(-q);
    double entire = 0; // the part of E_1 without the logarithm
    SHI_UNROLL
    for (int k = SERIES_TERMS; k > 0; k--)
        entire = (1.0 / k - entire) * (q * (1.0 / k));
    double current = entire - euler - log(q), before = decay / q;
    double sum = 0, coefficient = 1;
    SHI_UNROLL
    for (int k = 1; k <= SERIES_TERMS; k++) {
        const double next = decay * (1.0 / k) - q * (1.0 / k) * current;
        sum += coefficient * (q * before - half_gap * current + p * next);
        coefficient *= -p * (1.0 / k);
        before = current;
        current = next;
    }
    return sum * shi_exp(q + p);
}

double SHI_KERNEL(shi_cylinder_integral)(const shi_gauss *gauss, const shi_cylinder *cylinder,
                                         double root_eta)
{
    if (cylinder->root_delta + root_eta < 1)
        return cylinder_series(cylinder->root_delta, root_eta);
    _Alignas(64) double terms[SHI_GAUSS_NODES];
    if (root_eta >= 1) {
        for (int j = 0; j < SHI_GAUSS_NODES; j++)
            terms[j] = cylinder->weight[j] / sqrt(cylinder->t[j] + root_eta * root_eta);
    } else {
        shi_rule rule;
        add_last_panel(gauss, cylinder->root_delta, root_eta, 0, 0, &rule);
        for (int j = 0; j < SHI_GAUSS_NODES; j++)
            terms[j] = rule.weight[j] * rule.a[j] * rule.a[j];
    }
    // As a tree, which is quicker than a chain.
    SHI_UNROLL
    for (int half = SHI_GAUSS_NODES / 2; half > 0; half /= 2) {
        for (int j = 0; j < half; j++)
            terms[j] += terms[j + half];
    }
    return terms[0];
}
