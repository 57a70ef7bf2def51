// The potential that a sketch stands for.
#include "orbit/start/sketch.h"

// At their limit, emitted electrons thicken the sheath by this share, and raise the power of its
// shape by this.
static const double double_layer_width = 1, double_layer_power = 1;
// The slope is a difference over this share of the sheath or the radius.
static const double slope_step = 1e-3;

double shi_uniform_sheath(const shi_domain *domain, double thickness, double distance)
{
    const double r = domain->radius + distance, depth = shi_max(thickness - distance, 0);
    const double u = depth / r;
    if (domain->geometry == SHEATH_SPHERICAL)
        return depth * depth * (0.5 + u / 3);
    if (u < 1e-4) // the full form would cancel
        return depth * depth / 2;
    return r * r * ((1 + u) * (1 + u) * log1p(u) - u - u * u / 2) / 2;
}

double shi_sketch_wall_slope(const shi_sketch *sketch)
{
    const shi_domain *domain = shi_sketch_domain(sketch);
    const double step = slope_step * shi_min(sketch->thickness, domain->radius);
    return (sketch->phi_edge - sketch->phi_base) / step *
           (1 - shi_uniform_sheath(domain, sketch->thickness, step) /
                    shi_uniform_sheath(domain, sketch->thickness, 0));
}

// Before the minimum, emitted electrons make a Boltzmann layer.
static double layer_potential(const shi_sketch *sketch, double distance)
{
    const double radius = shi_sketch_domain(sketch)->radius;
    const double cosine = exp((sketch->phi_base - sketch->phi_wall) / (2 * sketch->temperature));
    const double angle =
        acos(cosine) * log1p(distance / radius) / log1p(sketch->distance_min / radius);
    return sketch->phi_base - 2 * sketch->temperature *
                                  log(cosine * cos(angle) + sqrt(1 - cosine * cosine) * sin(angle));
}

// For Maxwellians it has the shape of the sheath's shadow. Radial ions must be neutral far away,
// which fixes the potential there by their flux.
static double presheath_potential(const shi_sketch *sketch, double thickness, double distance)
{
    const shi_domain *domain = shi_sketch_domain(sketch);
    const shi_populations *populations = sketch->populations;
    const double nearness = shi_min((domain->radius + thickness) / (domain->radius + distance), 1);
    if (shi_populations_has_radial_ions(populations)) {
        const double share = pow(nearness, 2 * (int)domain->geometry);
        const double far = -exp(2 * sketch->stage.supply[populations->unknowns - 1]) /
                           pow(shi_domain_area_at(domain, thickness), 2);
        return share * (far + (sketch->phi_edge - far) * (1 - sqrt(1 - share)));
    }
    if (domain->geometry == SHEATH_CYLINDRICAL)
        return sketch->phi_edge * asin(nearness) * 2 / SHI_PI;
    return sketch->phi_edge * nearness * nearness / (1 + sqrt(1 - nearness * nearness));
}

double shi_sketch_edge(const shi_sketch *sketch)
{
    return sketch->distance_min + sketch->thickness * (1 + double_layer_width * sketch->saturation);
}

double shi_sketch_potential(const shi_sketch *sketch, double distance)
{
    if (distance < sketch->distance_min)
        return layer_potential(sketch, distance);
    const shi_domain *domain = shi_sketch_domain(sketch);
    const double thickness = shi_sketch_edge(sketch);
    const double fallen = 1 - shi_uniform_sheath(domain, thickness, distance) /
                                  shi_uniform_sheath(domain, thickness, sketch->distance_min);
    const double sheath = 1 - pow(shi_max(fallen, 0), 1 + double_layer_power * sketch->saturation);
    return presheath_potential(sketch, thickness, distance) +
           (sketch->phi_base - sketch->phi_edge) * sheath;
}
