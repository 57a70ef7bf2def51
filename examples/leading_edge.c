// A leading edge under a given heat flux radiates and emits, and finds its own temperature.
#include <math.h>
#include <sheath/sheath.h>
#include <stdio.h>
#include <stdlib.h>

static const double stefan_boltzmann = 5.670374419e-8, emissivity = 1;
static const double nose_w_per_m2 = 3.688e6, flank_w_per_m2 = 0.2e6, flank_area = 20;

typedef struct patch {
    sheath_wall_params wall;
    double w_per_m2; // from the flow
    sheath_wall_result sheath;
} patch;

static void solve(patch *p)
{
    sheath_error error = {.size = sizeof error};
    p->sheath.size = sizeof p->sheath;
    if (sheath_wall_summary(&p->wall, &p->sheath, &error) != SHEATH_OK) {
        fprintf(stderr, "%s\n", error.message);
        exit(EXIT_FAILURE);
    }
}

// Steps from `a` until f changes sign, and closes in by the Illinois method. f is called last
// there.
static double root(double (*f)(patch *, double), patch *p, double a, double step)
{
    double at_a = f(p, a), b = a + step, at_b = f(p, b);
    const double small = 1e-5 * fabs(at_a);
    while (fabs(at_b) > small && fabs(b - a) > 1e-6 * fabs(step)) {
        const double c = at_a * at_b > 0 ? b + step : b - at_b * (b - a) / (at_b - at_a);
        const double at_c = f(p, c);
        if (at_a * at_b > 0 || at_b * at_c < 0) {
            a = b;
            at_a = at_b;
        } else {
            at_a /= 2;
        }
        b = c;
        at_b = at_c;
    }
    return b;
}

static double heat_gained(patch *p, double kelvin)
{
    p->wall.wall_temperature_kelvin = kelvin;
    solve(p);
    return p->w_per_m2 + p->sheath.net_heating_w_per_m2 -
           emissivity * stefan_boltzmann * pow(kelvin, 4);
}

static double settle(patch *p, double bias_v)
{
    p->wall.bias_v = bias_v;
    return root(heat_gained, p, 1000, 200);
}

// Of a nose and its flank at one potential.
static double body_current(patch *body, double bias_v)
{
    settle(&body[0], bias_v);
    settle(&body[1], bias_v);
    return body[0].sheath.net_a_per_m2 + flank_area * body[1].sheath.net_a_per_m2;
}

int main(void)
{
    const sheath_wall_params cathode = {
        .size = sizeof cathode, .work_function_ev = 2, .richardson_a_per_m2_k2 = 1.2e6};

    // A strong field in a vacuum takes all the emission, and nothing returns.
    patch ideal = {cathode, .w_per_m2 = nose_w_per_m2};
    ideal.wall.gap_m = 1e-5;
    printf("radiation alone: %.1f K\n", pow(nose_w_per_m2 / (emissivity * stefan_boltzmann), 0.25));
    printf("all emission escapes: %.1f K\n", settle(&ideal, -1000));

    patch plane = {cathode, .w_per_m2 = nose_w_per_m2};
    plane.wall.electron_temperature_ev = 1;
    plane.wall.ion_temperature_ev = 0.2;
    plane.wall.ion_mass_kg = 4.98e-26;

    patch gas = plane;
    gas.wall.density_per_m3 = 3e20;
    gas.wall.half_width_m = 1e-4;
    gas.wall.source_share = 0.3;
    gas.wall.free_path_m = 0.8e-6;

    // The plane without collisions gets the ion flux that the cold slab has.
    gas.wall.bias_v = -10;
    heat_gained(&gas, 300);
    plane.wall.density_per_m3 = gas.sheath.edge_density_per_m3;
    for (int volts = -10; volts >= -40; volts *= 2) {
        printf("%d V: %.0f K without collisions, ", volts, settle(&plane, volts));
        printf("%.0f K with them\n", settle(&gas, volts));
    }

    patch body[] = {plane, {plane.wall, .w_per_m2 = flank_w_per_m2}};
    body[1].wall.work_function_ev = 4.5; // the flank does not emit
    const double floating_v = root(body_current, body, -10, 1);
    printf("body at %.2f V: nose %.0f K, flank %.0f K\n", floating_v,
           body[0].wall.wall_temperature_kelvin, body[1].wall.wall_temperature_kelvin);
    return EXIT_SUCCESS;
}
