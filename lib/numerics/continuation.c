#include "numerics/continuation.h"

#include <math.h>

bool shi_continue(shi_advance *advance, void *data, double end, const shi_pace *pace)
{
    double step = pace->first;
    for (double done = 0; done < end;) {
        const bool jumps = step < pace->shortest;
        if (jumps && pace->jump == 0)
            return false;
        step = jumps ? pace->jump : step;
        const shi_stride stride = {fmin(done + step, end), fmin(step, end - done), jumps};
        const shi_stride_outcome outcome = advance(data, stride);
        if (outcome == SHI_STRIDE_TAKEN) {
            done = stride.to;
            step = fmin(pace->growth * step, pace->longest);
        } else if (outcome == SHI_STRIDE_LAST || jumps) {
            return false;
        } else {
            step = stride.length / pace->cut;
        }
    }
    return true;
}
