#include "guest/jobs.h"

#define PAPER(...)                                                                                 \
    .paper = &(const sheath_paper_params)                                                          \
    {                                                                                              \
        sizeof(sheath_paper_params), __VA_ARGS__                                                   \
    }
#define KINETIC(...)                                                                               \
    .kinetic = &(const sheath_kinetic_params)                                                      \
    {                                                                                              \
        sizeof(sheath_kinetic_params), __VA_ARGS__                                                 \
    }
#define ORBIT(...)                                                                                 \
    .orbit = &(const sheath_orbit_params)                                                          \
    {                                                                                              \
        sizeof(sheath_orbit_params), __VA_ARGS__                                                   \
    }
#define SWEEP(...)                                                                                 \
    .sweep = &(const sheath_sweep_params)                                                          \
    {                                                                                              \
        sizeof(sheath_sweep_params), __VA_ARGS__                                                   \
    }
#define WALL(...)                                                                                  \
    .wall = &(const sheath_wall_params)                                                            \
    {                                                                                              \
        sizeof(sheath_wall_params), __VA_ARGS__                                                    \
    }

#define CYLINDER(size) .geometry = SHEATH_CYLINDRICAL, .radius = (size)
#define SPHERE(size) .geometry = SHEATH_SPHERICAL, .radius = (size)
#define TABLE_1 .temperature_ratio = 10, .phi_wall = -2.57
#define SCALES .electron_temperature_ev = 1, .ion_mass_kg = 4.98e-26
#define AIR .density_per_m3 = 1e18, SCALES, .work_function_ev = 2.5

const job jobs[] = {
    {"paper, plane, no emission", run_solve, SHEATH_OK, true, PAPER(TABLE_1)},
    {"paper, plane, virtual cathode", run_solve, SHEATH_OK, true,
     PAPER(TABLE_1, .phi_vc = -2.62, .gamma = 20)},
    {"paper, cylinder, virtual cathode", run_solve, SHEATH_OK, true,
     PAPER(CYLINDER(50), TABLE_1, .phi_vc = -3.07, .gamma = 9)},
    {"paper, sphere, virtual cathode", run_solve, SHEATH_OK, true,
     PAPER(SPHERE(30), TABLE_1, .phi_vc = -2.62, .gamma = 4)},
    {"paper, sphere, given Mach number", run_solve, SHEATH_OK, true,
     PAPER(SPHERE(5), TABLE_1, .gamma = 0.5, .mach = 1.5)},
    {"paper, factors that overflow", run_solve, SHEATH_OK, true,
     PAPER(CYLINDER(1e9), .temperature_ratio = 1e8, .phi_wall = -1e4, .gamma = 1e-3)},
    {"paper, too much emission", run_solve, SHEATH_NO_SHEATH, false, PAPER(TABLE_1, .gamma = 1e12)},
    {"paper, NaN", run_solve, SHEATH_BAD_ARGUMENT, false, PAPER(TABLE_1, .gamma = NAN)},
    {"paper, from the wall", run_integrate, SHEATH_OK, true,
     PAPER(CYLINDER(50), TABLE_1, .phi_vc = -3.07, .gamma = 9, .mach = 1.5)},

    {"kinetic, biased", run_solve, SHEATH_OK, true,
     KINETIC(.temperature_ratio = 10, .phi_wall = -3, .emission = 0.1)},
    {"kinetic, floating, virtual cathode", run_solve, SHEATH_OK, true,
     KINETIC(.wall = SHEATH_WALL_FLOATING, .temperature_ratio = 1e6, .emission = 1e6)},
    {"kinetic, given current", run_solve, SHEATH_OK, true,
     KINETIC(.wall = SHEATH_WALL_CURRENT, .electrons = SHEATH_ELECTRONS_BOLTZMANN,
             .temperature_ratio = 10, .emission = 0.2, .net_current = 0.1)},
    {"kinetic, below Bohm", run_solve, SHEATH_NO_SHEATH, false,
     KINETIC(.temperature_ratio = 10, .phi_wall = -3, .mach = 0.5)},
    {"kinetic, NaN", run_solve, SHEATH_BAD_ARGUMENT, false,
     KINETIC(.temperature_ratio = 10, .phi_wall = NAN)},

    {"orbit, cylinder, virtual cathode", run_solve, SHEATH_OK, false,
     ORBIT(CYLINDER(5), .gap = 5, TABLE_1, .emission = 2, .plasma_density = 1, .mach = 1.5)},
    {"orbit, floating sphere", run_solve, SHEATH_OK, false,
     ORBIT(SPHERE(1), .wall = SHEATH_WALL_FLOATING, .outer = SHEATH_OUTER_UNBOUNDED,
           .ions = SHEATH_IONS_MAXWELLIAN)},
    {"orbit, planar diode", run_solve, SHEATH_OK, false,
     ORBIT(.ions = SHEATH_IONS_NONE, .gap = 5, TABLE_1, .emission = 1)},
    {"orbit, NaN", run_solve, SHEATH_BAD_ARGUMENT, false,
     ORBIT(.ions = SHEATH_IONS_NONE, .gap = NAN, TABLE_1)},

    {"sweep, plane", run_sweep, SHEATH_OK, false, SWEEP(TABLE_1, SCALES)},
    {"sweep, cylinder, threads", run_sweep, SHEATH_OK, true,
     SWEEP(CYLINDER(50), TABLE_1, SCALES, .threads = 2)},
    {"sweep, thresholds", run_sweep, SHEATH_OK, true,
     SWEEP(SPHERE(50), .method = SHEATH_SWEEP_THRESHOLD, TABLE_1, SCALES, .trial_mach_count = 3,
           .trial_slope_count = 3)},
    {"sweep, NaN", run_sweep, SHEATH_BAD_ARGUMENT, false, SWEEP(SPHERE(NAN), TABLE_1, SCALES)},

    {"SI, floating plane", run_wall, SHEATH_OK, true,
     WALL(.wall = SHEATH_WALL_FLOATING, AIR, .wall_temperature_kelvin = 1600)},
    {"SI, cathode with Schottky lowering", run_wall, SHEATH_OK, true,
     WALL(.schottky = 1, AIR, .wall_temperature_kelvin = 1500, .bias_v = -30)},
    {"SI, emission that underflows", run_wall, SHEATH_OK, true,
     WALL(.wall = SHEATH_WALL_FLOATING, AIR, .wall_temperature_kelvin = 20)},
    {"SI, cylinder", run_wall, SHEATH_OK, false,
     WALL(.geometry = SHEATH_CYLINDRICAL, AIR, .wall_temperature_kelvin = 1500, .bias_v = -3,
          .radius_m = 4e-5, .gap_m = 3e-5)},
    {"SI, magnetic field", run_wall, SHEATH_OK, false,
     WALL(AIR, .wall_temperature_kelvin = 1000, .bias_v = -3, .magnetic_field_tesla = 9,
          .field_angle_degrees = 50, .mach = 1.5, .electrons = SHEATH_ELECTRONS_BOLTZMANN,
          .tolerance = 0.1)},
    {"SI, slab", run_wall, SHEATH_OK, false,
     WALL(AIR, .wall_temperature_kelvin = 1000, .bias_v = -3, .half_width_m = 5e-5,
          .free_path_m = 3e-5, .tolerance = 0.01)},
    {"SI, NaN", run_wall, SHEATH_BAD_ARGUMENT, false, WALL(AIR, .wall_temperature_kelvin = NAN)},
};

const int job_count = COUNT(jobs);
