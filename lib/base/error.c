#include "base/error.h"

#include <fenv.h>
#include <float.h>
#include <locale.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

// Far above any real struct.
enum {
    MAX_STRUCT_SIZE = 4096
};

bool shi_is_struct_size(size_t size)
{
    return size > sizeof(size_t) && size <= MAX_STRUCT_SIZE && size % sizeof(size_t) == 0;
}

int shi_digits_apart(double a, double b, int least)
{
    if (a == b || !isfinite(a - b))
        return least;
    // A unit in the last printed place is at most 10^(1 - digits) of the number.
    double units_apart = fabs(a - b) / fmax(fabs(a), fabs(b));
    int digits = 1;
    for (; units_apart <= 1 && digits < DBL_DECIMAL_DIG; digits++)
        units_apart *= 10;
    return digits > least ? digits : least;
}

// printf follows the host's locale and, on x86, its x87 rounding mode. Messages must not.
static void format_message(char *message, const char *format, va_list arguments) SHI_PRINTF(2, 0);
static void format_message(char *message, const char *format, va_list arguments)
{
    const locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    const locale_t host = plain ? uselocale(plain) : (locale_t)0;
    fenv_t host_fp;
    fegetenv(&host_fp);
    fesetround(FE_TONEAREST);
    vsnprintf(message, SHEATH_MESSAGE_SIZE, format, arguments);
    fesetenv(&host_fp);
    if (plain) {
        uselocale(host);
        freelocale(plain);
    }
}

void shi_report(sheath_error *error, sheath_status status, sheath_reason reason, int callback_code,
                const char *format, ...)
{
    if (!error || error->size < SHI_TERSE_ERROR_SIZE)
        return;
    error->status = (int)status;
    error->reason = (int)reason;
    error->callback_code = callback_code;
    error->reserved = 0;
    if (error->size > sizeof *error && shi_is_struct_size(error->size))
        memset((char *)error + sizeof *error, 0, error->size - sizeof *error);
    if (error->size < SHI_TERSE_ERROR_SIZE + SHEATH_MESSAGE_SIZE)
        return;
    va_list arguments;
    va_start(arguments, format);
    format_message(error->message, format, arguments);
    va_end(arguments);
}

sheath_status shi_forward(sheath_error *error, const sheath_error *caught)
{
    shi_report(error, (sheath_status)caught->status, (sheath_reason)caught->reason,
               caught->callback_code, "%s", caught->message);
    return (sheath_status)caught->status;
}

sheath_status shi_refuse_range(const char *name, double value, double low, double high,
                               sheath_error *error)
{
    const int digits = shi_digits_apart(value, value < low ? low : high, DBL_DIG);
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s = %.*g is outside its range, %.*g to %.*g",
                    name, digits, value, digits, low, digits, high);
}

sheath_status shi_check_array(const char *name, size_t count, const double *values, double low,
                              double high, sheath_error *error)
{
    SHI_TRY(shi_check_range("count", (double)count, 0, SHEATH_MAX_COUNT, error));
    if (count && !values)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is a null pointer", name);
    for (size_t i = 0; i < count; i++) {
        if (!(values[i] >= low && values[i] <= high)) {
            char element[SHEATH_MESSAGE_SIZE];
            snprintf(element, sizeof element, "%s[%zu]", name, i);
            return shi_refuse_range(element, values[i], low, high, error);
        }
    }
    return SHEATH_OK;
}
