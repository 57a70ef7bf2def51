// The calls in SI units.
#include "calls.h"

const sheath_wall_params *read_wall(void)
{
    sheath_wall_params *params = NEW(sheath_wall_params);
    READ_INT(params, geometry);
    READ_INT(params, wall);
    READ_INT(params, electrons);
    READ_INT(params, schottky);
    READ(params, density_per_m3);
    READ(params, electron_temperature_ev);
    READ(params, ion_mass_kg);
    READ(params, wall_temperature_kelvin);
    READ(params, work_function_ev);
    READ(params, richardson_a_per_m2_k2);
    READ(params, bias_v);
    READ(params, net_current_a_per_m2);
    READ(params, mach);
    READ(params, ionization_energy_ev);
    READ(params, radius_m);
    READ(params, gap_m);
    READ(params, ion_temperature_ev);
    READ_ADDED(params, sheath_wall_params);
#if RELEASE_MINOR >= 1
    read_wall_lists(params);
#endif
    return params;
}

void print_result(const sheath_wall_result *result)
{
    PRINT(result, regime);
    PRINT(result, model);
    // A vacuum diode is free to pick other units.
    if (input("density_per_m3") > 0) {
        PRINT(result, debye_length_m);
        PRINT(result, potential_unit_v);
        PRINT(result, density_unit_per_m3);
    }
    PRINT(result, mach);
    PRINT(result, potential_wall_v);
    PRINT(result, potential_min_v);
    PRINT(result, field_wall_v_per_m);
    PRINT(result, schottky_lowering_ev);
    PRINT(result, emitted_a_per_m2);
    PRINT(result, escaping_a_per_m2);
    PRINT(result, plasma_a_per_m2);
    PRINT(result, ion_a_per_m2);
    PRINT(result, net_a_per_m2);
    PRINT(result, cooling_w_per_m2);
    PRINT(result, heating_electrons_w_per_m2);
    PRINT(result, heating_ions_w_per_m2);
    PRINT(result, heating_w_per_m2);
    PRINT(result, error_estimate_v);
    PRINT_ADDED(result, sheath_wall_result);
}

void call_wall(void)
{
    sheath_wall_result *result = NEW(sheath_wall_result);
    if (row("wall", sheath_wall_summary(read_wall(), result, failure())))
        print_result(result);
}

static void print_profile(const sheath_solution *solution, const sheath_wall_result *result)
{
    const char *const keys[] = {"potential_v", "field_v_per_m", "emitted_per_m3", "plasma_per_m3",
                                "ion_per_m3"};
    double distance[SAMPLES], at[5][SAMPLES];
    sample_distances(input_or("gap_m", 5 * result->debye_length_m), distance);
    const sheath_status status = sheath_wall_profile(solution, result, SAMPLES, distance, at[0],
                                                     at[1], at[2], at[3], at[4], failure());
    for (int i = 0; i < SAMPLES && row("point", status); i++) {
        for (int k = 0; k < 5; k++)
            print(keys[k], at[k][i]);
    }
}

void call_wall_solve(void)
{
    sheath_wall_result *result = NEW(sheath_wall_result);
    sheath_solution *solution;
    if (!row("wall", sheath_wall_solve(read_wall(), read_options(), &solution, result, failure())))
        return;
    print_result(result);
    print_profile(solution, result);
#if RELEASE_MINOR >= 1
    print_run(solution, result);
#endif
    sheath_solution_free(solution);
}

void call_wall_limit(void)
{
    double emitted;
    if (row("limit", sheath_wall_emission_limit(read_wall(), &emitted, failure())))
        print("limit_a_per_m2", emitted);
}
