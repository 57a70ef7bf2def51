// Adaptive stepping with the user's stepper or GSL's rk8pd.
#ifndef SHI_MARCH_H
#define SHI_MARCH_H

#include "base/error.h"

#include <gsl/gsl_odeiv2.h>
#include <sheath/stepper.h>

enum {
    SHI_MAX_STATE = 5
};

typedef struct shi_stepper {
    sheath_stepper step;
    void *user;
    size_t dimension;
    int order;
    int max_steps;
    gsl_odeiv2_step *gsl; // null with the user's stepper
} shi_stepper;

// `options` has its defaults filled in. An opened stepper serves one thread and must be closed.
sheath_status shi_stepper_open(shi_stepper *stepper, const sheath_options *options,
                               size_t dimension, sheath_error *error);
void shi_stepper_close(shi_stepper *stepper);

typedef struct shi_step {
    double t;
    double y[SHI_MAX_STATE];
    double y_error[SHI_MAX_STATE];
} shi_step;

// A finite trial step's error over the error allowed. A value above 1, or NaN, rejects the step.
typedef double shi_error_ratio(void *system, const shi_step *from, const shi_step *trial);

// An integration in progress.
typedef struct shi_march {
    const shi_stepper *stepper;
    sheath_rhs rhs;
    shi_error_ratio *error_ratio;
    void *system;
    shi_step now;
    double size;       // of the next step to try, without its sign
    double largest;    // the most that `size` grows to
    double last_ideal; // the size that would have suited the last step
    int tries;         // of steps, accepted or not
} shi_march;

// Takes one accepted step towards t_end, and lands on it exactly.
sheath_status shi_march_step(shi_march *march, double t_end, sheath_error *error);

#endif
