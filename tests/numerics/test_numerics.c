// The building blocks, against libm in long double and closed forms.
#include "numerics/curve.h"
#include "numerics/elementary.h"
#include "numerics/root.h"
#include "support/support.h"

START_TEST(exp_matches_libm)
{
    for (int i = -70800; i <= 70900; i += 7)
        ASSERT_RELATIVE(shi_exp(i / 100.0), (double)expl(i / 100.0), 5e-16);
    ck_assert(shi_exp(-709) == 0 && shi_exp(-1e300) == 0);
}
END_TEST

START_TEST(erfcx_matches_libm)
{
    for (int i = 0; i <= 2000; i++) {
        const long double y = i / 64.0L;
        const long double erfcx = expl(y * y) * erfcl(y);
        ASSERT_RELATIVE(shi_erfcx((double)y), (double)erfcx, 1e-15);
        ASSERT_RELATIVE(shi_erfcx_deficit((double)y), (double)(1 - sqrtl(acosl(-1)) * y * erfcx),
                        1e-14);
    }
    // The asymptotic series.
    ASSERT_RELATIVE(shi_erfcx_deficit(1e6), 0.5e-12 - 0.75e-24, 1e-14);
}
END_TEST

static double find_root(double (*f)(double), double a, double b, int most_evaluations)
{
    shi_root root = shi_root_start(a, f(a), b, f(b));
    double x;
    while (shi_root_next(&root, 0, &x))
        shi_root_update(&root, x, f(x));
    ck_assert_int_le(root.evaluations, most_evaluations);
    return shi_root_best(&root);
}

START_TEST(root_is_found_to_rounding)
{
    ASSERT_RELATIVE(find_root(cos, 0, 3, 10), SHI_PI / 2, 5e-16);
    ASSERT_RELATIVE(find_root(log, 0, 50, 20), 1.0, 5e-16);
}
END_TEST

// Pieces of x^3 - 8 whose widths span twelve decades, then a tail.
START_TEST(curve_finds_the_piece_on_every_path)
{
    if (!force_simd(_i))
        return;
    shi_curve curve = {.tail = {.rate = 2, .power = 1, .reach = 3}};
    for (int i = -160; i <= 0; i++) {
        const double end = exp2(i / 4.0);
        const double terms[] = {end * end * end + i, 3 * end * end, 3 * end, 1};
        ck_assert(shi_curve_append(&curve, end, end, -8, 4, terms));
    }
    shi_curve_finish(&curve, shi_simd_pick());
    double x[1000], value[1000], slope[1000];
    uint64_t seed = 1;
    for (int i = 0; i < 1000; i++)
        x[i] = random_log(&seed, 1e-12, 10);
    SHI_KERNEL_PICK(shi_curve_sample, curve.simd)(&curve, 1000, x, 0, value, slope);
    for (int i = 0; i < 1000; i++) {
        const double tail = -7 * exp(-2 * (x[i] - 1)) * 3 / (x[i] + 2);
        const double step = ceil(4 * log2(x[i]));
        ASSERT_RELATIVE(value[i], x[i] > 1 ? tail : pow(x[i], 3) - 8 + step, 1e-14);
        ASSERT_RELATIVE(slope[i], x[i] > 1 ? -tail * (2 + 1 / (x[i] + 2)) : 3 * x[i] * x[i], 1e-14);
    }
    shi_curve_free(&curve);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, exp_matches_libm);
    tcase_add_test(tests, erfcx_matches_libm);
    tcase_add_test(tests, root_is_found_to_rounding);
    tcase_add_loop_test(tests, curve_finds_the_piece_on_every_path, 0, 3);
}
