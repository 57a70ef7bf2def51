// The space outside the wall, and the coordinate in which the orbit model holds the potential.
#ifndef SHI_DOMAIN_H
#define SHI_DOMAIN_H

#include <math.h>
#include <sheath/context.h>
#include <stdbool.h>

// In Debye lengths.
typedef struct shi_domain {
    sheath_geometry geometry;
    double radius; // zero for a plane
    double gap;    // from the wall to the reservoir; infinite in an unbounded plasma
} shi_domain;

static inline bool shi_domain_is_planar(const shi_domain *domain)
{
    return domain->geometry == SHEATH_CARTESIAN;
}

static inline bool shi_domain_is_unbounded(const shi_domain *domain)
{
    return isinf(domain->gap);
}

// The coordinate y is a constant less w, where w = (radius / r)^2, because the centrifugal energy
// is linear in w. In a plane it is the distance itself. The constant is y at infinity. Around a
// large wall it is 1, which keeps the digits of thin layers there; else 0, which keeps those of w
// far away.
#define SHI_LARGE_RADIUS 1e3

static inline double shi_domain_infinity(const shi_domain *domain)
{
    return domain->radius >= SHI_LARGE_RADIUS;
}

static inline double shi_domain_coordinate(const shi_domain *domain, double distance)
{
    if (shi_domain_is_planar(domain))
        return distance;
    const double nearness = domain->radius / (domain->radius + distance);
    if (shi_domain_infinity(domain) == 0 || distance > domain->radius)
        return shi_domain_infinity(domain) - nearness * nearness;
    return distance / (domain->radius + distance) * (1 + nearness);
}

static inline double shi_domain_w(const shi_domain *domain, double y)
{
    return shi_domain_infinity(domain) - y;
}

// 1 - w.
static inline double shi_domain_depth(const shi_domain *domain, double y)
{
    return (1 - shi_domain_infinity(domain)) + y;
}

static inline double shi_domain_log_w(const shi_domain *domain, double y)
{
    const double w = shi_domain_w(domain, y);
    return w < 0.5 ? log(w) : log1p(-shi_domain_depth(domain, y));
}

// radius / r, and 1 in a plane.
static inline double shi_domain_nearness(const shi_domain *domain, double y)
{
    return shi_domain_is_planar(domain) ? 1 : sqrt(shi_domain_w(domain, y));
}

static inline double shi_domain_distance(const shi_domain *domain, double y)
{
    if (shi_domain_is_planar(domain))
        return y;
    const double nearness = shi_domain_nearness(domain, y);
    return domain->radius * shi_domain_depth(domain, y) / (nearness * (1 + nearness));
}

static inline double shi_domain_dy_dr(const shi_domain *domain, double nearness)
{
    return shi_domain_is_planar(domain) ? 1 : 2 * nearness * nearness * nearness / domain->radius;
}

// The area through which a radial flux spreads, over the wall's.
static inline double shi_domain_area(const shi_domain *domain, double nearness)
{
    return 1 / (domain->geometry == SHEATH_SPHERICAL ? nearness * nearness : nearness);
}

static inline double shi_domain_area_at(const shi_domain *domain, double distance)
{
    return shi_domain_is_planar(domain)
               ? 1
               : shi_domain_area(domain, domain->radius / (domain->radius + distance));
}

#endif
