#include "harness/operations/compose/tables.h"

#include <math.h>

#include "harness/operation.h"

static void append_bytes(case_name *text, double bytes)
{
    static const char *const units[] = {"KiB", "MiB", "GiB", "TiB", "PiB", "EiB"};
    const double unit = fmax(1, fmin(6, floor(log2(bytes) / 10)));
    text_append(text, "%.1f %s", bytes / pow(1024, unit), units[(size_t)unit - 1]);
}

const char *tables_obstacle(const tri_ku_plan *plan)
{
    if (tri_ku_plan_fits(plan))
        return NULL;
    static case_name reason;
    reason = (case_name){"its tables would need "};
    append_bytes(&reason, plan->bytes);
    if (plan->bytes > TRI_KU_MAX_BYTES) {
        text_append(&reason, " of memory, past the limit of ");
        append_bytes(&reason, TRI_KU_MAX_BYTES);
    } else {
        text_append(&reason, " of memory, and %.1e steps, past the limit of %.0e", plan->cost,
                    TRI_KU_MAX_COST);
    }
    return reason.text;
}
