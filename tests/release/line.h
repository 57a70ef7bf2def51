// One case of the record: its `name=value` inputs, and the rows printed for it.
#ifndef RELEASE_LINE_H
#define RELEASE_LINE_H

#if RELEASE_MINOR == 0
#include "sheath_1_0.h"
#define READ_ADDED(from, type) ((void)0)
#define PRINT_ADDED(from, type) ((void)0)
#else
#include "sheath_1_1.h"
// The numbers that a struct has gained since release 1.0.
#define READ_ADDED(from, type) (ADDED_TO_##type(READ_NUMBER, READ_NUMBER, from))
#define PRINT_ADDED(from, type) (ADDED_TO_##type(PRINT, PRINT_FIRST_TWO, from))
#define READ_NUMBER(from, field) ((from)->field = (__typeof__((from)->field))input(#field))
#define PRINT_FIRST_TWO(from, field)                                                               \
    (print(#field "0", (from)->field[0]), print(#field "1", (from)->field[1]))
#endif

#include <stdbool.h>

// A struct of that release's size, zeroed but for `size`. It lasts until the case ends.
#define NEW(type) ((type *)guarded_struct(sizeof(type)))
#define READ(from, field) ((from)->field = input(#field))
#define READ_INT(from, field) ((from)->field = (int)input(#field))
#define PRINT(from, field) print(#field, (from)->field)

// Starts a case. `text` must last until it ends.
void begin_case(const char *text);
// Exits if the library wrote past the end of a struct.
void end_case(void);
void *guarded_struct(size_t size);

// Zero if the case does not give it.
double input(const char *name);
double input_or(const char *name, double otherwise);

// The case's sheath_error, for every call.
sheath_error *failure(void);
// Starts a row with a call's status. Returns whether the call succeeded.
bool row(const char *name, sheath_status status);
void print(const char *key, double value);

#endif
