// One polynomial piece of a planar profile, by quadrature of dx = dphi / sqrt(2 first integral).
#ifndef SHI_PIECE_H
#define SHI_PIECE_H

#include "numerics/curve.h"
#include "numerics/march.h"
#include "shooting/expansion.h"

// How the shift from an expansion's base follows from t. Each makes the distance smooth in t.
typedef enum shi_mapping {
    SHI_MAP_SQUARE, // shift = scale t^2, from a barrier or a wall
    SHI_MAP_FOURTH, // shift = scale t^4, from an inverse sheath's edge
    SHI_MAP_DECAY   // shift = scale exp(-t), towards an edge at infinity
} shi_mapping;

typedef struct shi_path {
    shi_expansion *expansion; // complete
    shi_simd simd;
    shi_mapping mapping;
    double scale;
    const shi_stepper *stepper; // the caller's own, which then takes the integrals; else null
    double stepper_accuracy;
} shi_path;

typedef struct shi_path_point {
    double t;
    double shift;
    double slope; // without its sign
} shi_path_point;

typedef struct shi_fitted_piece {
    shi_path_point end;
    double width;
    double coefficients[SHI_PIECE_TERMS]; // of the shift, in the distance from the piece's start
    double defect;                        // the polynomial's worst miss of a shift

} shi_fitted_piece;

// The piece from a point to t = `to`. Only a stepper can fail; a piece that is too long has a large
// defect, or NaN.
sheath_status shi_piece_fit(const shi_path *path, shi_path_point from, double to,
                            shi_fitted_piece *piece, sheath_error *error);

#endif
