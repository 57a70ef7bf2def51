#include "numerics/gauss.h"

#include "numerics/rising.h"

#include <gsl/gsl_integration.h>

void shi_gauss_legendre(size_t order, shi_node *rule)
{
    gsl_integration_glfixed_table *table = gsl_integration_glfixed_table_alloc(order);
    for (size_t i = 0; i < order; i++)
        gsl_integration_glfixed_point(0, 1, i, &rule[i].at, &rule[i].weight, table);
    gsl_integration_glfixed_table_free(table);
}

// The monic orthogonal polynomials, by Stieltjes' recurrence.
typedef struct recurrence {
    size_t degree;
    double centre[SHI_MAX_GAUSS];
    double norm[SHI_MAX_GAUSS]; // squared
    double christoffel;         // at the last point: the sum of the lower ones' squares over that
} recurrence;

static double polynomial(void *data, double x)
{
    recurrence *r = data;
    double value = 1, before = 0;
    r->christoffel = 0;
    for (size_t k = 0; k < r->degree; k++) {
        const double next =
            (x - r->centre[k]) * value - (k ? r->norm[k] / r->norm[k - 1] * before : 0);
        r->christoffel += value * value / r->norm[k];
        before = value;
        value = next;
    }
    return value;
}

void shi_gauss_for_measure(size_t count, const shi_node *measure, size_t order, shi_node *rule)
{
    const double low = measure->at, width = measure[count - 1].at - low;
    recurrence r = {0};
    double roots[SHI_MAX_GAUSS + 1] = {0};
    while (r.degree < order) {
        double norm = 0, moment = 0;
        for (size_t i = 0; i < count; i++) {
            const double x = (measure[i].at - low) / width, value = polynomial(&r, x);
            norm += measure[i].weight * value * value;
            moment += measure[i].weight * value * value * x;
        }
        r.norm[r.degree] = norm;
        r.centre[r.degree] = moment / norm;
        // Each polynomial's roots lie between those of the one before.
        roots[r.degree++] = 1;
        shi_sample left = shi_sample_at(polynomial, &r, 0);
        for (size_t k = 0; k < r.degree; k++) {
            const shi_sample right = shi_sample_at(polynomial, &r, roots[k]);
            roots[k] = shi_root_between(polynomial, &r, left, right, 0);
            rule[k] = (shi_node){low + width * roots[k], 1 / r.christoffel};
            left = right;
        }
    }
}
