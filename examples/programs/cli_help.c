// --help, from which the manual pages are made too.
#include "cli.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool lists(const char *names, const char *name)
{
    for (const char *at = names; *at; at += strspn(at, " ")) {
        const size_t length = strcspn(at, " ");
        if (length == strlen(name) && strncmp(at, name, length) == 0)
            return true;
        at += length;
    }
    return false;
}

static const cli_topic *topic_of(const cli_topic *topics, const cli_option *option)
{
    while (topics->heading && !lists(topics->names, option->name))
        topics++;
    return topics;
}

void cli_help(const cli *args)
{
    const cli_topic none = {0}, *topics = args->topics ? args->topics : &none;
    printf("Usage: %s [--option value]...\n\n%s\n\nExample:\n  %s %s\n", args->program, args->about,
           args->program, args->example);
    const cli_topic *topic = topics;
    do {
        const char *heading = topic->heading    ? topic->heading
                              : topic == topics ? "Options"
                                                : "Other options";
        for (const cli_option *option = args->options; option->name; option++) {
            if (topic_of(topics, option) != topic)
                continue;
            if (heading)
                printf("\n%s:\n", heading);
            heading = NULL;
            printf("  --%-22s %s", option->name, option->help);
            if (option->fallback)
                printf(" (default %s)", option->fallback);
            putchar('\n');
        }
    } while (topic++->heading);
    puts("\nExit status: 0 solved, 1 no sheath exists, 2 bad input, 3 not converged,\n"
         "4 failed write or out of memory.");
    exit(cli_finish(args));
}
