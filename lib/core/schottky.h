// The Schottky effect as an unknown of Newton's method.
#ifndef SHI_SCHOTTKY_H
#define SHI_SCHOTTKY_H

#include "core/problem.h"

// The gain exp(schottky sqrt(slope)) has an infinite derivative where the wall's slope turns
// positive, which would make Newton's method cycle. So the unknown is a position along that curve.
typedef struct shi_schottky_point {
    double slope, slope_rate; // the rates are derivatives by the position
    double log_gain, log_gain_rate;
} shi_schottky_point;

shi_schottky_point shi_schottky_at(const shi_problem *problem, double position);
double shi_schottky_position(const shi_problem *problem, double slope);

#endif
