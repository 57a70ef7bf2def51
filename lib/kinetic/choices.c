#include "kinetic/problem.h"

#include "core/species.h"

sheath_status shi_kinetic_check_choices(const shi_kinetic_choices *choices, sheath_error *error)
{
    SHI_TRY(shi_check_entrance(choices->electrons, choices->edge, choices->mach, error));
    SHI_TRY(shi_check_range("branch", choices->branch, SHEATH_BRANCH_AUTO, SHEATH_BRANCH_INVERSE,
                            error));
    if (choices->box_length != 0 && choices->edge != SHEATH_EDGE_SOURCE)
        return SHI_FAIL(
            error, SHEATH_BAD_ARGUMENT,
            "box_length is only for a source sheath; choose that condition at the edge");
    return SHEATH_OK;
}
