// The words for statuses, reasons and the version.
#include <sheath/status.h>

static const char *const status_names[] = {
    [SHEATH_OK] = "ok",
    [SHEATH_BAD_ARGUMENT] = "bad_argument",
    [SHEATH_NO_SHEATH] = "no_sheath",
    [SHEATH_NOT_CONVERGED] = "not_converged",
    [SHEATH_STOPPED] = "stopped",
    [SHEATH_OUT_OF_MEMORY] = "out_of_memory",
    [SHEATH_UNREPRESENTABLE] = "unrepresentable",
};

static const char *const reason_names[] = {
    [SHEATH_REASON_NONE] = "none",
    [SHEATH_REASON_NO_BOHM_SPEED] = "no_bohm_speed",
    [SHEATH_REASON_BELOW_BOHM] = "below_bohm",
    [SHEATH_REASON_EXCESS_EMISSION] = "excess_emission",
    [SHEATH_REASON_MACH_TOO_LOW] = "mach_too_low",
    [SHEATH_REASON_NOT_FLAT] = "not_flat",
    [SHEATH_REASON_IONS_REFLECTED] = "ions_reflected",
    [SHEATH_REASON_BELOW_MINIMUM] = "below_minimum",
    [SHEATH_REASON_CURRENT_UNREACHABLE] = "current_unreachable",
    [SHEATH_REASON_OVER_THRESHOLD] = "over_threshold",
    [SHEATH_REASON_NO_STEADY_STATE] = "no_steady_state",
};

static const char *look_up(const char *const *names, size_t count, int index)
{
    return index >= 0 && (size_t)index < count ? names[index] : "unknown";
}

const char *sheath_status_name(int status)
{
    return look_up(status_names, sizeof status_names / sizeof *status_names, status);
}

const char *sheath_reason_name(int reason)
{
    return look_up(reason_names, sizeof reason_names / sizeof *reason_names, reason);
}

#define QUOTE(text) #text
#define VERSION(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *sheath_version(void)
{
    return VERSION(SHEATH_VERSION_MAJOR, SHEATH_VERSION_MINOR, SHEATH_VERSION_PATCH);
}
