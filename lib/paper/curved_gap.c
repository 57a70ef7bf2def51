// Measures the gap between the rise and the tail.
#include "paper/curved.h"

#include <math.h>

// The gap has two forms. The paper's energy balance has errors only in the curvature integral,
// which wins at a large radius; the direct difference wins where that integral is large.
sheath_status shi_curved_measure_gap(shi_curved *curved, sheath_error *error)
{
    SHI_TRY(shi_shoot_outward(&curved->shooter, curved->slope_min, error));
    const shi_paper *paper = curved->paper;
    const shi_segment *rise = &curved->shooter.rise;
    const shi_segment *tail = &curved->shooter.tail;
    const double rise_square = rise->slope * rise->slope;
    const double tail_square = tail->slope * tail->slope;
    const double direct_error = rise_square * rise->slope_error + tail_square * tail->slope_error;
    curved->gap_error = rise->curvature_error + tail->curvature_error;
    curved->gap_rounding = shi_paper_integral_rounding(paper, &paper->emitter.at_vc);
    if (curved->gap_error + curved->gap_rounding < direct_error) {
        curved->gap = curved->slope_min * curved->slope_min / 2 - shi_paper_flat_integral(paper) -
                      (rise->curvature + tail->curvature);
    } else {
        curved->gap = (rise_square - tail_square) / 2;
        curved->gap_error = direct_error;
        curved->gap_rounding = 2e-15 * tail_square;
    }
    curved->gap_per_slope = rise->tangent_energy -
                            tail->tangent_energy / tail->tangent_distance * rise->tangent_distance;
    return SHEATH_OK;
}

void shi_curved_aim(shi_curved *curved)
{
    curved->shooter.course.charge = shi_paper_charge(curved->paper);
    shi_shooter_aim(&curved->shooter);
}

sheath_status shi_curved_shoot(shi_curved *curved, double anchor, double anchor_error,
                               sheath_error *error)
{
    shi_curved_aim(curved);
    if (shi_paper_has_vc(curved->paper)) {
        curved->slope_min = 0;
        SHI_TRY(shi_shoot_wall(&curved->shooter, anchor, anchor_error, error));
    }
    return shi_curved_measure_gap(curved, error);
}

double shi_curved_negligible_gap(const shi_curved *curved, double worth)
{
    // A kink moves the potential in proportion to what is left of it at the joint.
    const shi_segment *tail = &curved->shooter.tail;
    const double kink_worth =
        tail->slope * tail->slope / 2 * curved->paper->emitter.phi_vc / tail->place.phi;
    return shi_max((curved->gap_error + curved->gap_rounding) / 2,
                   0.01 * curved->tolerance * shi_min(kink_worth, worth));
}

double shi_curved_gap_doubt(const shi_curved *curved, double gap)
{
    return shi_max(fabs(gap) - curved->gap_rounding, 0) + curved->gap_error;
}

bool shi_curved_has_tail(const shi_paper *paper)
{
    return paper->edge_linear > 0 || shi_paper_edge_quadratic(paper) < 0;
}
