#include "api/number_fields.h"

#include "api/options.h"
#include "core/stack.h"
#include "numberfield/gcd.h"

/* The polynomial that is being converted. */
typedef struct {
    const tri_system *system;
    size_t k;
} source;

static void multiply_within_limit(const source *in, const tri_number_field *K, fmpq_poly_t a,
                                  const fmpq_poly_t b)
{
    enum { MOST_BITS = 1 << 25 };
    tri_number_mulmod(K, a, a, b);
    if (tri_integers_bits(a->coeffs, (size_t)a->length) > MOST_BITS ||
        fmpz_bits(a->den) > MOST_BITS)
        tri_system_refuse(in->system, in->k, TRI_TOO_LARGE,
                          "modulo the set, a coefficient passes the limit of 2^25 bits");
}

/* a X^exponent, for the top variable X of K. */
static void shift(const source *in, const tri_number_field *K, fmpq_poly_t a, uint64_t exponent)
{
    if ((size_t)a->length + tri_min(exponent, K->degree) * K->below->dim <= K->dim &&
        exponent < K->degree) {
        fmpq_poly_shift_left(a, a, (slong)(exponent * K->below->dim));
        return;
    }
    TRI_SCOPE(K->ctx);
    fmpq_poly_struct *power = tri_rational_polys(&K->ctx->scratch, 1);
    if (K->degree == 1)
        fmpq_poly_neg(power, K->tail);
    else
        fmpq_poly_set_coeff_ui(power, (slong)K->below->dim, 1);
    for (; exponent; exponent /= 2) {
        if (exponent % 2)
            multiply_within_limit(in, K, a, power);
        if (exponent > 1)
            multiply_within_limit(in, K, power, power);
    }
}

static uint64_t exponent_at(const source *in, size_t term, size_t variable)
{
    const tri_ring *R = in->system->ring;
    const tri_sparse *a = in->system->polys + in->k;
    return fmpq_mpoly_get_term_var_exp_ui(a->rational, (slong)term, tri_generator(R, variable),
                                          R->rational);
}

/* The terms from `first` to `end`, which agree in the variables above `variable`, as a polynomial
 * over `below`; reduced by Horner's rule in `level`, unless that is NULL. */
static void gather(const source *in, const tri_number_field *below, const tri_number_field *level,
                   size_t variable, fmpq_poly_t out, size_t first, size_t end)
{
    TRI_SCOPE(below->ctx);
    fmpq_poly_struct *coefficient = tri_rational_polys(&below->ctx->scratch, 1);
    fmpq *c = tri_rationals(&below->ctx->scratch, 1);
    fmpq_poly_zero(out);
    for (size_t next = first; first < end; first = next) {
        const uint64_t exponent = exponent_at(in, first, variable);
        while (next < end && exponent_at(in, next, variable) == exponent)
            next++;
        if (variable) {
            gather(in, below->below, below, variable - 1, coefficient, first, next);
        } else {
            tri_sparse_coefficient(in->system->ring, c, in->system->polys + in->k, first);
            fmpq_poly_set_fmpq(coefficient, c);
        }
        fmpq_poly_add(out, out, coefficient);
        const uint64_t gap = exponent - (next < end ? exponent_at(in, next, variable) : 0);
        if (level)
            shift(in, level, out, gap);
        else
            fmpq_poly_shift_left(out, out, (slong)(gap * below->dim));
    }
}

static size_t term_count(const source *in)
{
    return tri_sparse_length(in->system->ring, in->system->polys + in->k);
}

const tri_number_field *tri_number_field_of(tri_arena *home, const tri_sparse_set *set)
{
    const tri_status status = tri_tower_check_degrees(home->ctx, set->variables, set->degrees);
    if (status)
        tri_throw(home->ctx, status);
    const tri_number_field *K = tri_number_ground(home);
    fmpq_poly_struct *tail = tri_rational_polys(home, 1);
    for (size_t i = 0; i < set->variables; i++) {
        const source T = {set->system, set->first + i};
        gather(&T, K, NULL, i, tail, 1, term_count(&T));
        K = tri_number_extend(home, K, set->degrees[i], tail);
    }
    return K;
}

void tri_number_element_of(fmpq_poly_t out, const tri_number_field *K, const tri_sparse_set *set,
                           size_t k, size_t first, size_t end)
{
    gather(&(source){set->system, k}, K->below, K, set->variables - 1, out, first, end);
}

void tri_number_poly_of(fmpq_poly_t out, const tri_number_field *K, const tri_sparse_set *set,
                        size_t k)
{
    const source in = {set->system, k};
    if (term_count(&in) && exponent_at(&in, 0, set->variables) >= TRI_MAX_LENGTH / 2 / K->unreduced)
        tri_system_refuse(in.system, k, TRI_TOO_LARGE,
                          "a product of this degree over the set passes the limit of 2^28 terms");
    gather(&in, K, NULL, set->variables, out, 0, term_count(&in));
}

tri_system *tri_number_poly_system(const tri_sparse_set *set, const fmpq_poly_t a)
{
    tri_ctx *ctx = set->system->ring->ctx;
    TRI_SCOPE(ctx);
    tri_system **draft = tri_system_draft(set->system->ring);
    const tri_ring *R = (*draft)->ring;
    tri_sparse *poly = tri_sparse_new(&ctx->scratch, R, 1);
    fmpq *c = tri_rationals(&ctx->scratch, 1);
    for (size_t index = (size_t)a->length; index--;) {
        uint64_t exponents[TRI_MAX_UNKNOWNS];
        tri_exponents_at(exponents, R->variables, set->degrees, index);
        fmpq_poly_get_coeff_fmpq(c, a, (slong)index);
        tri_sparse_push(R, poly, c, exponents);
    }
    tri_sparse_sort(R, poly);
    tri_system_adopt(*draft, poly);
    return tri_system_release(draft);
}

typedef struct {
    tri_system **gcd, **zero_divisor;
    const tri_system *system;
} request;

static tri_status find_gcd(void *job)
{
    const request *asked = job;
    const tri_system *system = asked->system;
    tri_ctx *ctx = system->ring->ctx;
    const size_t n = system->ring->variables - 1;
    const tri_sparse_set set = tri_sparse_set_at(system, 0, n);
    const tri_number_field *K = tri_number_field_of(tri_arena_within(&ctx->scratch), &set);
    fmpq_poly_struct *a = tri_rational_polys(&ctx->scratch, 3), *b = a + 1, *result = a + 2;
    tri_number_poly_of(a, K, &set, n);
    tri_number_poly_of(b, K, &set, n + 1);

    const size_t length = tri_max(tri_number_length(K, a), tri_number_length(K, b));
    tri_primes primes = tri_number_primes(K, tri_max(length, 1));
    if (tri_number_gcd_modular(K, result, a, b, &primes)) {
        *asked->gcd = tri_number_poly_system(&set, result);
        return TRI_OK;
    }
    if (asked->zero_divisor)
        *asked->zero_divisor = tri_number_poly_system(&set, result);
    return tri_fail(ctx, TRI_NOT_INVERTIBLE, "the tower is not a field: it has a zero divisor");
}

tri_status tri_system_number_gcd(tri_system **gcd, tri_system **zero_divisor,
                                 const tri_system *system, const tri_options *options)
{
    tri_ctx *ctx = system->ring->ctx;
    TRI_ENTER_CALL(call, ctx, options);
    const size_t n = system->ring->variables - 1;
    if (system->ring->p || system->count != n + 2)
        return tri_fail(ctx, TRI_BAD_INPUT,
                        "a GCD over number fields needs %zu polynomials over Q: a triangular set "
                        "in all variables but the last, then A and B",
                        n + 2);
    return tri_with_deep_stack(ctx, find_gcd, &(request){gcd, zero_divisor, system});
}
