#include "base/sized.h"

#include "base/subnormal.h"

#include <string.h>

static size_t size_of(const void *given)
{
    return *(const size_t *)given;
}

sheath_status shi_sized_check(const char *name, const void *given, sheath_error *error)
{
    if (!given)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is a null pointer", name);
    const size_t size = size_of(given);
    if (!shi_is_struct_size(size))
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "%s.size = %zu is not the size of a struct; set it with sizeof", name,
                        size);
    return SHEATH_OK;
}

sheath_status shi_sized_read(const char *name, void *local, size_t local_size, const void *given,
                             sheath_error *error)
{
    memset(local, 0, local_size);
    SHI_TRY(shi_sized_check(name, given, error));
    const size_t size = size_of(given);
    for (size_t i = local_size; i < size; i++) {
        if (((const unsigned char *)given)[i])
            return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                            "%s sets a field that libsheath %s does not have", name,
                            sheath_version());
    }
    memcpy(local, given, size < local_size ? size : local_size);
    *(size_t *)local = local_size;
    return SHEATH_OK;
}

sheath_status shi_sized_write(const char *name, void *given, const void *local, size_t local_size,
                              const shi_doubles *doubles, sheath_error *error)
{
    SHI_TRY(shi_sized_check(name, given, error));
    const size_t size = size_of(given);
    const size_t shared = size < local_size ? size : local_size;
    memcpy(given, local, shared);
    if (size > shared)
        memset((char *)given + shared, 0, size - shared);
    *(size_t *)given = size;
    for (; doubles->count && doubles->offset < size; doubles++) {
        const size_t room = (size - doubles->offset) / sizeof(double);
        shi_flush(room < doubles->count ? room : doubles->count,
                  (double *)((char *)given + doubles->offset));
    }
    return SHEATH_OK;
}
