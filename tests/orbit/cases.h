// Problems and short cuts that the orbit model's tests share.
#ifndef CASES_H
#define CASES_H

#include "support/support.h"

#define PI 3.14159265358979323846

// A virtual cathode in a short gap with cold ions.
sheath_orbit_params cathode_gap(int geometry);

// A wall that does not emit, in an unbounded plasma with equal temperatures.
sheath_orbit_params probe(int geometry, double radius, double phi_wall);

// Any outcome. `*solution` is null unless that is SHEATH_OK.
sheath_status try_orbit(sheath_orbit_params params, double tolerance, sheath_solution **solution);

// These fail the test unless there is a solution. A tolerance of zero is the default.
sheath_solution *solve_orbit(sheath_orbit_params params, double tolerance);
sheath_summary summarise_orbit(sheath_orbit_params params);

double phi_at(const sheath_solution *solution, double distance);

// The ions' current in the electrons' unit.
double ion_current(const sheath_orbit_params *params, const sheath_summary *summary);

// Solves for the flux of one Maxwellian of ions, over their thermal flux.
double thermal_currents(sheath_orbit_params params);

// The area at a distance over the wall's.
double area_at(const sheath_orbit_params *params, double distance);

#endif
