// The command line of sheath-pic, and its named cases.
#ifndef PIC_CASES_H
#define PIC_CASES_H

#include "cli.h"
#include "simulation.h"

// Reads the command line. The named case supplies each option that was not typed.
cli pic_parse(int argc, char **argv);

// The numerical settings. Like all of cli.h, this ends the program on bad input.
pic_settings pic_read_settings(const cli *args, const pic_problem *problem,
                               const sheath_solution *solution);

#endif
