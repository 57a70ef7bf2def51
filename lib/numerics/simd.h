// Kernels: one source, compiled once for each instruction set and picked at run time.
#ifndef SHI_SIMD_H
#define SHI_SIMD_H

typedef enum shi_simd {
    SHI_SIMD_PORTABLE,
    SHI_SIMD_AVX2,
    SHI_SIMD_AVX512
} shi_simd;

// It reads the environment, so call it once when a context is made and keep the answer.
shi_simd shi_simd_pick(void);

// Declare with SHI_KERNEL_DECLARE(void, shi_name, (int x)), define as SHI_KERNEL(shi_name) in a
// file listed in kernel_sources, and call as SHI_KERNEL_PICK(shi_name, simd)(x).
#ifndef SHI_KERNEL_SUFFIX
#define SHI_KERNEL_SUFFIX _portable
#endif
#define SHI_PASTE(a, b) a##b
#define SHI_JOIN(a, b) SHI_PASTE(a, b)
#define SHI_KERNEL(name) SHI_JOIN(name, SHI_KERNEL_SUFFIX)

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are a type and a parameter list
#if defined(__x86_64__)
#define SHI_KERNEL_DECLARE(type, name, parameters)                                                 \
    type name##_portable parameters;                                                               \
    type name##_avx2 parameters;                                                                   \
    type name##_avx512 parameters
#define SHI_KERNEL_PICK(name, simd)                                                                \
    ((simd) == SHI_SIMD_AVX512 ? name##_avx512                                                     \
     : (simd) == SHI_SIMD_AVX2 ? name##_avx2                                                       \
                               : name##_portable)
#else
#define SHI_KERNEL_DECLARE(type, name, parameters) type name##_portable parameters
#define SHI_KERNEL_PICK(name, simd) ((void)(simd), name##_portable)
#endif
// NOLINTEND(bugprone-macro-parentheses)

// Four doubles that are worked on together, at any alignment.
typedef double shi_quartet
    __attribute__((vector_size(4 * sizeof(double)), aligned(sizeof(double)), may_alias));
#define SHI_FOUR(first) (*(shi_quartet *)(first))

// For helpers inside loops that must vectorise.
#define SHI_INLINE static inline __attribute__((always_inline, unused))

// Before a short loop of known length inside one that must vectorise.
#if defined(__clang__)
#define SHI_UNROLL _Pragma("clang loop unroll(full)")
#else
#define SHI_UNROLL _Pragma("GCC unroll 32")
#endif

#endif
