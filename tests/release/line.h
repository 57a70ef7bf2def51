// One case of the record: its `name=value` inputs, and the rows printed for it.
#ifndef RELEASE_LINE_H
#define RELEASE_LINE_H

#include "sheath_1_0.h"

#include <stdbool.h>

// A struct of 1.0's size, zeroed but for `size`. It lasts until the case ends.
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
