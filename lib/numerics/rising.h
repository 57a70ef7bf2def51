// Roots of a function that rises through zero. Where it has none in range, each returns the end at
// which it comes closest. The function's last call is at the point returned.
#ifndef SHI_RISING_H
#define SHI_RISING_H

typedef double shi_function(void *data, double x);

typedef struct shi_sample {
    double x;
    double f;
} shi_sample;

static inline __attribute__((unused)) shi_sample shi_sample_at(shi_function *f, void *data,
                                                               double x)
{
    return (shi_sample){x, f(data, x)};
}

// Between two samples of opposite sign, to rounding plus `tolerance`. This one need not rise.
double shi_root_between(shi_function *f, void *data, shi_sample a, shi_sample b, double tolerance);

// Between two ends.
double shi_root_rising(shi_function *f, void *data, double low, double high);

// From a positive start, by ever larger factors.
double shi_root_outward(shi_function *f, void *data, double start, double least, double most);

#endif
