// Prepares a shooter for a charge: finds the matching point, where the net density changes sign.
#include "numerics/root.h"
#include "shooting/segment_start.h"
#include "shooting/shooter.h"

// The search for an excess of ions starts this far above t = 0 or the lowest t, and doubles t
// until it ends at 2e-28 of phi_min.
static const double first_bracket_step = 2;
static const double last_t = 64;
// Any point near the change of sign serves, so its t is found only to this.
static const double t_tolerance = 1e-3;

// Dividing by the potential keeps the function of one size along the tail.
static double relative_net(const shi_charge *charge, double t)
{
    const shi_potential at = shi_potential_at(charge, t);
    return shi_net_density(charge, at.phi, at.height) / -at.phi;
}

// Electrons are in excess at `t`, by `net`. Returns a point just short of where that ends.
static double end_of_electron_excess(const shi_charge *charge, double t, double net)
{
    double beyond = shi_max(t, 0) + first_bracket_step;
    double net_beyond;
    while ((net_beyond = relative_net(charge, beyond)) > 0 && beyond < last_t) {
        t = beyond;
        net = net_beyond;
        beyond *= 2;
    }
    shi_root root = shi_root_start(t, net, beyond, shi_min(net_beyond, 0));
    while (shi_root_next(&root, t_tolerance, &t))
        shi_root_update(&root, t, relative_net(charge, t));
    return root.f[0] > 0 ? root.x[0] : root.x[1];
}

void shi_shooter_prepare(shi_shooter *shooter, const shi_charge *charge)
{
    shooter->setup.charge = *charge;
    const double lowest =
        shi_start_offset(&shooter->setup) * shi_min(charge->layer, -charge->phi_min);
    const double t_lowest = shi_t_at_height(charge, lowest);
    const double net = relative_net(charge, t_lowest);
    shooter->has_rise = net > 0;
    shooter->t_match = shooter->has_rise ? end_of_electron_excess(charge, t_lowest, net) : t_lowest;
}
