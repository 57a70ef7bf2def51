// A host that checks that the library has left its arithmetic alone, and still notices a NaN.
#include <sheath/sheath.h>

#include <float.h>
#include <math.h>
#include <stdio.h>

int main(void)
{
    volatile double least = DBL_MIN, half = least / 2;
    if (half * 2 != least) {
        puts("flush-to-zero is on");
        return 1;
    }
    const sheath_kinetic_params params = {
        .size = sizeof params, .temperature_ratio = 10, .phi_wall = NAN};
    sheath_context *context;
    return sheath_kinetic_create(&params, &context, NULL) != SHEATH_BAD_ARGUMENT;
}
