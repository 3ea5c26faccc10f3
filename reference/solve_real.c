#include "reference/solve.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

/* With `majorant`, each coefficient counts with its absolute value. */
static void evaluate(fmpq_t value, const fmpz_mpoly_t f, const fmpz_mpoly_ctx_t integers,
                     bool majorant, fmpq point[2])
{
    fmpq_mpoly_ctx_t ring;
    fmpq_mpoly_t g;
    fmpq_mpoly_ctx_init(ring, 2, ORD_LEX);
    fmpq_mpoly_init(g, ring);
    fmpz_mpoly_set(g->zpoly, f, integers);
    for (slong i = 0; majorant && i < f->length; i++)
        fmpz_abs(g->zpoly->coeffs + i, f->coeffs + i);
    fmpq_one(g->content);
    fmpq_mpoly_reduce(g, ring);
    fmpq_mpoly_evaluate_all_fmpq(value, g, (fmpq *[]){[REF_X] = point, [REF_Y] = point + 1}, ring);
    fmpq_mpoly_clear(g, ring);
    fmpq_mpoly_ctx_clear(ring);
}

/* With F the majorant of f, |f(c + h) - f(c)| <= F(|c| + |h|) - F(|c|). */
bool ref_box_is_plausible(const ref_system *S, const fmpq low[2], const fmpq high[2])
{
    fmpq *corner = _fmpq_vec_init(9), *near = corner + 2, *far = corner + 4, *value = corner + 6;
    for (int i = 0; i < 2; i++) {
        fmpq_set(corner + i, low + i);
        fmpq_abs(near + i, low + i);
        fmpq_sub(far + i, high + i, low + i);
        fmpq_add(far + i, far + i, near + i);
    }
    bool plausible = true;
    for (int k = 0; k < 2; k++) {
        evaluate(value, S->curve[k], S->ring, false, corner);
        evaluate(value + 1, S->curve[k], S->ring, true, near);
        evaluate(value + 2, S->curve[k], S->ring, true, far);
        fmpq_abs(value, value);
        fmpq_add(value, value, value + 1);
        plausible &= fmpq_cmp(value, value + 2) <= 0;
    }
    _fmpq_vec_clear(corner, 9);
    return plausible;
}
