// Printing results and failures.
#include "cli.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int exit_status(sheath_status status)
{
    switch (status) {
    case SHEATH_NO_SHEATH:
        return CLI_NO_SHEATH;
    case SHEATH_BAD_ARGUMENT:
        return CLI_BAD_INPUT;
    case SHEATH_OUT_OF_MEMORY:
        return CLI_SYSTEM_FAILURE;
    default:
        return CLI_NOT_CONVERGED;
    }
}

// Writes an option's name as the library and the output keys spell it.
static void key_of(const cli_option *option, char *key, size_t size)
{
    snprintf(key, size, "%s", option->name);
    for (char *dash = strchr(key, '-'); dash; dash = strchr(dash, '-'))
        *dash = '_';
}

// The library's messages start with the parameter, perhaps followed by its unit.
static void print_culprit(const cli *args, const char *message)
{
    const char *culprit = "";
    for (const cli_option *option = args->options; option->name; option++) {
        char key[64];
        key_of(option, key, sizeof key);
        const size_t length = strlen(key);
        if (option->text && length > strlen(culprit) && strncmp(message, key, length) == 0 &&
            strchr(" _[", message[length]))
            culprit = option->name;
    }
    if (*culprit)
        fprintf(stderr, "--%s: ", culprit);
}

void cli_check(const cli *args, sheath_status status, const sheath_error *error)
{
    if (status == SHEATH_OK)
        return;
    cli_idle();
    fprintf(stderr, "%s: ", args->program);
    if (status == SHEATH_BAD_ARGUMENT)
        print_culprit(args, error->message);
    else if (status == SHEATH_NO_SHEATH)
        fprintf(stderr, "no sheath (%s): ", sheath_reason_name(error->reason));
    else
        fprintf(stderr, "%s: ", sheath_status_name((int)status));
    fprintf(stderr, "%s\n", error->message);
    exit(exit_status(status));
}

void *cli_allocate(const cli *args, size_t count, size_t size)
{
    void *memory = calloc(count ? count : 1, size);
    if (!memory) {
        fprintf(stderr, "%s: out of memory\n", args->program);
        exit(CLI_SYSTEM_FAILURE);
    }
    return memory;
}

static bool is_among(const char *key, const char *const *words)
{
    for (; words && *words; words++) {
        if (strcmp(key, *words) == 0)
            return true;
    }
    return false;
}

void cli_print_inputs(const cli *args, const char *const *results)
{
    cli_idle();
    cli_print_text("program", args->program);
    cli_print_text("version", sheath_version());
    for (const cli_option *option = args->options; option->name; option++) {
        char key[64];
        key_of(option, key, sizeof key);
        if (option->text)
            printf("# %s%s = %s\n", key, is_among(key, results) ? "_given" : "", option->text);
    }
}

void cli_print_number(double value, char separator)
{
    char text[32];
    for (int digits = 15; digits <= 17; digits++) {
        // Adding zero turns -0 into 0.
        snprintf(text, sizeof text, "%.*g", digits, value + 0.0);
        if (strtod(text, NULL) == value)
            break;
    }
    printf("%s%c", text, separator);
}

void cli_print_value(const char *key, double value)
{
    printf("# %s = ", key);
    cli_print_number(value, '\n');
}

void cli_print_cautions(const cli *args, int cautions)
{
    for (int flag = 1; flag <= cautions; flag *= 2) {
        if (cautions & flag)
            fprintf(stderr, "%s: caution: %s\n", args->program, sheath_caution_text(flag));
    }
}

void cli_print_text(const char *key, const char *text)
{
    printf("# %s = %s\n", key, text);
}

const char *cli_regime_name(int regime)
{
    return regime == SHEATH_SPACE_CHARGE_LIMITED ? "space_charge_limited" : "temperature_limited";
}

void cli_print_row(size_t count, const double *values)
{
    for (size_t i = 0; i < count; i++)
        cli_print_number(values[i], i + 1 < count ? ',' : '\n');
}

void cli_print_point(const cli *args, const sheath_solution *solution, double distance,
                     char separator)
{
    sheath_point at = {.size = sizeof at};
    sheath_error error = {.size = sizeof error};
    cli_check(args, sheath_solution_point(solution, distance, &at, &error), &error);
    const double leading[] = {distance, at.phi, at.slope, at.n_emitted, at.n_plasma};
    for (int i = 0; i < 5; i++)
        cli_print_number(leading[i], ',');
    cli_print_number(at.n_ion, separator);
}

void cli_print_profile(const cli *args, const sheath_solution *solution, double length,
                       size_t points)
{
    puts(CLI_PROFILE_COLUMNS);
    for (size_t i = 0; i < points && !ferror(stdout); i++)
        cli_print_point(args, solution, cli_range_value((cli_range){0, length, points}, i), '\n');
}

void cli_print_species(size_t count, const sheath_summary *summary)
{
    for (size_t i = 0; i < count; i++) {
        printf("# ion%zu_flux = ", i + 1);
        cli_print_number(summary->species_flux[i], '\n');
        printf("# ion%zu_energy = ", i + 1);
        cli_print_number(summary->species_energy[i], '\n');
    }
}

int cli_finish(const cli *args)
{
    if (fflush(stdout) == 0 && !ferror(stdout))
        return CLI_SOLVED;
    fprintf(stderr, "%s: cannot write the output: %s\n", args->program, strerror(errno));
    return CLI_SYSTEM_FAILURE;
}
