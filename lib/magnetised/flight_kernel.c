// Finds where each lane's orbit ends, and refills the lane at once.
#include "magnetised/lanes.h"

#include "numerics/elementary.h"

// A reflected orbit ends when it has this share of its weight left.
static const double least_weight = 1e-3;

enum {
    MAY_CROSS = 1, // the wall or the ceiling
    CLEARS = 2,
    TIRES = 4
};

static void load(const shi_flight *f, lanes *l, int i, const shi_particle *p, bool gyrates)
{
    float z, rate;
    const uint32_t cell = locate(f->mesh, l->next.x[i] = (float)p->x, &z, &rate);
    l->next.along[i] = (float)p->along;
    l->next.across[i] = (float)p->across;
    l->next.aside[i] = (float)p->aside;
    l->energy[i] = (float)shi_squared_speed(p) / 2 + potential_energy(l, cell, z);
    l->weight[i] = (float)p->weight;
    l->share[i] = (float)(1 - p->stagger);
    l->cosine[i] = gyrates ? (float)f->cosine : 0;
    l->frequency[i] = gyrates ? (float)f->gyrofrequency : 0;
    l->ceiling[i] = (float)(gyrates ? f->ceiling : shi_min(f->ceiling, f->centre_ceiling));
    l->step[i] = l->step_across[i] = 0;
}

// The velocity along x at the step's end.
SHI_INLINE float later_normal(float s, const lanes *l, int i)
{
    const float c = l->cosine[i];
    return s * l->next.along[i] + c * l->next.across[i] +
           (s * s + c * c) * l->push[i] * (l->step[i] / 2);
}

SHI_INLINE void find_crossings(const shi_flight f, lanes *restrict l)
{
    FOR_LANES {
        const float x = l->now.x[i], next = l->next.x[i], normal = l->normal[i];
        const float turn =
            normal * later_normal((float)f.sine, l, i) < 0 ? x + normal * l->step[i] : x;
        const bool within =
            (next >= 0) & (turn >= 0) & (next <= l->ceiling[i]) & (turn <= l->ceiling[i]);
        l->turn_bound[i] = turn;
        l->event[i] = (within ? 0 : MAY_CROSS) | (--l->steps_left[i] < 0 ? TIRES : 0);
    }
}

SHI_INLINE void find_clearances(const shi_flight f, lanes *restrict l)
{
    const float radius = (float)(1 / f.gyrofrequency), plane = (float)f.plane;
    const float clearance = (float)f.clearance * radius, only_fates = f.moments ? 0 : 1;
    const float least_square = (float)(f.least_speed * f.least_speed);
    // Only whole orbits are reflected rightly.
    const float least_away = f.reflection > 0 ? 0 : -INFINITY;
    FOR_LANES {
        const float away = l->now.x[i] - plane, c = l->cosine[i], turn = l->turn_bound[i];
        const float drift = c * l->push[i] * radius, size = c * clearance;
        const float across = l->now.across[i], aside = l->now.aside[i];
        const bool far =
            away * away >
            size * size * (across * across + aside * aside + (drift * drift + least_square));
        const bool turned = only_fates * (turn - plane) * (l->now.x[i] - turn) > 0;
        l->event[i] |= (l->frequency[i] > 0) & (away * l->now.along[i] > 0) & (away > least_away) &
                               (far | turned)
                           ? CLEARS
                           : 0;
    }
}

// Returns a bit for each of a group's lanes that has an event.
SHI_INLINE uint32_t events_from(const lanes *l, int first)
{
    uint32_t any = 0;
#pragma omp simd reduction(| : any)
    for (int i = 0; i < GROUP; i++)
        any |= l->event[first + i] ? l->bit[first + i] : 0;
    return any;
}

static shi_particle between(const lanes *l, int i, double at)
{
    return (shi_particle){l->now.x[i], l->now.along[i] + at * (l->next.along[i] - l->now.along[i]),
                          l->now.across[i] + at * (l->next.across[i] - l->now.across[i]),
                          l->now.aside[i] + at * (l->next.aside[i] - l->now.aside[i]),
                          .weight = l->particle[i]->weight};
}

// The share of the step after which it is beyond the wall or the ceiling, and where it is then.
typedef struct excursion {
    double share, x;
} excursion;

// The share is zero if it stays within. Hermite's cubic gives a turning point.
static excursion find_excursion(const shi_flight *f, const lanes *l, int i)
{
    const double normal = l->normal[i], later = later_normal((float)f->sine, l, i);
    if (normal * later < 0) {
        const double at = normal / (normal - later), move = l->next.x[i] - l->now.x[i];
        const double bend =
            (1 - at) * (normal * l->step[i] - move) - at * (later * l->step[i] - move);
        const double x = l->now.x[i] + at * (move + (1 - at) * bend);
        if (x < 0 || x > l->ceiling[i])
            return (excursion){at, x};
    }
    return (excursion){!(l->next.x[i] >= 0 && l->next.x[i] <= l->ceiling[i]), l->next.x[i]};
}

// Cuts the step short at the wall or the ceiling, along a parabola, and gives the velocity along x
// that the energy leaves there.
static shi_particle cross(const shi_flight *f, lanes *l, int i, excursion out)
{
    const double beyond = out.x, sign = beyond < 0 ? -1 : 1, span = l->step[i] * out.share;
    const double level = beyond < 0 ? 0 : l->ceiling[i], left = level - l->now.x[i];
    const double speed = l->normal[i],
                 push = 2 * (beyond - l->now.x[i] - speed * span) / (span * span);
    const double normal = sign * sqrt(shi_max(speed * speed + 2 * push * left, 0));
    const double time = shi_min(
        shi_max(speed * sign > 0 ? 2 * left / (speed + normal) : (normal - speed) / push, 0), span);
    float z, rate;
    const uint32_t cell = locate(f->mesh, (float)level, &z, &rate);
    if (f->moments) {
        spend(l, i, (float)time);
        const float at = z - rate * (float)(normal * time / 6);
        *(floats *)f->moments[cell] +=
            (floats){1, at, at * at, at * at * at} * (l->weight[i] * (float)time / 2);
    }
    shi_particle p = between(l, i, time / l->step[i]);
    const double c = l->cosine[i], reach = f->sine * f->sine + c * c;
    const double kinetic = 2 * (l->energy[i] - potential_energy(l, cell, z));
    const double now = f->sine * p.along + c * p.across;
    const double rest = kinetic - shi_squared_speed(&p);
    // The parabola knows a grazing orbit's speed better.
    const double exact = out.share < 1 ? normal : sign * sqrt(shi_max(now * now + reach * rest, 0));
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
    const excursion out = find_excursion(f, l, i);
    if (out.share > 0) {
        *p = cross(f, l, i, out);
        if (p->fate == SHI_LEFT || f->reflection * p->weight / l->first_weight[i] < least_weight)
            return true;
        const double c = l->cosine[i], kick = 2 * p->normal / (f->sine * f->sine + c * c);
        p->along += f->sine * kick;
        p->across += c * kick;
        p->weight *= f->reflection;
        load(f, l, i, p, gyrates);
        return false;
    }
    if (l->event[i] == MAY_CROSS)
        return false;
    *p = between(l, i, 0);
    p->fate = SHI_LINGERED;
    spend(l, i, 0);
    if (!gyrates || isinf(f->clearance))
        return true;
    const double centre = p->x - f->cosine * p->aside / f->gyrofrequency;
    p->fate = p->along > 0 ? SHI_LEFT : SHI_HIT;
    if (p->along > 0 ? !f->moments || centre >= f->centre_ceiling
                     : !f->moments && f->reflection == 0)
        return true;
    *p = (shi_particle){shi_min(shi_max(centre, 0), f->ceiling), p->along, .weight = p->weight};
    load(f, l, i, p, false);
    l->steps_left[i] = (float)f->most_steps;
    return false;
}

static void refill(const shi_flight *f, lanes *l, int i, shi_particle *p)
{
    l->particle[i] = p;
    l->bit[i] = p ? 1U << (GROUP - 1 - i % GROUP) : 0;
    l->stride[i] = p ? (float)f->stride : 0;
    l->steps_left[i] = (float)f->most_steps;
    l->first_weight[i] = p ? p->weight : 0;
    load(f, l, i, p ? p : &(shi_particle){.weight = 0}, p != NULL);
}

// Moves the last busy lane into one that has fallen idle, so that the last few orbits cost less.
static void close_up(const shi_flight *f, lanes *l, int i)
{
    const int last = --l->busy;
    float *carried[] = {l->next.x, l->next.along, l->next.across, l->next.aside, l->energy,
                        l->weight, l->cosine,     l->frequency,   l->ceiling,    l->steps_left,
                        l->share,  l->step,       l->step_across};
    for (size_t k = 0; k < sizeof carried / sizeof *carried; k++)
        carried[k][i] = carried[k][last];
    l->first_weight[i] = l->first_weight[last];
    l->particle[i] = l->particle[last];
    refill(f, l, last, NULL);
}

SHI_INLINE void advance(const shi_flight f, lanes *restrict l)
{
    find_field(f, l);
    finish_step(f, l);
    choose_step(f, l);
    begin_step(f, l);
    find_crossings(f, l);
    if (!isinf(f.clearance))
        find_clearances(f, l);
    if (!f.moments)
        return;
    FOR_LANES {
        spend(l, i, l->step[i]);
    }
}

void SHI_KERNEL(shi_fly)(const shi_flight *flight, size_t count, shi_particle *particles)
{
    _Alignas(64) lanes l;
    for (size_t cell = 0; cell < flight->phi->cells; cell++) {
        for (int k = 0; k < 4; k++)
            l.energy_piece[cell][k] = (float)(flight->charge * (flight->phi->piece[cell][k] -
                                                                (k ? 0 : flight->phi_slowest)));
    }
    size_t taken = count < LANES ? count : LANES;
    l.busy = (int)taken;
    for (int i = 0; i < LANES; i++)
        refill(flight, &l, i, i < l.busy ? particles + i : NULL);
    while (l.busy) {
        l.groups = (l.busy + GROUP - 1) / GROUP;
        advance(*flight, &l);
        // From the last lane, so that one that is moved has had its event.
        for (int first = (l.groups - 1) * GROUP; first >= 0; first -= GROUP) {
            for (uint32_t events = events_from(&l, first); events; events &= events - 1) {
                const int i = first + GROUP - 1 - __builtin_ctz(events);
                if (!handle(flight, &l, i))
                    continue;
                if (taken < count)
                    refill(flight, &l, i, particles + taken++);
                else
                    close_up(flight, &l, i);
            }
        }
        if (flight->moments)
            deposit(flight->moments, &l);
    }
}
