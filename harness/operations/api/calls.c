#include "harness/operations/api/calls.h"

/* Of 32 bits, half of which are ones. */
static const ulong exponent = 0xb5a4d2c9;

static tri_status our_invmod(call_objects *x, const tri_field *F)
{
    const tri_status status = tri_nmod_poly_invmod(x->out, x->a, x->f, F);
    x->value = status == TRI_OK;
    return status == TRI_NOT_INVERTIBLE ? TRI_OK : status;
}

/* Where there is no inverse, FLINT's output is undefined. */
static void flint_invmod(call_objects *x)
{
    x->value = (ulong)nmod_poly_invmod(x->out, x->a, x->f);
    if (!x->value)
        nmod_poly_zero(x->out);
}

static tri_status our_is_irreducible(call_objects *x, const tri_field *F)
{
    int irreducible = 0;
    const tri_status status = tri_nmod_poly_is_irreducible(&irreducible, x->f, F);
    x->value = (ulong)irreducible;
    return status;
}

/* X(name, needs, our call, FLINT's) */
#define CALLS(X)                                                                                   \
    X(mul, NOTHING, tri_nmod_poly_mul(x->out, x->a, x->b, F), nmod_poly_mul(x->out, x->a, x->b))   \
    X(mullow, NOTHING, tri_nmod_poly_mullow(x->out, x->a, x->b, x->n, F),                          \
      nmod_poly_mullow(x->out, x->a, x->b, x->n))                                                  \
    X(divrem, LONG_A, tri_nmod_poly_divrem(x->out, x->out + 1, x->a, x->f, F),                     \
      nmod_poly_divrem(x->out, x->out + 1, x->a, x->f))                                            \
    X(rem, LONG_A, tri_nmod_poly_rem(x->out, x->a, x->f, F), nmod_poly_rem(x->out, x->a, x->f))    \
    X(inv_series, NOTHING, tri_nmod_poly_inv_series(x->out, x->a, x->n, F),                        \
      nmod_poly_inv_series(x->out, x->a, x->n))                                                    \
    X(gcd, NOTHING, tri_nmod_poly_gcd(x->out, x->a, x->f, F), nmod_poly_gcd(x->out, x->a, x->f))   \
    X(xgcd, NOTHING, tri_nmod_poly_xgcd(x->out, x->out + 1, x->out + 2, x->a, x->f, F),            \
      nmod_poly_xgcd(x->out, x->out + 1, x->out + 2, x->a, x->f))                                  \
    X(resultant, NOTHING, tri_nmod_poly_resultant(&x->value, x->a, x->f, F),                       \
      x->value = nmod_poly_resultant(x->a, x->f))                                                  \
    X(invmod, NOTHING, our_invmod(x, F), flint_invmod(x))                                          \
    X(mulmod, MODULUS, tri_nmod_poly_mulmod(x->out, x->a, x->b, x->modulus),                       \
      nmod_poly_mulmod_preinv(x->out, x->a, x->b, x->f, x->f_inverse))                             \
    X(powmod, MODULUS, tri_nmod_poly_powmod_ui(x->out, x->a, exponent, x->modulus),                \
      nmod_poly_powmod_ui_binexp_preinv(x->out, x->a, exponent, x->f, x->f_inverse))               \
    X(compose_mod, NOTHING, tri_nmod_poly_compose_mod(x->out, x->a, x->b, x->f, F),                \
      nmod_poly_compose_mod(x->out, x->a, x->b, x->f))                                             \
    X(evaluate, POINTS, tri_nmod_poly_evaluate_nmod_vec(x->values, x->a, x->points, x->n, F),      \
      nmod_poly_evaluate_nmod_vec(x->values, x->a, x->points, x->n))                               \
    X(interpolate, POINTS,                                                                         \
      tri_nmod_poly_interpolate_nmod_vec(x->out, x->points, x->a->coeffs, x->n, F),                \
      nmod_poly_interpolate_nmod_vec(x->out, x->points, x->a->coeffs, x->n))                       \
    X(factor, NOTHING, tri_nmod_poly_factor(x->list, &x->value, x->f, F),                          \
      (x->list->num = 0, x->value = nmod_poly_factor(x->list, x->f)))                              \
    X(roots, SPLIT_F, tri_nmod_poly_roots(x->list, x->f, 1, F), nmod_poly_roots(x->list, x->f, 1)) \
    X(is_irreducible, NOTHING, our_is_irreducible(x, F),                                           \
      x->value = (ulong)nmod_poly_is_irreducible(x->f))                                            \
    X(mat_mul, MATRICES, tri_nmod_mat_mul(x->matrices + 2, x->matrices, x->matrices + 1, F),       \
      nmod_mat_mul(x->matrices + 2, x->matrices, x->matrices + 1))

#define DEFINE_CALL(name, needs, ours, flint)                                                      \
    static tri_status by_us_##name(call_objects *x, const tri_field *F)                            \
    {                                                                                              \
        (void)F;                                                                                   \
        return ours;                                                                               \
    }                                                                                              \
    static void by_flint_##name(call_objects *x)                                                   \
    {                                                                                              \
        flint;                                                                                     \
    }
CALLS(DEFINE_CALL)

#define LIST_CALL(name, needs, ours, flint) {NEEDS_##needs, by_us_##name, by_flint_##name},
const drop_in_call drop_in_calls[] = {CALLS(LIST_CALL)};
