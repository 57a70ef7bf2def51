// The unknowns of a sheath and its equations.
#ifndef SHI_KINETIC_UNKNOWNS_H
#define SHI_KINETIC_UNKNOWNS_H

#include <sheath/solution.h>
#include <stdbool.h>

typedef enum shi_unknown {
    SHI_UNKNOWN_DEPTH,
    SHI_UNKNOWN_RISE,   // from a virtual cathode to the wall
    SHI_UNKNOWN_WALL,   // the potential of a wall from which it falls all the way
    SHI_UNKNOWN_SOURCE, // phi_source of an ion sheath
    SHI_UNKNOWN_GAIN,   // the logarithm of the Schottky effect's factor
    SHI_UNKNOWN_LIMIT,  // the thermionic flux at the space-charge limit
    SHI_UNKNOWNS
} shi_unknown;

typedef enum shi_equation {
    SHI_EQUATION_CURRENT,
    SHI_EQUATION_FIELD,
    SHI_EQUATION_EDGE,
    SHI_EQUATIONS
} shi_equation;

// The equations that apply, outermost first, each with the unknown that it mainly fixes.
typedef struct shi_equations {
    int count;
    shi_unknown unknown[SHI_EQUATIONS];
    shi_equation equation[SHI_EQUATIONS];
} shi_equations;

typedef struct shi_vector {
    double at[SHI_EQUATIONS];
} shi_vector;

// How the unknowns of some equations respond to their mismatches.
typedef struct shi_jacobian {
    bool known;
    shi_vector size;                   // of each unknown
    shi_vector inverse[SHI_EQUATIONS]; // rows of the inverse, for steps over `size`
} shi_jacobian;

// What one wall of an array leaves for the next to start from. All zeros is nothing.
typedef struct shi_kinetic_track {
    bool set;
    sheath_shape shape;
    shi_equations equations;
    double x[SHI_UNKNOWNS];
    // Its last two changes, while the shape has stayed the same.
    double change[SHI_UNKNOWNS];
    double earlier_change[SHI_UNKNOWNS];
    shi_jacobian jacobian;
} shi_kinetic_track;

#endif
