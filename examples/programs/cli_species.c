#include "cli_species.h"

#include <string.h>

static cli_pair read_pair(const cli *args, const char *name, const char *expected)
{
    cli_pair pair = {0};
    if (!cli_has(args, name))
        return pair;
    const char *text = cli_text(args, name);
    if (cli_scan_number(&text, &pair.strength) != ':' ||
        cli_scan_number(&text, &pair.temperature) != '\0')
        cli_refuse(args, name, expected);
    return pair;
}

// Returns the character that follows.
static int read_ion(const char **text, sheath_ion *ion, double *ionization)
{
    ion->size = sizeof *ion;
    if (cli_scan_number(text, &ion->share) != ':' || cli_scan_number(text, &ion->charge) != ':' ||
        ion->charge == 0 || cli_scan_number(text, &ion->mass_ratio) != ':')
        return -1;
    const int next = cli_scan_number(text, &ion->temperature);
    return next == ':' && ionization ? cli_scan_number(text, ionization) : next;
}

static void read_mixture(const cli *args, bool with_ionization, cli_species *species)
{
    const char *text = cli_text(args, "ion");
    int next = ',';
    for (size_t i = 0; next == ',' && i < SHEATH_MAX_IONS; i++) {
        next = read_ion(&text, &species->ions[i], with_ionization ? &species->ionization[i] : NULL);
        species->ion_count++;
    }
    if (next != '\0')
        cli_refuse(args, "ion", "SHARE:CHARGE:MASS:T with a positive charge, at most 16 times");
}

static void read_table(const cli *args, cli_species *species)
{
    const char *text = cli_has(args, "secondary") ? cli_text(args, "secondary") : "";
    if (strncmp(text, "table:", 6) != 0)
        cli_refuse(args, "yield-table",
                   "--secondary table:T with it, for the secondaries' temperature");
    text += 6;
    if (cli_scan_number(&text, &species->secondary.temperature) != '\0')
        cli_refuse(args, "secondary", "table:T, such as table:2");
    species->yield_count =
        cli_pairs(args, "yield-table", SHEATH_MAX_YIELDS, species->yield_energies,
                  species->yield_values, "up to 128 pairs ENERGY:YIELD, with commas between them");
}

void cli_read_species(cli *args, cli_species *species)
{
    cli_replace(args, "ion-temperature", "ion");
    *species = (cli_species){
        .ion_temperature =
            cli_has(args, "ion-temperature") ? cli_number(args, "ion-temperature") : 0,
        .hot = read_pair(args, "hot-electrons", "SHARE:T, such as 0.02:5"),
        .ion_induced = read_pair(args, "ion-induced", "YIELD:T, such as 0.1:2"),
        .photo = read_pair(args, "photo", "FLUX:T, such as 4e-6:2.2"),
        .reflection = cli_has(args, "reflection") ? cli_number(args, "reflection") : 0,
    };
    if (cli_has(args, "ion"))
        read_mixture(args, cli_knows(args, "ionization-energy"), species);
    if (cli_has(args, "yield-table"))
        read_table(args, species);
    else
        species->secondary =
            read_pair(args, "secondary", "YIELD:T, such as 0.5:2, or table:T with --yield-table");
}

cli_edge cli_read_edge(cli *args)
{
    cli_replace(args, "mach", "mach-at-least");
    cli_edge read = {
        .branch = cli_has(args, "branch")
                      ? cli_choice(args, "branch", (const char *[]){"auto", "ion", "inverse", NULL})
                      : SHEATH_BRANCH_AUTO};
    if (cli_has(args, "mach-at-least")) {
        read.edge = SHEATH_EDGE_MACH_AT_LEAST;
        read.mach = cli_nonzero(args, "mach-at-least");
    } else if (cli_is(args, "mach", "source")) {
        read.edge = SHEATH_EDGE_SOURCE;
    } else if (!cli_is(args, "mach", "bohm")) {
        read.mach = cli_nonzero(args, "mach");
    }
    return read;
}

int cli_read_source(const cli *args, double *share)
{
    *share = 0;
    if (!cli_has(args, "source") || cli_is(args, "source", "electrons"))
        return cli_has(args, "source") ? SHEATH_SOURCE_ELECTRONS : SHEATH_SOURCE_UNIFORM;
    const char *text = cli_is(args, "source", "uniform") ? "outer:1" : cli_text(args, "source");
    const bool outer = strncmp(text, "outer:", 6) == 0;
    text += outer ? 6 : 0;
    if (!outer || cli_scan_number(&text, share) != '\0' || *share <= 0)
        cli_refuse(args, "source", "uniform, electrons, or outer:SHARE, such as outer:0.3");
    return SHEATH_SOURCE_UNIFORM;
}

int cli_read_births(const cli *args)
{
    return cli_has(args, "births")
               ? cli_choice(args, "births", (const char *[]){"maxwellian", "emmert", NULL})
               : 0;
}
