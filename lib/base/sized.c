#include "base/sized.h"

#include <string.h>

// Far above any real struct, so that an unset size is caught.
enum {
    MAX_SIZE = 4096
};

static size_t size_of(const void *given)
{
    return *(const size_t *)given;
}

sheath_status shi_sized_check(const char *name, const void *given, sheath_error *error)
{
    if (!given)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "%s is a null pointer", name);
    const size_t size = size_of(given);
    if (size <= sizeof(size_t) || size > MAX_SIZE || size % sizeof(size_t) != 0)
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
                              sheath_error *error)
{
    SHI_TRY(shi_sized_check(name, given, error));
    const size_t size = size_of(given);
    memset(given, 0, size);
    memcpy(given, local, size < local_size ? size : local_size);
    *(size_t *)given = size;
    return SHEATH_OK;
}
