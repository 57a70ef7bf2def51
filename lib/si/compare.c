// A particle run's profile against a solved wall's, in the run's own coordinates.
#include "base/fp_guard.h"
#include "base/sized.h"
#include "core/deviation.h"
#include "core/solution.h"

#include <sheath/run.h>

// A position may be off by this share of itself, as when printed to six digits, but by no more
// than the second share of the run's length.
#define POSITION_ROUNDING 1e-5
#define MOST_ROUNDING 1e-3

enum {
    BLOCK = 128
};

enum {
    POTENTIAL,
    FIELD,
    ELECTRONS,
    IONS,
    QUANTITIES
};

typedef struct samples {
    size_t count;
    const double *position_m;
    const double *values[QUANTITIES]; // null for those not given
} samples;

// The solution, laid on the run's axis.
typedef struct reference {
    const sheath_solution *solution;
    const sheath_wall_result *result;
    double length_m;
    double wall_m;
    double outward;               // 1 or -1
    double nearest_m, farthest_m; // the positions of those samples
} reference;

static sheath_status read_frame(const sheath_run_frame *frame, sheath_run_frame *read,
                                sheath_error *error)
{
    *read = (sheath_run_frame){.size = sizeof *read};
    if (frame)
        SHI_TRY(SHI_READ(read, frame));
    SHI_TRY(shi_check_range("wall_at", read->wall_at, 0, SHEATH_WALL_AT_POSITION, error));
    SHI_TRY(shi_check_range("zero", read->zero, 0, SHEATH_ZERO_GIVEN, error));
    if (read->wall_position_m != 0 && read->wall_at != SHEATH_WALL_AT_POSITION)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "wall_position_m needs wall_at = SHEATH_WALL_AT_POSITION");
    if (read->offset_v != 0 && read->zero != SHEATH_ZERO_GIVEN)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT, "offset_v needs zero = SHEATH_ZERO_GIVEN");
    SHI_TRY(shi_check_range("wall_position_m", read->wall_position_m, -SHI_MAX_SAMPLE,
                            SHI_MAX_SAMPLE, error));
    return shi_check_range("offset_v", read->offset_v, -SHI_MAX_SAMPLE, SHI_MAX_SAMPLE, error);
}

static sheath_status check_samples(const samples *run, sheath_error *error)
{
    static const char *const names[] = {"potential_v", "field_v_per_m", "electron_per_m3",
                                        "ion_per_m3"};
    SHI_TRY(shi_check_range("count", (double)run->count, 1, SHEATH_MAX_COUNT, error));
    SHI_TRY(shi_check_array("position_m", run->count, run->position_m, -SHI_MAX_SAMPLE,
                            SHI_MAX_SAMPLE, error));
    for (int k = 0; k < QUANTITIES; k++) {
        if (k == POTENTIAL || run->values[k])
            SHI_TRY(shi_check_array(names[k], run->count, run->values[k], -SHI_MAX_SAMPLE,
                                    SHI_MAX_SAMPLE, error));
    }
    return SHEATH_OK;
}

static sheath_status place(const samples *run, const sheath_run_frame *frame, reference *wall,
                           sheath_error *error)
{
    double left = INFINITY, right = -INFINITY;
    for (size_t i = 0; i < run->count; i++) {
        left = fmin(left, run->position_m[i]);
        right = fmax(right, run->position_m[i]);
    }
    const double choices[] = {left, right, frame->wall_position_m};
    wall->wall_m = choices[frame->wall_at];
    const bool on_right =
        frame->wall_at == SHEATH_WALL_AT_RIGHT || wall->wall_m - left > right - wall->wall_m;
    wall->outward = on_right ? -1 : 1;
    wall->nearest_m = on_right ? right : left;
    wall->farthest_m = on_right ? left : right;

    const double reach = fabs(wall->farthest_m - wall->wall_m);
    const double slack =
        fmin(POSITION_ROUNDING * fmax(fabs(left), fabs(right)), MOST_ROUNDING * reach);
    if (wall->outward * (wall->nearest_m - wall->wall_m) < -slack)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "position_m runs from %.9g to %.9g m, on both sides of the wall at %.9g m; "
                        "pass the samples of one side",
                        left, right, wall->wall_m);
    if (reach > wall->length_m + slack)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "position_m reaches %.9g m from the wall, past the gap of %.9g m; check "
                        "its unit and gap_m",
                        reach, wall->length_m);
    return SHEATH_OK;
}

// At up to BLOCK positions.
static sheath_status evaluate(const reference *wall, size_t count, const double *position_m,
                              double exact[QUANTITIES][BLOCK], sheath_error *error)
{
    double distance_m[BLOCK], emitted[BLOCK];
    for (size_t i = 0; i < count; i++)
        distance_m[i] =
            fmin(fmax(wall->outward * (position_m[i] - wall->wall_m), 0), wall->length_m);
    SHI_TRY(sheath_wall_profile(wall->solution, wall->result, count, distance_m, exact[POTENTIAL],
                                exact[FIELD], emitted, exact[ELECTRONS], exact[IONS], error));
    for (size_t i = 0; i < count; i++) {
        exact[FIELD][i] *= wall->outward;
        exact[ELECTRONS][i] += emitted[i];
    }
    return SHEATH_OK;
}

// The run's potential less the solution's at a sampled position. Samples that share the position
// are averaged, so that their order does not matter.
static sheath_status excess_at(const samples *run, const reference *wall, double position_m,
                               double *excess_v, sheath_error *error)
{
    double exact[QUANTITIES][BLOCK], sum = 0, found = 0;
    SHI_TRY(evaluate(wall, 1, &position_m, exact, error));
    for (size_t i = 0; i < run->count; i++) {
        if (run->position_m[i] == position_m) {
            sum += run->values[POTENTIAL][i];
            found++;
        }
    }
    *excess_v = sum / found - exact[POTENTIAL][0];
    return SHEATH_OK;
}

static sheath_status measure(const samples *run, const reference *wall, double offset_v,
                             shi_deviation deviations[QUANTITIES], sheath_error *error)
{
    const double offsets[QUANTITIES] = {[POTENTIAL] = offset_v};
    for (size_t first = 0; first < run->count; first += BLOCK) {
        const size_t length = run->count - first < BLOCK ? run->count - first : BLOCK;
        double exact[QUANTITIES][BLOCK];
        SHI_TRY(evaluate(wall, length, run->position_m + first, exact, error));
        for (int k = 0; k < QUANTITIES; k++) {
            for (size_t i = 0; run->values[k] && i < length; i++)
                shi_deviation_add(&deviations[k],
                                  run->values[k][first + i] - exact[k][i] - offsets[k]);
        }
    }
    return SHEATH_OK;
}

static sheath_status compare(const samples *run, const sheath_run_frame *frame,
                             const reference *wall, sheath_wall_comparison *out,
                             sheath_error *error)
{
    double offsets[] = {[SHEATH_ZERO_GIVEN] = frame->offset_v};
    SHI_TRY(excess_at(run, wall, wall->farthest_m, &offsets[SHEATH_ZERO_FAR], error));
    SHI_TRY(excess_at(run, wall, wall->nearest_m, &offsets[SHEATH_ZERO_WALL], error));
    shi_deviation deviations[QUANTITIES] = {{0}};
    SHI_TRY(measure(run, wall, offsets[frame->zero], deviations, error));
    *out = (sheath_wall_comparison){
        .max_error_v = deviations[POTENTIAL].largest,
        .rms_error_v = shi_deviation_rms(&deviations[POTENTIAL]),
        .wall_error_v = fabs(offsets[SHEATH_ZERO_WALL] - offsets[frame->zero]),
        .position_max_error_m = run->position_m[deviations[POTENTIAL].worst],
        .wall_position_m = wall->wall_m,
        .offset_v = offsets[frame->zero],
        .field_max_error_v_per_m = deviations[FIELD].largest,
        .field_rms_error_v_per_m = shi_deviation_rms(&deviations[FIELD]),
        .electron_max_error_per_m3 = deviations[ELECTRONS].largest,
        .electron_rms_error_per_m3 = shi_deviation_rms(&deviations[ELECTRONS]),
        .ion_max_error_per_m3 = deviations[IONS].largest,
        .ion_rms_error_per_m3 = shi_deviation_rms(&deviations[IONS]),
    };
    out->max_error = out->max_error_v / wall->result->potential_unit_v;
    out->rms_error = out->rms_error_v / wall->result->potential_unit_v;
    out->wall_error = out->wall_error_v / wall->result->potential_unit_v;
    return SHEATH_OK;
}

sheath_status sheath_wall_compare(const sheath_solution *solution, const sheath_wall_result *result,
                                  const sheath_run_frame *frame, size_t count,
                                  const double *position_m, const double *potential_v,
                                  const double *field_v_per_m, const double *electron_per_m3,
                                  const double *ion_per_m3, sheath_wall_comparison *comparison,
                                  sheath_error *error)
{
    SHI_QUIET_FP();
    // An empty profile checks that the solution and the result belong together.
    SHI_TRY(sheath_wall_profile(solution, result, 0, NULL, NULL, NULL, NULL, NULL, NULL, error));
    sheath_wall_result units;
    SHI_TRY(SHI_READ(&units, result));
    sheath_run_frame axes;
    SHI_TRY(read_frame(frame, &axes, error));
    const samples run = {
        count, position_m, {potential_v, field_v_per_m, electron_per_m3, ion_per_m3}};
    SHI_TRY(check_samples(&run, error));

    reference wall = {.solution = solution,
                      .result = &units,
                      .length_m = solution->summary.length * units.debye_length_m};
    SHI_TRY(place(&run, &axes, &wall, error));
    sheath_wall_comparison whole;
    SHI_TRY(compare(&run, &axes, &wall, &whole, error));
    return SHI_WRITE(comparison, &whole);
}
