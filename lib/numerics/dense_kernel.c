#include "numerics/dense.h"

#include <math.h>

// Columns eliminated in one pass over the rest of the matrix.
enum {
    BLOCK = 4
};

SHI_INLINE void add(size_t count, double weight, const double *restrict from, double *restrict to)
{
#pragma omp simd
    for (size_t j = 0; j < count; j++)
        to[j] += weight * from[j];
}

SHI_INLINE double dot(size_t count, const double *a, const double *b)
{
    double sum = 0;
#pragma omp simd reduction(+ : sum)
    for (size_t j = 0; j < count; j++)
        sum += a[j] * b[j];
    return sum;
}

SHI_INLINE void swap(size_t count, double *a, double *b)
{
    for (size_t j = 0; j < count; j++) {
        const double kept = a[j];
        a[j] = b[j];
        b[j] = kept;
    }
}

// Eliminates column k within the columns before `end`.
static bool eliminate(size_t order, double *matrix, size_t *pivot, size_t k, size_t end)
{
    size_t best = k;
    for (size_t i = k + 1; i < order; i++)
        if (fabs(matrix[i * order + k]) > fabs(matrix[best * order + k]))
            best = i;
    pivot[k] = best;
    double *top = matrix + k * order;
    if (best != k)
        swap(order, top, matrix + best * order);
    if (!isnormal(top[k]))
        return false;
    const double inverse = 1 / top[k];
    for (double *row = top + order; row < matrix + order * order; row += order) {
        row[k] *= inverse;
        for (size_t j = k + 1; j < end; j++)
            row[j] -= row[k] * top[j];
    }
    return true;
}

static void update_rest(size_t order, double *matrix, size_t first)
{
    const size_t end = first + BLOCK;
    const double *top = matrix + first * order;
    for (size_t i = first + 1; i < end; i++)
        for (size_t k = first; k < i; k++)
            add(order - end, -matrix[i * order + k], matrix + k * order + end,
                matrix + i * order + end);
    for (double *row = matrix + end * order; row < matrix + order * order; row += order) {
        const double factor[BLOCK] = {row[first], row[first + 1], row[first + 2], row[first + 3]};
#pragma omp simd
        for (size_t j = end; j < order; j++)
            row[j] -= factor[0] * top[j] + factor[1] * top[order + j] +
                      factor[2] * top[2 * order + j] + factor[3] * top[3 * order + j];
    }
}

bool SHI_KERNEL(shi_dense_factor)(size_t order, double *matrix, size_t *pivot)
{
    for (size_t first = 0; first < order; first += BLOCK) {
        const size_t end = first + BLOCK < order ? first + BLOCK : order;
        for (size_t k = first; k < end; k++)
            if (!eliminate(order, matrix, pivot, k, end))
                return false;
        if (end < order)
            update_rest(order, matrix, first);
    }
    return true;
}

void SHI_KERNEL(shi_dense_solve)(size_t order, const double *factors, const size_t *pivot,
                                 double *x)
{
    for (size_t i = 0; i < order; i++) {
        swap(1, x + i, x + pivot[i]);
        x[i] -= dot(i, factors + i * order, x);
    }
    for (size_t i = order; i-- > 0;) {
        const double *diagonal = factors + i * order + i;
        x[i] = (x[i] - dot(order - 1 - i, diagonal + 1, x + i + 1)) / *diagonal;
    }
}

void SHI_KERNEL(shi_dense_add_to_four)(size_t order, const double weight[4], const double *from,
                                       double *rows)
{
    const double factor[4] = {weight[0], weight[1], weight[2], weight[3]};
#pragma omp simd
    for (size_t j = 0; j < order; j++) {
        const double value = from[j];
        SHI_UNROLL
        for (size_t k = 0; k < 4; k++)
            rows[k * order + j] += factor[k] * value;
    }
}

void SHI_KERNEL(shi_dense_scale)(size_t order, double factor, double *row)
{
#pragma omp simd
    for (size_t j = 0; j < order; j++)
        row[j] *= factor;
}
