// What the shooting needs of a model whose densities depend only on the local potential.
#ifndef SHI_CHARGE_H
#define SHI_CHARGE_H

#include <sheath/context.h>

typedef struct shi_charge {
    const void *model;
    // The net density n_emitted + n_plasma - n_ion, with full relative accuracy as phi -> 0.
    // `height` is phi - phi_min. Both are passed because each is exact where it is small.
    double (*net)(const void *model, sheath_side side, double phi, double height);
    // The first integral: that of the net density over the potential, from the edge to phi. Null
    // unless the net density is the same function of phi on both sides of the minimum.
    double (*integral)(const void *model, double phi, double height);
    double phi_min;
    double depth;       // phi_wall - phi_min; zero without a virtual cathode
    double layer;       // the smallest potential over which the densities change much, such as 1/C
    double edge_linear; // d net / d phi at the edge; exactly zero at marginal Mach number
    // A potential above phi_wall at which the wall side's net density is singular: mach^2/2, where
    // ions stop. Zero if `integral` is given. The shooting lifts one that is too near the wall's.
    double phi_ceiling;
} shi_charge;

#endif
