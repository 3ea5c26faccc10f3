/* Normal forms over Z / p^N by Kedlaya and Umans's method (Lebreton, Mehrabi and Schost 2013,
 * Proposition 4). With adic/normal_form_sets.h, it is their Proposition 3. */

#ifndef TRI_ADIC_NORMAL_FORM_KU_H
#define TRI_ADIC_NORMAL_FORM_KU_H

#include "adic/normal_form.h"
#include "compose/kedlaya_umans.h"

typedef struct {
    uint64_t p;
    size_t precision;
    size_t m, n;   /* the bidegree of the set */
    size_t nx, ny; /* the powers of x and of y in the polynomial */
} tri_normal_task;

typedef struct {
    tri_ku_plan ku;     /* the shape for each prime, with the cost and the memory of all */
    size_t x_variables; /* the first so many stand for powers of x, the others for those of y */
    size_t width;       /* of a row of the unreduced polynomial */
} tri_normal_plan;

/* The cheapest plan that fits; if there is none, the cheapest of all. */
tri_normal_plan tri_normal_plan_best(tri_normal_task task);

/* Modulo one set. The rings are those of adic/padic.h, and the plan of each polynomial fits. */
void tri_normal_forms_by_ku(tri_adic_set set, const tri_normal_batch *batch, size_t batches);

#endif
