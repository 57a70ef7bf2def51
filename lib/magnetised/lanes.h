// One step of many orbits at once, each with its own time step. A step is a kick, an exact gyration
// and a kick, which is exact in a uniform field. A last kick along x restores the energy, since a
// grazing orbit's fate hangs on that.
//
// The lanes have single precision, whose rounding is far below a step's own error.
#ifndef SHI_LANES_H
#define SHI_LANES_H

#include "magnetised/flight.h"

#include <float.h>
#include <math.h>
#include <stdint.h>

enum {
    LANES = 64,
    GROUP = 16, // of lanes, which is left out when all of them are idle
    MANTISSA = FLT_MANT_DIG - 1
};

// It bounds the step of a particle at rest.
static const float least_squared_speed = 1e-30F;

typedef struct states {
    float x[LANES], along[LANES], across[LANES], aside[LANES];
} states;

typedef struct lanes {
    states now, next; // `next` lacks its second kick
    float energy[LANES], weight[LANES];
    float cosine[LANES], frequency[LANES]; // zero for a guiding centre
    float ceiling[LANES], steps_left[LANES];
    float stride[LANES];                   // zero in an idle lane
    float share[LANES];                    // of the next step, that is taken
    float last[LANES];                     // the step before
    float step[LANES], step_across[LANES]; // and its length for a kick across
    float z[LANES], rate[LANES], piece[4][LANES];
    float normal[LANES], push[LANES];   // the velocity and the acceleration along x
    float lack[LANES];                  // of energy
    float pace[LANES];                  // the squared speed that bounds the step
    float turn_bound[LANES];            // if the step turns, it does so between `now` and here
    float spent[LANES], spent_z[LANES]; // the weight times the time around `now`, and where
    uint32_t cell[LANES], event[LANES];
    uint32_t bit[LANES]; // the lane's own within its group, or none if it is idle
    float energy_piece[SHI_POISSON_CELLS][4]; // the potential energy in each cell
    double first_weight[LANES];
    shi_particle *particle[LANES];
    int busy, groups; // the busy lanes come first
} lanes;

typedef union word {
    float value;
    uint32_t bits;
} word;

SHI_INLINE uint32_t locate(shi_octaves mesh, float x, float *z, float *rate)
{
    const uint32_t one = (word){1}.bits, mantissa = (1U << MANTISSA) - 1;
    const uint32_t y = (word){1 + x * (float)(1 / mesh.scale)}.bits;
    *z = (word){.bits = (y << mesh.cell_bits & mantissa) | one}.value - 1;
    *rate = (word){.bits = 2 * one - (y & ~mantissa)}.value *
            (float)((1 << mesh.cell_bits) / mesh.scale);
    return (y - one) >> (MANTISSA - mesh.cell_bits);
}

typedef float floats
    __attribute__((vector_size(4 * sizeof(float)), aligned(sizeof(float)), may_alias));

#if defined(__clang__)
#define SHUFFLE __builtin_shufflevector
#else
typedef int picks __attribute__((vector_size(4 * sizeof(int))));
#define SHUFFLE(a, b, ...) __builtin_shuffle(a, b, (picks){__VA_ARGS__})
#endif

// By hand, since a compiler's own shuffles for this cost as much as the rest of the step.
SHI_INLINE void transpose(floats q[4])
{
    const floats a = SHUFFLE(q[0], q[1], 0, 4, 1, 5), b = SHUFFLE(q[0], q[1], 2, 6, 3, 7);
    const floats c = SHUFFLE(q[2], q[3], 0, 4, 1, 5), d = SHUFFLE(q[2], q[3], 2, 6, 3, 7);
    q[0] = SHUFFLE(a, c, 0, 1, 4, 5);
    q[1] = SHUFFLE(a, c, 2, 3, 6, 7);
    q[2] = SHUFFLE(b, d, 0, 1, 4, 5);
    q[3] = SHUFFLE(b, d, 2, 3, 6, 7);
}

SHI_INLINE float potential_energy(const lanes *l, uint32_t cell, float z)
{
    const float *term = l->energy_piece[cell];
    return term[0] + z * (term[1] + z * (term[2] + z * term[3]));
}

// The shift makes the trapezoidal rule one of higher order where the step changes.
SHI_INLINE void spend(lanes *restrict l, int i, float step)
{
    l->spent_z[i] = l->z[i] + l->rate[i] * l->normal[i] * (step - l->last[i]) * (1.0F / 6);
    l->spent[i] = l->weight[i] * (step + l->last[i]) / 2;
}

SHI_INLINE void deposit(shi_moments *restrict moments, const lanes *restrict l)
{
    for (int i = 0; i < l->groups * GROUP; i += 4) {
        const floats z = *(const floats *)(l->spent_z + i), time = *(const floats *)(l->spent + i);
        floats q[] = {time, time * z, time * (z * z), time * z * (z * z)};
        transpose(q);
        SHI_UNROLL
        for (int k = 0; k < 4; k++)
            *(floats *)moments[l->cell[i + k]][k] += q[k];
    }
}

// tan(x) / x, for x up to a half.
SHI_INLINE float tangent_ratio(float x)
{
    const float y = x * x;
    return 1 + y * (1.0F / 3 + y * (2.0F / 15 + y * (17.0F / 315 + y * 0.0243F)));
}

// Within 0.2%, which is enough to choose a step, and cheaper than a root and a quotient.
SHI_INLINE float rough_inverse_root(float x)
{
    const float guess = (word){.bits = 0x5f3759df - ((word){x}.bits >> 1)}.value;
    return guess * (1.5F - x * guess * guess / 2);
}

// Each stage of a step is a short loop of its own, so that the processor overlaps its lanes.
#define FOR_LANES _Pragma("omp simd") for (int i = 0; i < l->groups * GROUP; i++)

SHI_INLINE void find_field(const shi_flight f, lanes *restrict l)
{
    FOR_LANES {
        l->cell[i] = locate(f.mesh, l->next.x[i], l->z + i, l->rate + i);
    }
    for (int i = 0; i < l->groups * GROUP; i += 4) {
        floats q[4];
        SHI_UNROLL
        for (int k = 0; k < 4; k++)
            q[k] = *(const floats *)l->energy_piece[l->cell[i + k]];
        transpose(q);
        SHI_UNROLL
        for (int k = 0; k < 4; k++)
            *(floats *)(l->piece[k] + i) = q[k];
    }
    FOR_LANES {
        const float z = l->z[i], top = l->piece[3][i] * z, square = l->piece[2][i] + top;
        const float linear = l->piece[1][i] + z * square;
        l->push[i] = -l->rate[i] * (linear + z * (square + top));
        l->lack[i] = l->energy[i] - l->piece[0][i] - z * linear;
    }
}

SHI_INLINE void finish_step(const shi_flight f, lanes *restrict l)
{
    const float s = (float)f.sine;
    FOR_LANES {
        const float c = l->cosine[i], aside = l->now.aside[i] = l->next.aside[i];
        const float along = l->now.along[i] = l->next.along[i] + s * l->push[i] * (l->step[i] / 2);
        const float across = l->now.across[i] =
            l->next.across[i] + c * l->push[i] * (l->step_across[i] / 2);
        l->lack[i] -= (along * along + across * across + aside * aside) / 2;
        l->normal[i] = s * along + c * across;
    }
    FOR_LANES {
        const float c = l->cosine[i], reach = s * s + c * c, lack = l->lack[i],
                    rough = l->normal[i];
        const float kick = lack * rough / (rough * rough + (2 * reach * fabsf(lack) + FLT_MIN));
        l->now.x[i] = l->next.x[i];
        l->now.along[i] += s * kick;
        l->now.across[i] += c * kick;
        l->normal[i] += reach * kick;
    }
}

SHI_INLINE void choose_step(const shi_flight f, lanes *restrict l)
{
    const float s = (float)f.sine, per_turn = (float)(1 / f.turn), scale = (float)f.mesh.scale;
    FOR_LANES {
        const float c = l->cosine[i], length = l->stride[i] * (l->now.x[i] + scale);
        const float along = s * l->now.along[i], across = l->now.across[i], aside = l->now.aside[i];
        const float turning = l->frequency[i] * per_turn * length;
        l->last[i] = l->step[i];
        l->step[i] = l->share[i] * length;
        l->share[i] = 1;
        l->pace[i] =
            (turning * turning + c * c * (across * across + aside * aside)) +
            ((s * s + c * c) * fabsf(l->push[i]) * length + (along * along + least_squared_speed));
    }
    FOR_LANES {
        l->step[i] *= rough_inverse_root(l->pace[i]);
    }
    FOR_LANES {
        l->step_across[i] = l->step[i] * tangent_ratio(l->frequency[i] / 2 * l->step[i]);
    }
}

SHI_INLINE void begin_step(const shi_flight f, lanes *restrict l)
{
    const float s = (float)f.sine;
    FOR_LANES {
        const float c = l->cosine[i], a = l->push[i] / 2, step = l->step[i],
                    step_across = l->step_across[i];
        const float t = l->frequency[i] / 2 * step_across,
                    pushed = l->now.across[i] + c * a * step_across;
        const float mean = (pushed - t * l->now.aside[i]) / (1 + t * t);
        l->next.along[i] = l->now.along[i] + s * a * step;
        l->next.across[i] = 2 * mean - pushed;
        l->next.aside[i] = l->now.aside[i] + 2 * t * mean;
        l->next.x[i] = l->now.x[i] + s * l->next.along[i] * step + c * step_across * mean;
    }
}

#endif
