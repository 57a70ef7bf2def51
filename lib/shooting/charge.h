// What the shooting needs of a model whose densities depend only on the local potential, in the
// same way on both sides of the minimum.
#ifndef SHI_CHARGE_H
#define SHI_CHARGE_H

typedef struct shi_charge {
    const void *model;
    // The net density n_emitted + n_plasma - n_ion, with full relative accuracy as phi -> 0.
    // `height` is phi - phi_min. Both are passed because each is exact where it is small.
    double (*net)(const void *model, double phi, double height);
    // The first integral: that of the net density over the potential, from the edge to phi.
    double (*integral)(const void *model, double phi, double height);
    double phi_min;
    double depth;       // phi_wall - phi_min; zero without a virtual cathode
    double layer;       // the smallest potential over which the densities change much, such as 1/C
    double edge_linear; // d net / d phi at the edge; exactly zero at marginal Mach number
} shi_charge;

#endif
