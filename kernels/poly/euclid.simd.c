/* Euclid's algorithm. An inversion costs as much as a whole step on hundreds of coefficients, so
 * the usual step, where the degree drops by one, does without: with l = lead(b),
 *
 *     r = l^2 a - (q_1 x + q_0) b,   q_1 = l lead(a),   q_0 = l a_(n-1) - lead(a) b_(n-2). */

#include "poly/euclid.h"

#include "field/lanes.h"

/* A remainder, then its cofactors, last column first. Zeros lie before each and after its end. */
typedef struct {
    word *at[3];
    size_t length[3];
} row;

static word *padded_copy(const tri_field *F, size_t room, const void *a, size_t n)
{
    const size_t size = LANES + tri_round_up(room + 1, LANES);
    word *out = (word *)tri_scratch(F, size);
    memset(out, 0, size * sizeof(word));
    memcpy(out + LANES, a, n * sizeof(word));
    return out + LANES;
}

/* a[from..to) = scale a + (q1 x + q0) b, from the top, which the next step needs first. */
TRI_INLINE void combine(word *a, const word *b, size_t from, size_t to, const vec factor[3],
                        const modulus *m)
{
    for (size_t i = tri_round_up(to, LANES); i > from;) {
        i -= LANES;
        accumulator sum = acc_mul_broadcast(acc_zero(), factor[0], v_operand(v_load(a + i), m));
        sum = acc_mul_broadcast(sum, factor[1], v_operand(v_load(b + i), m));
        sum = acc_mul_broadcast(sum, factor[2], v_operand(v_load(b + i - 1), m));
        v_store(a + i, acc_finish(sum, m));
    }
}

/* The remainder is right from `lowest` on. Returns the scale l^2. */
static uint64_t usual_step(const tri_field *F, row *a, const row *b, size_t parts, size_t lowest)
{
    const modulus m = modulus_of(F);
    const word *a_top = a->at[0] + a->length[0] - 1, *b_top = b->at[0] + b->length[0] - 1;
    const uint64_t lead = *b_top, minus_lead = F->p - lead, scale = tri_mul(F, lead, lead);
    const uint64_t q0 =
        tri_reduce(F, (tri_u128)*a_top * b_top[-1] + (tri_u128)minus_lead * a_top[-1]);
    const uint64_t q1 = tri_mul(F, minus_lead, *a_top);
    const vec factor[3] = {v_operand(v_broadcast((word)scale), &m),
                           v_operand(v_broadcast((word)q0), &m),
                           v_operand(v_broadcast((word)q1), &m)};
    for (size_t i = 0; i < parts; i++) {
        a->length[i] = tri_max(a->length[i], b->length[i] + 1);
        combine(a->at[i], b->at[i], i ? 0 : lowest, a->length[i], factor, &m);
    }
    return scale;
}

/* A true division, term by term. */
static void other_step(const tri_field *F, row *a, const row *b, size_t parts)
{
    const size_t degree = b->length[0] - 1;
    const uint64_t factor = tri_neg(F, tri_inv(F, b->at[0][degree]));
    for (size_t shift = a->length[0] - degree; shift--;) {
        const uint64_t term = tri_mul(F, a->at[0][degree + shift], factor);
        for (size_t i = 0; term && i < parts; i++) {
            tri_vec_addmul(F, (tri_coeff *)(a->at[i] + shift), (const tri_coeff *)b->at[i], term,
                           b->length[i]);
            if (b->length[i])
                a->length[i] = tri_max(a->length[i], b->length[i] + shift);
        }
    }
}

static void deliver(tri_buffer *out, const row *r, size_t part)
{
    if (out->at) {
        out->length = r->length[part];
        memcpy(out->at, r->at[part], out->length * sizeof(word));
    }
}

static void euclid(tri_sequence *S, tri_reduction_rows *out, tri_span a, tri_span b, size_t k,
                   size_t dropped)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const size_t parts = out->cofactor[0][0].at ? 3 : out->cofactor[0][1].at ? 2 : 1;
    const word one = 1;
    row rows[2] = {{{padded_copy(F, a.length, a.at, a.length)}, {a.length, 0, 1}},
                   {{padded_copy(F, a.length, b.at, b.length)}, {b.length, 1, 0}}};
    for (size_t r = 0; r < 2; r++)
        for (size_t i = 1; i < parts; i++)
            rows[r].at[i] = padded_copy(F, k + 1, &one, rows[r].length[i]);

    row *upper = &rows[0], *lower = &rows[1];
    while (lower->length[0] && a.length - lower->length[0] <= k) {
        /* The quotients still to come depend only on twice as many coefficients. */
        const size_t degree = lower->length[0] - 1, left = k - (a.length - lower->length[0]);
        const size_t lowest = out->remainder[0].at ? 0 : degree - tri_min(degree, 2 * left);
        uint64_t scale = 1;
        if (upper->length[0] == degree + 2)
            scale = usual_step(F, upper, lower, parts, lowest);
        else
            other_step(F, upper, lower, parts);
        tri_sequence_step(S, degree + dropped, lower->at[0][degree], scale);

        upper->length[0] = degree;
        for (size_t i = 0; i < parts; i++)
            while (upper->length[i] && !upper->at[i][upper->length[i] - 1])
                upper->length[i]--;
        row *remainder = upper;
        upper = lower;
        lower = remainder;
    }

    for (size_t r = 0; r < 2; r++) {
        deliver(&out->remainder[r], r ? lower : upper, 0);
        for (size_t i = 1; i < parts; i++)
            deliver(&out->cofactor[r][2 - i], r ? lower : upper, i);
    }
}

const tri_euclid_kernels TRI_EXPORT(tri_euclid_table) = {euclid};
