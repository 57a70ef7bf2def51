#include "kinetic/problem.h"

sheath_status shi_kinetic_check_choices(const shi_kinetic_choices *choices, sheath_error *error)
{
    SHI_TRY(shi_check_range("electrons", choices->electrons, SHEATH_ELECTRONS_KINETIC,
                            SHEATH_ELECTRONS_BOLTZMANN, error));
    SHI_TRY(
        shi_check_range("edge", choices->edge, SHEATH_EDGE_MACH, SHEATH_EDGE_MACH_AT_LEAST, error));
    SHI_TRY(shi_check_range("branch", choices->branch, SHEATH_BRANCH_AUTO, SHEATH_BRANCH_INVERSE,
                            error));
    if (choices->box_length != 0 && choices->edge != SHEATH_EDGE_SOURCE)
        return SHI_FAIL(
            error, SHEATH_BAD_ARGUMENT,
            "box_length is only for a source sheath; choose that condition at the edge");
    if (choices->edge == SHEATH_EDGE_SOURCE && choices->mach != 0)
        return SHI_FAIL(error, SHEATH_BAD_ARGUMENT,
                        "mach = %.15g must be zero, as a source sheath sets the ions' speed",
                        choices->mach);
    return shi_check_optional("mach", choices->mach, 1e-3, 1e9, error);
}
