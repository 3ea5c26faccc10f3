/* Euclid's algorithm costs a multiple of the size of an unreduced product, which is up to 2^n dim.
 * The way through one variable costs a multiple of dim^(3/2), and dim^2 steps of a matrix product.
 * So it has a chance only where that product passes dim^(3/2): over many levels of degree 2. */

#include "decompose/inverse.h"

#include "decompose/chain.h"
#include "tower/gcd.h"

enum { EUCLID, UNIVARIATE };
TRI_CUTOFF(inverse_rule, .name = "tower-inv", .choices = "euclid univariate", .range = {2, 128},
           .fallback = "euclid", .probe = "tower-inv/auto/d:2x2x2x2x2x2x{x}", .stage = 10,
           .slow = true, .summary = "an inverse over many levels of degree 2, by the top degree");

static bool wants_univariate(const tri_tower *T)
{
    const tri_tower *L = T->below;
    return L && L->dim >= 64 && L->unreduced * L->unreduced / L->dim >= L->dim * L->dim &&
           tri_choose(T->F, &inverse_rule, T->degree, 0) == UNIVARIATE;
}

tri_status tri_tower_invert_univariate(const tri_tower *T, tri_coeff *out, const tri_coeff *a)
{
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    const tri_chain *chain = F->p > T->dim ? tri_chain_make(F, tri_triangular_of(T), 2) : NULL;
    if (!chain)
        return TRI_UNSUPPORTED;
    tri_coeff *b = tri_scratch(F, T->dim);
    tri_vec_copy(F, b, a, T->dim);
    tri_chain_to_univariate(chain, b, 1);
    const tri_span P = tri_chain_polynomial(chain);
    if (tri_invmod(F, b, tri_span_of(F, b, T->dim), P, TRI_GCD_AUTO).length > 1)
        return TRI_NOT_INVERTIBLE;
    tri_chain_to_triangular(chain, b, 1);
    tri_vec_copy(F, out, b, T->dim);
    return TRI_OK;
}

bool tri_tower_invert_auto(const tri_tower *T, tri_coeff *out, const tri_coeff *a)
{
    const tri_status status =
        wants_univariate(T) ? tri_tower_invert_univariate(T, out, a) : TRI_UNSUPPORTED;
    return status == TRI_UNSUPPORTED ? tri_tower_invert(T, out, a, TRI_GCD_AUTO) : !status;
}
