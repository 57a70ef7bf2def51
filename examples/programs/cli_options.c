// Reading the command line.
#include "cli.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static _Noreturn void reject(const cli *args, const char *problem, const char *word)
{
    fprintf(stderr, "%s: %s %s; see --help\n", args->program, problem, word);
    exit(CLI_BAD_INPUT);
}

static cli_option *find(const cli *args, const char *name, size_t length)
{
    for (cli_option *option = args->options; option->name; option++) {
        if (strlen(option->name) == length && strncmp(option->name, name, length) == 0)
            return option;
    }
    return NULL;
}

static const char *text_or_null(const cli *args, const char *name)
{
    const cli_option *option = find(args, name, strlen(name));
    return option ? option->text : NULL;
}

const char *cli_text(const cli *args, const char *name)
{
    const char *text = text_or_null(args, name);
    if (!text) {
        fprintf(stderr, "%s: --%s is required; see --help\n", args->program, name);
        exit(CLI_BAD_INPUT);
    }
    return text;
}

static const char *joined(const cli *args, const char *earlier, const char *value)
{
    static char values[4096];
    const size_t used = strlen(earlier);
    if (used + strlen(value) + 2 > sizeof values)
        reject(args, "too many values for", "--" CLI_REPEATED);
    memmove(values, earlier, used + 1);
    snprintf(values + used, sizeof values - used, ",%s", value);
    return values;
}

// Returns how many words the option took.
static int parse_option(cli *args, const char *word, const char *next)
{
    const bool named = strncmp(word, "--", 2) == 0;
    if (!named && !args->bare)
        reject(args, "unexpected argument", word);
    const char *name = named ? word + 2 : args->bare;
    const char *equals = strchr(name, '=');
    cli_option *option = find(args, name, equals ? (size_t)(equals - name) : strlen(name));
    if (!option)
        reject(args, "unknown option", word);
    if (option->text && strcmp(option->name, CLI_REPEATED) != 0)
        reject(args, "repeated option", word);
    const char *value = !named ? word : equals ? equals + 1 : next;
    if (!value || strncmp(value, "--", 2) == 0)
        reject(args, "no value for", word);
    option->text = option->text ? joined(args, option->text, value) : value;
    return named && !equals ? 2 : 1;
}

void cli_parse(cli *args, int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0)
            cli_help(args);
        if (strcmp(argv[i], "--version") == 0) {
            printf("%s %s\n", args->program, sheath_version());
            exit(cli_finish(args));
        }
    }
    for (int i = 1; i < argc;)
        i += parse_option(args, argv[i], argv[i + 1]);
    for (cli_option *option = args->options; option->name; option++) {
        if (!option->text)
            option->text = option->fallback;
    }
}

void cli_refuse(const cli *args, const char *name, const char *expected)
{
    fprintf(stderr, "%s: --%s '%s': expected %s\n", args->program, name, cli_text(args, name),
            expected);
    exit(CLI_BAD_INPUT);
}

bool cli_has(const cli *args, const char *name)
{
    return text_or_null(args, name) != NULL;
}

bool cli_knows(const cli *args, const char *name)
{
    return find(args, name, strlen(name)) != NULL;
}

bool cli_typed(const cli *args, const char *name)
{
    const cli_option *option = find(args, name, strlen(name));
    return option && option->text && option->text != option->fallback;
}

void cli_replace(cli *args, const char *name, const char *replacement)
{
    cli_option *option = find(args, name, strlen(name));
    if (!option || !cli_typed(args, replacement))
        return;
    if (cli_typed(args, name)) {
        char expected[80];
        snprintf(expected, sizeof expected, "no value, because --%s fixes it", replacement);
        cli_refuse(args, name, expected);
    }
    option->text = NULL;
}

bool cli_is(const cli *args, const char *name, const char *word)
{
    return cli_has(args, name) && strcmp(cli_text(args, name), word) == 0;
}

int cli_scan_number(const char **text, double *value)
{
    char *end;
    *value = strtod(*text, &end);
    const size_t length = (size_t)(end - *text);
    const bool valid = length > 0 && strspn(*text, "0123456789+-.eE") == length && isfinite(*value);
    *text = end + 1;
    return valid ? (unsigned char)*end : -1;
}

static bool scan_number(const char **text, char terminator, double *value)
{
    return cli_scan_number(text, value) == terminator;
}

size_t cli_pairs(const cli *args, const char *name, size_t most, double *first, double *second,
                 const char *expected)
{
    const char *text = cli_text(args, name);
    size_t count = 0;
    int next = ',';
    for (; next == ',' && count < most; count++)
        next = scan_number(&text, ':', first + count) ? cli_scan_number(&text, second + count) : -1;
    if (next != '\0')
        cli_refuse(args, name, expected);
    return count;
}

static bool is_whole_within(double value, double low, double high)
{
    return value >= low && value <= high && value == floor(value);
}

double cli_number(const cli *args, const char *name)
{
    const char *text = cli_text(args, name);
    double value;
    if (!scan_number(&text, '\0', &value))
        cli_refuse(args, name, "a finite number, such as 6.5 or 1e-3");
    return value;
}

double cli_nonzero(const cli *args, const char *name)
{
    if (!cli_has(args, name))
        return 0;
    const double value = cli_number(args, name);
    if (value == 0)
        cli_refuse(args, name, "a number other than zero");
    return value;
}

long cli_integer(const cli *args, const char *name, long low, long high)
{
    const char *text = cli_text(args, name);
    double value;
    if (!scan_number(&text, '\0', &value) || !is_whole_within(value, (double)low, (double)high)) {
        char expected[80];
        snprintf(expected, sizeof expected, "a whole number from %ld to %ld", low, high);
        cli_refuse(args, name, expected);
    }
    return (long)value;
}

cli_range cli_get_range(const cli *args, const char *name)
{
    const char *text = cli_text(args, name);
    if (!strchr(text, ':'))
        return (cli_range){cli_number(args, name), cli_number(args, name), 1};
    double min, max, count;
    if (!scan_number(&text, ':', &min) || !scan_number(&text, ':', &max) ||
        !scan_number(&text, '\0', &count) || min > max ||
        !is_whole_within(count, 1, CLI_MAX_POINTS))
        cli_refuse(args, name, "MIN:MAX:N, with MIN <= MAX and N from 1 to 10000000");
    return (cli_range){min, max, (size_t)count};
}

double cli_range_value(cli_range range, size_t index)
{
    if (index == 0)
        return range.min;
    if (index + 1 == range.count)
        return range.max;
    return range.min + (range.max - range.min) * (double)index / (double)(range.count - 1);
}

int cli_choice(const cli *args, const char *name, const char *const *words)
{
    char expected[256] = "one of";
    for (int i = 0; words[i]; i++) {
        if (cli_is(args, name, words[i]))
            return i;
        const size_t used = strlen(expected);
        snprintf(expected + used, sizeof expected - used, "%s %s", i ? "," : "", words[i]);
    }
    cli_refuse(args, name, expected);
}

int cli_geometry(const cli *args)
{
    static const char *const names[] = {"cartesian", "cylindrical", "spherical", NULL};
    return cli_choice(args, "geometry", names);
}

double cli_length(const cli *args)
{
    const double length = cli_number(args, "length");
    if (length <= 0)
        cli_refuse(args, "length", "a positive number");
    return length;
}
