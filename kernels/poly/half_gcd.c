/* The half-GCD (Knuth, Schoenhage; as in von zur Gathen and Gerhard, chapter 11).
 *
 * Quotients whose degrees add up to k depend only on the top 2k + 1 coefficients. So the first
 * half of them comes from a problem of half the size, as a matrix M; M (a, b) gives the second
 * half, as N; and N M is the whole. M is transformed once, for both of its products. */

#include "poly/divide.h"
#include "poly/euclid.h"
#include "transform/spectrum.h"

TRI_DISPATCH(tri_euclid_kernels, tri_euclid_table);

enum { EUCLID, HALF };
TRI_CUTOFF(matrix_rule, .name = "xgcd", .choices = "euclid half-gcd", .range = {16, 4096},
           .fallback = "euclid 128 half-gcd", .probe = "xgcd/auto/n:{x}", .stage = 6,
           .summary = "Euclid's steps with their cofactors, by the degree that they remove");
TRI_CUTOFF(gcd_rule, .name = "gcd", .choices = "euclid half-gcd", .range = {32, 8192},
           .fallback = "euclid 400 half-gcd", .probe = "gcd/auto/n:{x}", .stage = 7,
           .summary = "Euclid's steps without cofactors, by the degree that they remove");

/* Where TRI_GCD_HALF ends its recursion. */
enum { SMALLEST_HALF = 16 };

static bool halves(const tri_sequence *S, const tri_reduction_rows *out, size_t k)
{
    if (S->method != TRI_GCD_AUTO)
        return S->method == TRI_GCD_HALF && k >= SMALLEST_HALF;
    return k > 1 &&
           tri_choose(S->F, out->cofactor[0][1].at ? &matrix_rule : &gcd_rule, k + 1, 0) == HALF;
}

static void give_cofactors(const tri_field *F, tri_reduction_rows *rows, size_t k)
{
    for (size_t i = 0; i < 4; i++)
        rows->cofactor[i / 2][i % 2].at = tri_scratch(F, k + 1);
}

typedef struct {
    tri_spectrum *entry[2][2];
} transformed;

static transformed transform(const tri_plan *plan, const tri_reduction_rows *M)
{
    transformed out;
    for (size_t i = 0; i < 4; i++) {
        const tri_buffer entry = M->cofactor[i / 2][i % 2];
        out.entry[i / 2][i % 2] =
            tri_spectrum_of(&plan->F->ctx->scratch, plan, entry.at, entry.length);
    }
    return out;
}

/* out = row[0] x + row[1] y, which has at most n coefficients. */
static void row_times_column(const tri_plan *plan, tri_buffer *out, size_t n,
                             tri_spectrum *const row[2], const tri_spectrum *x,
                             const tri_spectrum *y)
{
    TRI_SCOPE(plan->F->ctx);
    tri_spectrum *sum = tri_spectrum_new(&plan->F->ctx->scratch, plan);
    tri_spectrum_mul(plan, sum, row[0], x);
    tri_spectrum_addmul(plan, sum, row[1], y);
    tri_inverse(plan, out->at, 0, n, sum);
    out->length = tri_vec_length(plan->F, out->at, n);
}

/* A plan for results of n coefficients, from products whose tops cancel. They cancel modulo p
 * alone, so through transform primes the points must be those of x^N - 1. */
static tri_plan plan_for(const tri_field *F, size_t n, size_t terms)
{
    tri_plan plan = tri_plan_truncated(F, n, terms);
    return tri_plan_is_direct(&plan) ? plan : tri_plan_cyclic(F, n, terms);
}

/* One true division on the remainders of M, which moves its rows up. */
static void divide_once(tri_sequence *S, tri_reduction_rows *M, size_t dropped)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const tri_span a = tri_view(M->remainder[0]), b = tri_view(M->remainder[1]);
    const size_t nq = tri_quotient_length(a.length, b.length);
    tri_coeff *q = tri_scratch(F, nq), *r = tri_scratch(F, b.length - 1);
    tri_divrem(F, q, r, a.at, a.length, b.at, b.length);
    tri_sequence_step(S, b.length - 1 + dropped, tri_span_lead(F, b), 1);

    tri_buffer *upper[3] = {&M->remainder[0], &M->cofactor[0][0], &M->cofactor[0][1]};
    tri_buffer *lower[3] = {&M->remainder[1], &M->cofactor[1][0], &M->cofactor[1][1]};
    for (size_t i = 0; i < 3; i++) {
        const tri_span next =
            i ? tri_span_sub(F, tri_view(*upper[i]),
                             tri_span_mul(F, (tri_span){q, nq}, tri_view(*lower[i])))
              : tri_span_of(F, r, b.length - 1);
        const tri_buffer room = {upper[i]->at, next.length};
        tri_vec_copy(F, room.at, next.at, next.length);
        *upper[i] = *lower[i];
        *lower[i] = room;
    }
}

static size_t degree_removed(const tri_reduction_rows *M)
{
    return M->cofactor[1][1].length - 1;
}

static tri_span without_lowest(const tri_field *F, tri_span a, size_t n)
{
    n = tri_min(n, a.length);
    return (tri_span){tri_at(F, a.at, n), a.length - n};
}

void tri_half_gcd(tri_sequence *S, tri_reduction_rows *out, tri_span a, tri_span b, size_t k,
                  size_t dropped)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    if (!out->remainder[0].at && a.length > 2 * k + 1) {
        const size_t unused = a.length - (2 * k + 1);
        a = without_lowest(F, a, unused);
        b = without_lowest(F, b, unused);
        dropped += unused;
    }
    if (!b.length || a.length - b.length > k || !halves(S, out, k)) {
        tri_euclid_table[F->backend]->euclid(S, out, a, b, k, dropped);
        return;
    }

    /* The first half, and the remainders that it leaves. */
    tri_reduction_rows M = {0};
    give_cofactors(F, &M, k);
    tri_half_gcd(S, &M, a, b, k / 2, dropped);
    const size_t n = a.length - degree_removed(&M);
    const tri_plan plan = plan_for(F, tri_max(n, k + 1), 4 * (k + 1));
    transformed first = transform(&plan, &M);
    for (size_t r = 0; r < 2; r++)
        M.remainder[r].at = tri_scratch(F, n);
    {
        TRI_SCOPE(F->ctx);
        const tri_spectrum *x = tri_spectrum_of(&F->ctx->scratch, &plan, a.at, a.length);
        const tri_spectrum *y = tri_spectrum_of(&F->ctx->scratch, &plan, b.at, b.length);
        for (size_t r = 0; r < 2; r++)
            row_times_column(&plan, &M.remainder[r], n, first.entry[r], x, y);
    }

    /* A large quotient may have stopped it short of half way. */
    const bool wants_matrix = out->cofactor[0][1].at;
    if (degree_removed(&M) < k / 2 && M.remainder[1].length &&
        a.length - M.remainder[1].length <= k) {
        divide_once(S, &M, dropped);
        if (wants_matrix)
            first = transform(&plan, &M);
    }

    /* The second half, and the product. */
    const size_t rest = k - degree_removed(&M);
    tri_reduction_rows N = {.remainder = {out->remainder[0], out->remainder[1]}};
    if (wants_matrix)
        give_cofactors(F, &N, rest);
    tri_half_gcd(S, &N, tri_view(M.remainder[0]), tri_view(M.remainder[1]), rest, dropped);
    memcpy(out->remainder, N.remainder, sizeof N.remainder);
    if (!wants_matrix)
        return;
    const transformed second = transform(&plan, &N);
    for (size_t i = 0; i < 4; i++)
        if (out->cofactor[i / 2][i % 2].at)
            row_times_column(&plan, &out->cofactor[i / 2][i % 2], k + 1, second.entry[i / 2],
                             first.entry[0][i % 2], first.entry[1][i % 2]);
}
