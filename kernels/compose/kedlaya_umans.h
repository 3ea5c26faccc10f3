/* Kedlaya and Umans's composition and power projection, for one G modulo one polynomial. Their cost
 * is almost linear, and their tables are huge: so a plan comes first. */

#ifndef TRI_COMPOSE_KEDLAYA_UMANS_H
#define TRI_COMPOSE_KEDLAYA_UMANS_H

#include "compose/multipoint.h"
#include "tower/tower.h"

#define TRI_KU_MAX_BYTES 0x1p31
#define TRI_KU_MAX_COST 1e14

enum { TRI_KU_MOST_ROUNDS = 3 };

typedef struct {
    uint64_t p;
    size_t degree;   /* of the modulus */
    size_t terms;    /* of the polynomial; or how many powers are projected */
    bool transposed; /* a projection */
} tri_ku_task;

typedef struct {
    tri_ku_task task;
    tri_multipoint shape;
    tri_prime_run hosts; /* the fields that stand in for an F_p with too few points; or none */
    double cost, bytes;  /* estimates; the cost is in steps of a matrix product */
} tri_ku_plan;

/* For m >= 2 variables, and at most so many rounds. */
tri_ku_plan tri_ku_plan_with(tri_ku_task task, size_t variables, unsigned rounds);

/* The cheapest plan within both limits that allows at least so many rounds; if there is none, the
 * cheapest of all. */
tri_ku_plan tri_ku_plan_best(tri_ku_task task, unsigned least_rounds);

static inline bool tri_ku_plan_fits(const tri_ku_plan *plan)
{
    return plan->bytes <= TRI_KU_MAX_BYTES && plan->cost <= TRI_KU_MAX_COST;
}

/* One that fits is better than one that does not; otherwise the cheaper. */
bool tri_ku_plan_is_better(const tri_ku_plan *a, const tri_ku_plan *b);

/* F'(G_0, ..., G_(m-1)) or the transpose, without T, over a field of N elements or more. `in` has
 * the G_i; then the coefficients of F', or the form's values at the x^k for k < N. `data` is a
 * plan. */
void tri_ku_substitute(const tri_field *F, tri_coeff *out, const tri_coeff *in, const void *data);

/* By a plan that fits: from a polynomial to its value at G, or from a form to its values at the
 * powers of G. The output may overlap the inputs. */
void tri_kedlaya_umans(const tri_tower *T, tri_coeff *out, const tri_coeff *in, const tri_coeff *G,
                       const tri_ku_plan *plan);

#endif
