#include "base/error.h"

#include <fenv.h>
#include <locale.h>
#include <stdarg.h>
#include <stdio.h>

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

sheath_status shi_check_range(const char *name, double value, double low, double high,
                              sheath_error *error)
{
    if (value >= low && value <= high)
        return SHEATH_OK;
    return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s = %.15g is outside its range, %.15g to %.15g",
                    name, value, low, high);
}

sheath_status shi_check_optional(const char *name, double value, double low, double high,
                                 sheath_error *error)
{
    return value == 0 ? SHEATH_OK : shi_check_range(name, value, low, high, error);
}

sheath_status shi_check_array(const char *name, size_t count, const double *values, double low,
                              double high, sheath_error *error)
{
    SHI_TRY(shi_check_range("count", (double)count, 0, SHEATH_MAX_COUNT, error));
    if (count && !values)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is a null pointer", name);
    for (size_t i = 0; i < count; i++) {
        if (!(values[i] >= low && values[i] <= high))
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "%s[%zu] = %.17g is outside its range, %.17g to %.17g", name, i,
                            values[i], low, high);
    }
    return SHEATH_OK;
}
