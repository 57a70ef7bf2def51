// The three densities over an array.
#include "core/plasma.h"
#include "paper/paper.h"

enum {
    BLOCK = 256,
    CELL_TERMS = 12,
    CELL_SHIFT = 50, // keeps two bits of the mantissa: four cells an octave
    MAX_CELLS = 180  // sqrt(eta) spans 45 octaves at most
};

// The cylinder's integral as one polynomial for each cell of sqrt(eta) + offset. The offset is the
// distance to the nearest singularity, so cells are small only where they need to be.
typedef struct cylinder_table {
    double offset;
    uint64_t first_cell;
    double terms[MAX_CELLS][CELL_TERMS];
} cylinder_table;

SHI_INLINE double root_eta_at(const shi_emitter *emitter, const double *phi, const double *height,
                              size_t i)
{
    return sqrt(emitter->temperature_ratio * (height ? height[i] : phi[i] - emitter->phi_vc));
}

SHI_INLINE double cell_start(uint64_t cell)
{
    return shi_from_bits(cell << CELL_SHIFT);
}

// Interpolates at Chebyshev points, in powers of the distance from the cell's start.
static void fit_cell(const shi_emitter *emitter, double offset, uint64_t cell, const double *nodes,
                     double *terms)
{
    const double width = cell_start(cell + 1) - cell_start(cell);
    double at[CELL_TERMS];
    for (int j = 0; j < CELL_TERMS; j++) {
        at[j] = width * nodes[j];
        terms[j] = SHI_KERNEL(shi_cylinder_integral)(&emitter->gauss, &emitter->cylinder,
                                                     (cell_start(cell) - offset) + at[j]);
    }
    for (int order = 1; order < CELL_TERMS; order++) {
        for (int j = CELL_TERMS - 1; j >= order; j--)
            terms[j] = (terms[j] - terms[j - 1]) / (at[j] - at[j - order]);
    }
    for (int order = CELL_TERMS - 2; order >= 0; order--) {
        for (int j = order; j < CELL_TERMS - 1; j++)
            terms[j] -= at[order] * terms[j + 1];
    }
}

// False if the table would cost more than it saves.
static bool tabulate(const shi_emitter *emitter, size_t count, const double *phi,
                     cylinder_table *table)
{
    double low = INFINITY, high = -INFINITY;
#pragma omp simd reduction(min : low) reduction(max : high)
    for (size_t i = 0; i < count; i++) {
        low = shi_min(low, phi[i]);
        high = shi_max(high, phi[i]);
    }
    // At a cell's start, so that no node has a negative sqrt(eta).
    table->offset =
        cell_start(shi_bits(shi_max(0x1p-22, shi_min(emitter->root_delta, 1))) >> CELL_SHIFT);
    table->first_cell = shi_bits(root_eta_at(emitter, &low, NULL, 0) + table->offset) >> CELL_SHIFT;
    const uint64_t last =
        shi_bits(root_eta_at(emitter, &high, NULL, 0) + table->offset) >> CELL_SHIFT;
    const uint64_t cells = last - table->first_cell + 1;
    if (cells > MAX_CELLS || count < 2 * cells * CELL_TERMS)
        return false;
    double nodes[CELL_TERMS];
    for (int j = 0; j < CELL_TERMS; j++)
        nodes[j] = (1 - cos(SHI_PI * (j + 0.5) / CELL_TERMS)) / 2;
    for (uint64_t cell = 0; cell < cells; cell++)
        fit_cell(emitter, table->offset, table->first_cell + cell, nodes, table->terms[cell]);
    return true;
}

// Gathers are slow, so each point loads its own row, and the last three steps run across points.
SHI_INLINE void look_up(const cylinder_table *table, size_t count, const double *root_eta,
                        double scale, double *out)
{
    double past[BLOCK], fourth[BLOCK], partial[BLOCK][4];
    uint64_t row[BLOCK];
    for (size_t i = 0; i < count; i++) {
        const uint64_t cell = shi_bits(root_eta[i] + table->offset) >> CELL_SHIFT;
        row[i] = (cell - table->first_cell) * CELL_TERMS;
        past[i] = root_eta[i] - (cell_start(cell) - table->offset);
        fourth[i] = (past[i] * past[i]) * (past[i] * past[i]);
    }
    for (size_t i = 0; i < count; i++) {
        const shi_quartet *terms = (const shi_quartet *)((const double *)table->terms + row[i]);
        *(shi_quartet *)partial[i] = (terms[2] * fourth[i] + terms[1]) * fourth[i] + terms[0];
    }
    for (size_t i = 0; i < count; i++)
        out[i] = scale * shi_polynomial(partial[i], 4, past[i]);
}

SHI_INLINE void emitted_block(const shi_paper *paper, const cylinder_table *table, size_t count,
                              const double *phi, const double *height, double *restrict out)
{
    const shi_emitter *emitter = &paper->emitter;
    const double scale = paper->emitted * emitter->inverse_norm;
    const double delta = emitter->delta;
    double root_eta[BLOCK];
    for (size_t i = 0; i < count; i++)
        root_eta[i] = root_eta_at(emitter, phi, height, i);
    if (emitter->geometry == SHEATH_CARTESIAN) {
        for (size_t i = 0; i < count; i++)
            out[i] = scale * shi_plane_integral(root_eta[i]);
    } else if (emitter->geometry == SHEATH_SPHERICAL) {
        for (size_t i = 0; i < count; i++)
            out[i] = scale * shi_sphere_integral(delta, root_eta[i]);
    } else if (table) {
        look_up(table, count, root_eta, scale, out);
    } else {
        for (size_t i = 0; i < count; i++)
            out[i] = scale * SHI_KERNEL(shi_cylinder_integral)(&emitter->gauss, &emitter->cylinder,
                                                               root_eta[i]);
    }
}

void SHI_KERNEL(shi_paper_densities)(const shi_paper *paper, size_t count, const double *phi,
                                     const double *height, shi_densities out)
{
    cylinder_table table;
    const bool tabulated = out.emitted && count && !height &&
                           paper->emitter.geometry == SHEATH_CYLINDRICAL &&
                           tabulate(&paper->emitter, count, phi, &table);
    const double plasma = paper->plasma;
    const double mu = paper->mu;
    for (size_t first = 0; first < count; first += BLOCK) {
        const size_t end = count - first < BLOCK ? count : first + BLOCK;
        if (out.emitted)
            emitted_block(paper, tabulated ? &table : NULL, end - first, phi + first,
                          height ? height + first : NULL, out.emitted + first);
        for (size_t i = first; out.plasma && i < end; i++)
            out.plasma[i] = plasma * shi_exp(phi[i]);
        for (size_t i = first; out.ion && i < end; i++)
            out.ion[i] = shi_ion_density(mu, phi[i]);
    }
}
