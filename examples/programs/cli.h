// Options, output and exit statuses for the sheath-* programs.
#ifndef CLI_H
#define CLI_H

#include <sheath/sheath.h>
#include <stdbool.h>

enum {
    CLI_SOLVED = 0,
    CLI_NO_SHEATH = 1,
    CLI_BAD_INPUT = 2,
    CLI_NOT_CONVERGED = 3,
    CLI_SYSTEM_FAILURE = 4, // a failed write, or no memory
    CLI_MAX_POINTS = 10000000
};

// The one option that may be repeated. Its values are then joined by commas.
#define CLI_REPEATED "ion"

// One `--name value`. Tables of them end with {0}.
typedef struct cli_option {
    const char *name;     // without the dashes
    const char *fallback; // the default, as it would be typed; null for none
    const char *help;     // with units
    const char *text;     // set by cli_parse: what was typed, else the fallback
} cli_option;

// A heading of --help, and its options' names with blanks between. Tables end with {0}.
typedef struct cli_topic {
    const char *heading;
    const char *names;
} cli_topic;

typedef struct cli {
    const char *program;
    const char *about;
    cli_option *options;
    const char *bare;        // the option that a value without a name sets, or null
    const char *example;     // the arguments of one
    const cli_topic *topics; // may be null
} cli;

// `count` evenly spaced values, typed as MIN:MAX:N, or one value.
typedef struct cli_range {
    double min;
    double max;
    size_t count;
} cli_range;

_Noreturn void cli_help(const cli *args);

// These end the program on bad input, with a message that names the option. So does --help.
void cli_parse(cli *args, int argc, char **argv);
bool cli_has(const cli *args, const char *name);
// Whether the program has such an option at all.
bool cli_knows(const cli *args, const char *name);
// Whether it was typed, and has not just its default.
bool cli_typed(const cli *args, const char *name);
// If `replacement` was typed, refuses a typed `name` and takes away its default.
void cli_replace(cli *args, const char *name, const char *replacement);
const char *cli_text(const cli *args, const char *name);
bool cli_is(const cli *args, const char *name, const char *word);
double cli_number(const cli *args, const char *name);
long cli_integer(const cli *args, const char *name, long low, long high);
cli_range cli_get_range(const cli *args, const char *name);
// The index of the word among `words`, which ends with null.
int cli_choice(const cli *args, const char *name, const char *const *words);
int cli_geometry(const cli *args);
// --length, which must be positive.
double cli_length(const cli *args);
// For a field whose zero means "the default": zero if absent, and a typed zero is refused.
double cli_nonzero(const cli *args, const char *name);
_Noreturn void cli_refuse(const cli *args, const char *name, const char *expected);

// Pairs such as 0:1,2:0.5. Returns how many there are, or ends the program.
size_t cli_pairs(const cli *args, const char *name, size_t most, double *first, double *second,
                 const char *expected);

// Reads a finite decimal number, and returns the character after it, or -1 if there is no number.
// It moves past both.
int cli_scan_number(const char **text, double *value);

double cli_range_value(cli_range range, size_t index);

// Ends the program with the library's message unless `status` is SHEATH_OK.
void cli_check(const cli *args, sheath_status status, const sheath_error *error);
// Zeroed memory, or the program ends.
void *cli_allocate(const cli *args, size_t count, size_t size);

// The library's version and the inputs. An input named among `results` (which ends with null, or
// is null) gets the suffix _given, so that no key appears twice.
void cli_print_inputs(const cli *args, const char *const *results);
void cli_print_value(const char *key, double value);
void cli_print_text(const char *key, const char *text);
// One line on standard error for each sheath_caution.
void cli_print_cautions(const cli *args, int cautions);
const char *cli_regime_name(int regime);
// The shortest text that reads back as the same double, and then `separator`.
void cli_print_number(double value, char separator);
void cli_print_row(size_t count, const double *values);
#define CLI_PROFILE_COLUMNS "distance,phi,slope,n_emitted,n_plasma,n_ion"
void cli_print_point(const cli *args, const sheath_solution *solution, double distance,
                     char separator);
// The CSV header and `points` rows from the wall to `length`.
void cli_print_profile(const cli *args, const sheath_solution *solution, double length,
                       size_t points);

// The `# key = value` lines that the kinetic and orbit models share for a mixture's species.
void cli_print_species(size_t count, const sheath_summary *summary);

// On a terminal, work that lasts over a second shows its time and its share, from cli_busy until
// the next output or cli_idle. cli_progress is a sheath_progress that sets the share.
void cli_busy(void);
int cli_progress(size_t done, size_t total, void *unused);
void cli_idle(void);

// The exit status of a program that has printed everything; it reports a failed write.
int cli_finish(const cli *args);

#endif
