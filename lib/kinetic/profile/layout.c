#include "kinetic/profile/layout.h"

// A difference in length over this is a plateau of its own, and a smaller one moves a piece's end.
#define LEAST_PLATEAU 1e-2
// See wall_displacement.
#define LIMIT_SHARE 0.25

// An error of the wall's potential moves the whole profile, by more the weaker the wall's field is.
// That field vanishes at the space-charge limit, so unless it is stronger further in, the shift
// counts for no more than a share of the accuracy.
static double wall_displacement(const shi_tracer *tracer, const shi_stretch *last)
{
    const shi_kinetic *sheath = tracer->sheath;
    const double displacement =
        sheath->error * shi_max(1, -shi_kinetic_phi_min(sheath)) / sqrt(2 * sheath->integral_wall);
    shi_expansion wall;
    shi_expand(sheath, last, 1, &wall);
    const double steepest = sqrt(2 * shi_max(sheath->depth, sheath->integral_wall));
    return wall.net < 0 ? displacement
                        : shi_min(displacement, LIMIT_SHARE * tracer->accuracy / steepest);
}

sheath_status shi_lay_out(shi_tracer *tracer, shi_layout *layout, sheath_error *error)
{
    const shi_kinetic *sheath = tracer->sheath;
    shi_curve *curve = tracer->curve;
    shi_stretch stretches[SHI_MAX_WALL_STRETCHES];
    curve->count = 0;
    const int count = shi_wall_stretches(sheath, stretches);
    tracer->error = 0;
    tracer->displacement = count > 0 ? wall_displacement(tracer, &stretches[count - 1]) : 0;
    for (int i = count - 1; i >= 0; i--)
        SHI_TRY(shi_trace_stretch(tracer, &stretches[i], 1, error));
    layout->distance_min =
        sheath->shape == SHEATH_SHAPE_ELECTRON_SHEATH ? INFINITY : shi_curve_end(curve);
    if (!shi_shape_falls(sheath->shape)) {
        const shi_stretch outer = shi_outer_stretch(sheath);
        SHI_TRY(shi_trace_stretch(tracer, &outer, 0, error));
    }
    layout->edge_piece = curve->count;
    if (sheath->integral_edge == 0)
        return SHEATH_OK;
    // The source sheath is placed from the box's far end, so no displacement carries over to it.
    const shi_stretch source = shi_source_stretch(sheath);
    tracer->displacement = 0;
    return shi_trace_stretch(tracer, &source, sheath->phi_source < 0, error);
}

// Puts a piece at zero potential before the one with this index.
static bool insert_plateau(shi_curve *curve, size_t index, double width)
{
    const double start = index ? curve->pieces[index - 1].end : 0, zero = 0;
    if (!shi_curve_append(curve, start + width, start, 0, 1, &zero))
        return false;
    shi_piece plateau = curve->pieces[curve->count - 1];
    plateau.start = start;
    memmove(curve->pieces + index + 1, curve->pieces + index,
            (curve->count - 1 - index) * sizeof plateau);
    curve->pieces[index] = plateau;
    return true;
}

static sheath_status fit_box(shi_tracer *tracer, double length, size_t edge, sheath_error *error)
{
    shi_curve *curve = tracer->curve;
    const double spare = length - shi_curve_end(curve);
    if (spare > LEAST_PLATEAU || edge == 0) {
        if (!insert_plateau(curve, edge++, spare))
            return SHI_NO_MEMORY(error);
    } else {
        curve->pieces[edge - 1].end += spare;
    }
    for (shi_piece *piece = curve->pieces + edge; piece < curve->pieces + curve->count; piece++) {
        piece->start += spare;
        piece->origin += spare;
        piece->end += spare;
    }
    // The potential would have moved at the edge's slope for about a Debye length.
    const double slope = sqrt(2 * tracer->sheath->integral_edge);
    tracer->error +=
        slope * shi_min(fabs(spare), 1) + 2 * tracer->displacement + DBL_EPSILON * length;
    return SHEATH_OK;
}

sheath_status shi_end_at(shi_tracer *tracer, double length, shi_layout *layout, sheath_error *error)
{
    shi_curve *curve = tracer->curve;
    if (isfinite(length)) {
        layout->distance_min = shi_min(layout->distance_min, length);
        return fit_box(tracer, length, layout->edge_piece, error);
    }
    if (tracer->sheath->shape != SHEATH_SHAPE_INVERSE_SHEATH && curve->count > 0)
        return SHEATH_OK;
    curve->tail = (shi_tail){.reach = 1};
    return insert_plateau(curve, curve->count, shi_curve_end(curve) + 1) ? SHEATH_OK
                                                                         : SHI_NO_MEMORY(error);
}
