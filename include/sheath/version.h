/** The library's version and build. */
#ifndef SHEATH_VERSION_H
#define SHEATH_VERSION_H

#if defined(__GNUC__)
#define SHEATH_API __attribute__((visibility("default")))
#else
#define SHEATH_API
#endif

/** Major version of these headers. */
#define SHEATH_VERSION_MAJOR 1
/** Minor version of these headers; it rises when the interface gains something. */
#define SHEATH_VERSION_MINOR 2
/** Patch level of these headers. */
#define SHEATH_VERSION_PATCH 0

#ifdef __cplusplus
extern "C" {
#endif

/** The running library's version, as "major.minor.patch". The string is static.
 *
 * Units: none.
 * Range: takes no input.
 * Errors: none.
 */
SHEATH_API const char *sheath_version(void);

/** The vector instructions that a context made now would use: "portable", "avx2" or "avx512".
 *
 * It is the best that the processor has, capped by the environment variable SHEATH_SIMD if that
 * holds one of these names. The string is static.
 *
 * Units: none.
 * Range: takes no input.
 * Errors: none.
 */
SHEATH_API const char *sheath_simd_name(void);

#ifdef __cplusplus
}
#endif
#endif
