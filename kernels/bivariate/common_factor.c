/* The GCD of two curves is FLINT's, which also serves the fields that have too few points. */

#include "core/flint_compat.h"

#include <flint/nmod_mpoly.h>

#include "bivariate/bipoly.h"

enum { Y, X };
enum { FIRST, SECOND, GCD, FIRST_COFACTOR, SECOND_COFACTOR, POLYNOMIALS };

typedef struct {
    nmod_mpoly_ctx_t ring;
    nmod_mpoly_t poly[POLYNOMIALS];
} workspace;

static void clear(void *object)
{
    workspace *w = object;
    for (int i = 0; i < POLYNOMIALS; i++)
        nmod_mpoly_clear(w->poly[i], w->ring);
    nmod_mpoly_ctx_clear(w->ring);
}

/* From the top down, which is FLINT's order. */
static void to_sparse(const tri_field *F, workspace *w, int which, tri_bipoly f)
{
    for (size_t k = f.nx * f.ny; k--;)
        if (tri_get(F, f.at, k))
            nmod_mpoly_push_term_ui_ui(w->poly[which], tri_get(F, f.at, k),
                                       (ulong[]){[Y] = k / f.nx, [X] = k % f.nx}, w->ring);
}

static tri_bipoly to_dense(const tri_field *F, const workspace *w, int which)
{
    const nmod_mpoly_struct *a = w->poly[which];
    const size_t nx = (size_t)(nmod_mpoly_degree_si(a, X, w->ring) + 1);
    const size_t ny = (size_t)(nmod_mpoly_degree_si(a, Y, w->ring) + 1);
    tri_coeff *at = tri_scratch(F, nx * ny);
    tri_vec_zero(F, at, nx * ny);
    for (slong term = 0; term < a->length; term++) {
        ulong exponent[2];
        nmod_mpoly_get_term_exp_ui(exponent, a, term, w->ring);
        tri_set(F, at, exponent[X] + nx * exponent[Y], a->coeffs[term]);
    }
    return (tri_bipoly){at, nx, ny};
}

tri_bipoly tri_bipoly_remove_gcd(const tri_field *F, tri_bipoly *f, tri_bipoly *g)
{
    workspace *w = TRI_NEW(&F->ctx->scratch, workspace, 1);
    nmod_mpoly_ctx_init(w->ring, 2, ORD_LEX, F->p);
    for (int i = 0; i < POLYNOMIALS; i++)
        nmod_mpoly_init(w->poly[i], w->ring);
    tri_defer(&F->ctx->scratch, clear, w);

    to_sparse(F, w, FIRST, *f);
    to_sparse(F, w, SECOND, *g);
    if (!nmod_mpoly_gcd_cofactors(w->poly[GCD], w->poly[FIRST_COFACTOR], w->poly[SECOND_COFACTOR],
                                  w->poly[FIRST], w->poly[SECOND], w->ring))
        tri_throw(F->ctx,
                  tri_fail(F->ctx, TRI_TOO_LARGE, "the curves are too large for their GCD"));
    *f = to_dense(F, w, FIRST_COFACTOR);
    *g = to_dense(F, w, SECOND_COFACTOR);
    return to_dense(F, w, GCD);
}
