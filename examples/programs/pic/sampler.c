#include "sampler.h"

// The fractional parts of the golden ratio and of the roots of 2, 3 and 7, times 2^64, made odd.
// Repeated steps by them fill the cube evenly (a Kronecker sequence).
static const uint64_t STRIDES[PIC_SAMPLE_DIMENSIONS] = {0x9e3779b97f4a7c15, 0x6a09e667f3bcc909,
                                                        0xbb67ae8584caa73b, 0xa54ff53a5f1d36f1};

// The SplitMix64 generator.
static uint64_t random_bits(uint64_t *state)
{
    *state += STRIDES[0];
    uint64_t bits = *state;
    bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111eb;
    return bits ^ (bits >> 31U);
}

pic_sampler pic_sampler_start(uint64_t seed, bool quiet)
{
    pic_sampler sampler = {.quiet = quiet, .state = seed};
    for (int i = 0; i < PIC_SAMPLE_DIMENSIONS; i++)
        sampler.point[i] = random_bits(&sampler.state);
    return sampler;
}

void pic_sampler_next(pic_sampler *sampler, double uniform[PIC_SAMPLE_DIMENSIONS])
{
    for (int i = 0; i < PIC_SAMPLE_DIMENSIONS; i++) {
        uint64_t *bits = &sampler->point[i];
        *bits = sampler->quiet ? *bits + STRIDES[i] : random_bits(&sampler->state);
        uniform[i] = ((double)(*bits >> 12U) + 0.5) * 0x1p-52;
    }
}
