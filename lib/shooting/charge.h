// What the stepping solvers need of a model whose densities depend only on the local potential.
#ifndef SHI_CHARGE_H
#define SHI_CHARGE_H

#include <sheath/context.h>

typedef struct shi_charge {
    const void *model;
    // n_emitted + n_plasma - n_ion, with full relative accuracy as phi -> 0. `height` is
    // phi - phi_min; each of the two is exact where it is small.
    double (*net)(const void *model, sheath_side side, double phi, double height);
    // Its integral from the edge, if the wall side mirrors the plasma side; else null.
    double (*integral)(const void *model, double phi, double height);
    double phi_min;
    double depth;       // phi_wall - phi_min; zero without a virtual cathode
    double layer;       // the smallest potential over which the densities change much, such as 1/C
    double edge_linear; // d net / d phi at the edge; exactly zero at marginal Mach number
    // A potential above phi_wall that the wall side approaches only with trouble: mach^2/2, where
    // ions stop, or 0 if the wall side mirrors the plasma side.
    double phi_ceiling;
} shi_charge;

#endif
