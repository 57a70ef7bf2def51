#include "line.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    MAX_STRUCTS = 64,
    // Bytes after each struct. A library that reads them as new fields finds nonsense.
    GUARD_SIZE = 256,
    GUARD_BYTE = 0x5a
};

static const char *inputs;
static sheath_error *error;
static struct {
    unsigned char *bytes;
    size_t size;
} structs[MAX_STRUCTS];
static size_t struct_count;

_Noreturn static void give_up(const char *why)
{
    fprintf(stderr, "%s: %s\n", why, inputs);
    exit(EXIT_FAILURE);
}

void *guarded_struct(size_t size)
{
    unsigned char *bytes = struct_count < MAX_STRUCTS ? calloc(1, size + GUARD_SIZE) : NULL;
    if (!bytes)
        give_up("no room for a struct");
    memcpy(bytes, &size, sizeof size);
    memset(bytes + size, GUARD_BYTE, GUARD_SIZE);
    structs[struct_count].bytes = bytes;
    structs[struct_count++].size = size;
    return bytes;
}

void begin_case(const char *text)
{
    inputs = text;
    error = NEW(sheath_error);
    printf(">");
}

void end_case(void)
{
    while (struct_count > 0) {
        unsigned char *bytes = structs[--struct_count].bytes;
        for (size_t i = 0; i < GUARD_SIZE; i++) {
            if (bytes[structs[struct_count].size + i] != GUARD_BYTE)
                give_up("the library wrote past the end of a struct");
        }
        free(bytes);
    }
    putchar('\n');
}

double input_or(const char *name, double otherwise)
{
    char pattern[64];
    snprintf(pattern, sizeof pattern, " %s=", name);
    const char *found = strstr(inputs, pattern);
    return found ? strtod(found + strlen(pattern), NULL) : otherwise;
}

double input(const char *name)
{
    return input_or(name, 0);
}

sheath_error *failure(void)
{
    return error;
}

bool row(const char *name, sheath_status status)
{
    printf("\n%s status=%s", name, sheath_status_name((int)status));
    if (status == SHEATH_OK)
        return true;
    if (error->status != (int)status || !error->message[0])
        give_up("the error does not describe the failure");
    printf(" reason=%s callback_code=%d", sheath_reason_name(error->reason), error->callback_code);
    // Such a message starts with the parameter's name.
    if (status == SHEATH_BAD_ARGUMENT)
        printf(" about=%.*s", (int)strcspn(error->message, " ,"), error->message);
    error->message[0] = '\0';
    return false;
}

void print(const char *key, double value)
{
    printf(" %s=%.17g", key, value);
}
