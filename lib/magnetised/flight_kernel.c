// Pushes a lane's worth of orbits at once, each with its own time step, and refills a lane as soon
// as its orbit ends. A step is a kick, an exact gyration and a kick, which is exact in a uniform
// field. A last kick along x restores the energy, since a grazing orbit's fate hangs on that.
#include "magnetised/flight.h"

#include "numerics/elementary.h"

#include <float.h>
#include <math.h>

enum {
    LANES = 32,
    MANTISSA = 52
};

// A reflected orbit ends when it has this share of its weight left.
static const double least_weight = 1e-3;
// It bounds the step of a particle at rest.
static const double least_squared_speed = 1e-100;

typedef struct states {
    double x[LANES], along[LANES], across[LANES], aside[LANES];
} states;

typedef struct lanes {
    states now, next; // `next` lacks its second kick
    double energy[LANES], weight[LANES];
    double cosine[LANES], frequency[LANES]; // zero for a guiding centre
    double ceiling[LANES], steps[LANES], stagger[LANES];
    double last[LANES], last_across[LANES]; // the step before, and its length for a kick across
    double step[LANES], step_across[LANES];
    double z[LANES], rate[LANES], piece[4][LANES];
    double normal[LANES], push[LANES]; // the velocity and the acceleration along x
    double turn_x[LANES],
        turn_at[LANES];                  // where and when in the step that changes sign, or its end
    double spent[LANES], spent_z[LANES]; // the weight times the time around `now`, and where
    uint64_t cell[LANES], event[LANES];
    uint64_t busy[LANES], bit[LANES]; // all ones or none, and the lane's own
    double first_weight[LANES];
    shi_particle *particle[LANES];
} lanes;

SHI_INLINE uint64_t locate(const shi_flight *f, double x, double *z, double *rate)
{
    const int bits = f->mesh.cell_bits;
    const uint64_t one = shi_bits(1), mantissa = (UINT64_C(1) << MANTISSA) - 1;
    const uint64_t y = shi_bits(1 + x * (1 / f->mesh.scale));
    *z = shi_from_bits((y << bits & mantissa) | one) - 1;
    *rate = shi_from_bits(2 * one - (y & ~mantissa)) * ((1 << bits) / f->mesh.scale);
    return (y - one) >> (MANTISSA - bits);
}

// The shift makes the trapezoidal rule one of higher order where the step changes.
SHI_INLINE double spent_at(const lanes *l, int i, double normal, double step, double last)
{
    return l->z[i] + l->rate[i] * normal * (step - last) * (1.0 / 6);
}

typedef double quartet
    __attribute__((vector_size(4 * sizeof(double)), aligned(sizeof(double)), may_alias));

SHI_INLINE void deposit(double *restrict moments, double z, double weight)
{
    const double square = z * z;
    *(quartet *)moments += (quartet){1, z, 1, z} * (quartet){1, 1, square, square} * weight;
}

static void load(const shi_flight *f, lanes *l, int i, const shi_particle *p, bool gyrates)
{
    double z, rate;
    const uint64_t cell = locate(f, p->x, &z, &rate);
    const double phi = shi_cubic(f->phi->piece[cell], z);
    l->next.x[i] = p->x;
    l->next.along[i] = p->along;
    l->next.across[i] = p->across;
    l->next.aside[i] = p->aside;
    l->energy[i] = shi_squared_speed(p) / 2 + f->charge_over_mass * phi;
    l->weight[i] = p->weight;
    l->stagger[i] = p->stagger;
    l->cosine[i] = gyrates ? f->cosine : 0;
    l->frequency[i] = gyrates ? f->gyrofrequency : 0;
    l->ceiling[i] = gyrates ? f->ceiling : shi_min(f->ceiling, f->centre_ceiling);
    l->step[i] = l->step_across[i] = 0;
}

SHI_INLINE void look_up(const shi_flight *f, lanes *restrict l)
{
#pragma omp simd
    for (int i = 0; i < LANES; i++)
        l->cell[i] = locate(f, l->next.x[i], l->z + i, l->rate + i);
    for (int i = 0; i < LANES; i++) {
        SHI_UNROLL
        for (int k = 0; k < 4; k++)
            l->piece[k][i] = f->phi->piece[l->cell[i]][k];
    }
}

// tan(x) / x, for x up to a half.
SHI_INLINE double tangent_ratio(double x)
{
    const double square = x * x;
    return 1 + square * (1.0 / 3 + square * (2.0 / 15 + square * (17.0 / 315 + square * 0.0243)));
}

enum {
    CROSSES = 1, // the wall or the ceiling
    CLEARS = 2,
    TIRES = 4
};

// Within 0.2%, which is enough to choose a step, and far cheaper than a root and a quotient.
SHI_INLINE double rough_inverse_root(double x)
{
    const double guess = shi_from_bits(UINT64_C(0x5fe6eb50c7b537a9) - (shi_bits(x) >> 1));
    return guess * (1.5 - 0.5 * x * guess * guess);
}

// The three stages of a step are loops of their own, so that the processor overlaps their lanes.
SHI_INLINE void finish_step(const shi_flight f, lanes *restrict l)
{
    const double s = f.sine;
#pragma omp simd
    for (int i = 0; i < LANES; i++) {
        const double z = l->z[i], c = l->cosine[i], aside = l->next.aside[i];
        const double p1 = l->piece[1][i], p2 = l->piece[2][i], p3 = l->piece[3][i];
        const double a = -f.charge_over_mass * l->rate[i] * (p1 + z * (2 * p2 + z * 3 * p3));
        const double along = l->next.along[i] + s * a * l->step[i] / 2;
        const double across = l->next.across[i] + c * a * l->step_across[i] / 2;
        const double lack = l->energy[i] - (along * along + across * across + aside * aside) / 2 -
                            f.charge_over_mass * (l->piece[0][i] + z * (p1 + z * (p2 + z * p3)));
        const double rough = s * along + c * across, reach = s * s + c * c;
        const double kick = lack * rough / (rough * rough + 2 * reach * fabs(lack) + DBL_MIN);
        l->now.x[i] = l->next.x[i];
        l->now.along[i] = along + s * kick;
        l->now.across[i] = across + c * kick;
        l->now.aside[i] = aside;
        l->normal[i] = rough + reach * kick;
        l->push[i] = a;
    }
}

SHI_INLINE void begin_step(const shi_flight f, lanes *restrict l)
{
    const double s = f.sine, per_turn = 1 / (f.turn * f.turn);
#pragma omp simd
    for (int i = 0; i < LANES; i++) {
        const double along = l->now.along[i], across = l->now.across[i], aside = l->now.aside[i];
        const double c = l->cosine[i], frequency = l->frequency[i], a = l->push[i];
        const double length = l->busy[i] ? f.stride * (l->now.x[i] + f.mesh.scale) : 0;
        const double step =
            (1 - l->stagger[i]) * length *
            rough_inverse_root(frequency * frequency * per_turn * length * length +
                               s * s * along * along + c * c * (across * across + aside * aside) +
                               (s * s + c * c) * fabs(a) * length + least_squared_speed);
        const double step_across = step * tangent_ratio(frequency * step / 2);
        const double t = frequency * step_across / 2, pushed = across + c * a * step_across / 2;
        const double mean = (pushed - t * aside) / (1 + t * t);
        l->next.along[i] = along + s * a * step / 2;
        l->next.across[i] = 2 * mean - pushed;
        l->next.aside[i] = aside + 2 * t * mean;
        l->next.x[i] = l->now.x[i] + s * l->next.along[i] * step + c * mean * step_across;
        l->stagger[i] = 0;
        l->last[i] = l->step[i];
        l->step[i] = step;
        l->step_across[i] = step_across;
    }
}

// Returns a bit for each lane that has an event.
SHI_INLINE uint64_t find_events(const shi_flight f, lanes *restrict l, bool may_clear)
{
    const double s = f.sine, radius = 1 / f.gyrofrequency, only_fates = f.moments ? 0 : 1;
    // Only whole orbits are reflected rightly.
    const double least_away = f.reflection > 0 ? 0 : -INFINITY;
    uint64_t any = 0;
#pragma omp simd reduction(| : any)
    for (int i = 0; i < LANES; i++) {
        const double x = l->now.x[i], move = l->next.x[i] - x, c = l->cosine[i], a = l->push[i];
        const double normal = l->normal[i], step = l->step[i];
        // Hermite's cubic gives the turning point.
        const double later =
            s * l->next.along[i] + c * l->next.across[i] + (s * s + c * c) * a * step / 2;
        const bool turns = normal * later < 0;
        const double at = turns ? normal / (normal - later) : 1;
        const double bend = (1 - at) * (normal * step - move) - at * (later * step - move);
        const double turn_x = x + at * (move + (1 - at) * bend);
        uint64_t event = shi_min(turn_x, l->next.x[i]) < 0;
        event |= shi_max(turn_x, l->next.x[i]) > l->ceiling[i];
        event |= l->steps[i] > f.most_steps ? TIRES : 0;
        if (may_clear) {
            const double away = x - f.plane, drift = c * a * radius,
                         size = f.clearance * c * radius;
            const double across = l->now.across[i], aside = l->now.aside[i];
            const bool far = away * away > size * size *
                                               (across * across + aside * aside + drift * drift +
                                                f.least_speed * f.least_speed);
            const bool turned = (only_fates * (turn_x - f.plane) * later > 0) & turns;
            event |= (l->frequency[i] > 0) & (away * l->now.along[i] > 0) & (away > least_away) &
                             (far | turned)
                         ? CLEARS
                         : 0;
        }
        l->event[i] = event &= l->busy[i];
        l->spent_z[i] = spent_at(l, i, normal, step, l->last[i]);
        l->spent[i] = event ? 0 : l->weight[i] * (step + l->last[i]) / 2;
        l->turn_x[i] = turn_x;
        l->turn_at[i] = at;
        l->steps[i]++;
        any |= event ? l->bit[i] : 0;
    }
    return any;
}

SHI_INLINE void deposit_node(const shi_flight *f, const lanes *l, int i, double step)
{
    deposit(f->moments[l->cell[i]], spent_at(l, i, l->normal[i], step, l->last[i]),
            l->weight[i] * (step + l->last[i]) / 2);
}

static shi_particle between(const lanes *l, int i, double at)
{
    return (shi_particle){l->now.x[i], l->now.along[i] + at * (l->next.along[i] - l->now.along[i]),
                          l->now.across[i] + at * (l->next.across[i] - l->now.across[i]),
                          l->now.aside[i] + at * (l->next.aside[i] - l->now.aside[i]),
                          .weight = l->weight[i]};
}

// Cuts the step short at the wall or the ceiling, along a parabola, and gives the velocity along x
// that the energy leaves there.
static shi_particle cross(const shi_flight *f, const lanes *l, int i)
{
    const bool at_turn = l->turn_x[i] < 0 || l->turn_x[i] > l->ceiling[i];
    const double beyond = at_turn ? l->turn_x[i] : l->next.x[i], sign = beyond < 0 ? -1 : 1;
    const double span = l->step[i] * (at_turn ? l->turn_at[i] : 1);
    const double level = beyond < 0 ? 0 : l->ceiling[i], left = level - l->now.x[i];
    const double speed = l->normal[i],
                 push = 2 * (beyond - l->now.x[i] - speed * span) / (span * span);
    const double normal = sign * sqrt(shi_max(speed * speed + 2 * push * left, 0));
    const double time = shi_min(
        shi_max(speed * sign > 0 ? 2 * left / (speed + normal) : (normal - speed) / push, 0), span);
    double z, rate;
    const uint64_t cell = locate(f, level, &z, &rate);
    if (f->moments) {
        deposit_node(f, l, i, time);
        deposit(f->moments[cell], z - rate * normal * time / 6, l->weight[i] * time / 2);
    }
    shi_particle p = between(l, i, time / l->step[i]);
    const double c = l->cosine[i], reach = f->sine * f->sine + c * c;
    const double kinetic =
        2 * (l->energy[i] - f->charge_over_mass * shi_cubic(f->phi->piece[cell], z));
    const double now = f->sine * p.along + c * p.across;
    const double rest = kinetic - shi_squared_speed(&p);
    // The parabola knows a grazing orbit's speed better.
    const double exact = at_turn ? normal : sign * sqrt(shi_max(now * now + reach * rest, 0));
    p.along += f->sine * (exact - now) / reach;
    p.across += c * (exact - now) / reach;
    p.x = level;
    p.normal = -exact;
    p.fate = beyond < 0 ? SHI_HIT : SHI_LEFT;
    return p;
}

// Returns whether the orbit has ended. Else the lane starts afresh from where the event left it.
static bool handle(const shi_flight *f, lanes *l, int i)
{
    const bool gyrates = l->frequency[i] > 0;
    shi_particle *p = l->particle[i];
    if (l->event[i] & CROSSES) {
        *p = cross(f, l, i);
        if (p->fate == SHI_LEFT || f->reflection * p->weight / l->first_weight[i] < least_weight)
            return true;
        const double c = l->cosine[i], kick = 2 * p->normal / (f->sine * f->sine + c * c);
        p->along += f->sine * kick;
        p->across += c * kick;
        p->weight *= f->reflection;
        load(f, l, i, p, gyrates);
        return false;
    }
    *p = between(l, i, 0);
    p->fate = SHI_LINGERED;
    if (f->moments)
        deposit_node(f, l, i, 0);
    if (!gyrates || isinf(f->clearance))
        return true;
    const double centre = p->x - f->cosine * p->aside / f->gyrofrequency;
    p->fate = p->along > 0 ? SHI_LEFT : SHI_HIT;
    if (p->along > 0 ? !f->moments || centre >= f->centre_ceiling
                     : !f->moments && f->reflection == 0)
        return true;
    *p = (shi_particle){shi_min(shi_max(centre, 0), f->ceiling), p->along, .weight = p->weight};
    load(f, l, i, p, false);
    l->steps[i] = 0;
    return false;
}

static void refill(const shi_flight *f, lanes *l, int i, shi_particle *p)
{
    l->particle[i] = p;
    l->busy[i] = p ? UINT64_MAX : 0;
    l->bit[i] = UINT64_C(1) << i;
    l->steps[i] = 0;
    l->first_weight[i] = p ? p->weight : 0;
    load(f, l, i, p ? p : &(shi_particle){.weight = 0}, p != NULL);
}

void SHI_KERNEL(shi_fly)(const shi_flight *flight, size_t count, shi_particle *particles)
{
    _Alignas(64) lanes l;
    size_t taken = 0;
    for (int i = 0; i < LANES; i++)
        refill(flight, &l, i, taken < count ? particles + taken++ : NULL);
    for (size_t ended = 0; ended < count;) {
        look_up(flight, &l);
        finish_step(*flight, &l);
        begin_step(*flight, &l);
        uint64_t events = isinf(flight->clearance) ? find_events(*flight, &l, false)
                                                   : find_events(*flight, &l, true);
        for (int i = 0; flight->moments && i < LANES; i++)
            deposit(flight->moments[l.cell[i]], l.spent_z[i], l.spent[i]);
        for (; events; events &= events - 1) {
            const int i = __builtin_ctzll(events);
            if (handle(flight, &l, i)) {
                ended++;
                refill(flight, &l, i, taken < count ? particles + taken++ : NULL);
            }
        }
    }
}
