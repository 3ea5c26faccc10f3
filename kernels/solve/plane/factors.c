#include "solve/plane/factors.h"

#include "bivariate/reduction.h"
#include "core/parallel.h"
#include "poly/sparse_rational.h"
#include "solve/sparse/interreduce.h"

enum {
    HARMLESS_DEGREE = 11,   /* up to here, FLINT factors any curve in milliseconds */
    LEAST_SHIFT = 16,       /* of a curve before it is factored: small numbers are often special */
    WORK_FOR_A_TERM = 10000 /* instructions, roughly, that factoring takes */
};

typedef struct {
    size_t count;
    tri_sparse *factor;
    size_t *exponent;
    fmpq *line; /* for each factor u x + v y + w: u, v and w; zeros for any other */
} factorisation;

static void read_line(fmpq line[3], const tri_ring *R, const tri_sparse *f)
{
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t e[2];
        tri_sparse_exponents(R, e, f, term);
        tri_sparse_coefficient(R, line + (e[0] ? 0 : 2 - e[1]), f, term);
    }
}

typedef struct {
    fmpq_mpoly_factor_t list;
    const tri_ring *R;
    const tri_sparse *f;
    size_t most_degree; /* of a squarefree part that is factored further */
    fmpz shift[2];
    int success;
} held_factors;

static void clear_factors(void *object)
{
    held_factors *held = object;
    fmpq_mpoly_factor_clear(held->list, held->R->rational);
}

/* Adds `shift` to the variable that FLINT numbers v, by a Taylor shift of each row. */
static void translate(fmpq_mpoly_t f, slong v, fmpz shift, const fmpq_mpoly_ctx_t ring)
{
    const slong count = fmpq_mpoly_degree_si(f, !v, ring) + 1;
    fmpz_poly_struct *rows = flint_calloc((size_t)count, sizeof *rows);
    ulong e[2];
    for (slong term = 0; term < f->zpoly->length; term++) {
        fmpq_mpoly_get_term_exp_ui(e, f, term, ring);
        fmpz_poly_set_coeff_fmpz(rows + e[!v], (slong)e[v], f->zpoly->coeffs + term);
    }
    fmpz_mpoly_zero(f->zpoly, ring->zctx);
    for (fmpz_poly_struct *row = rows; row < rows + count; fmpz_poly_clear(row++)) {
        fmpz_poly_taylor_shift(row, row, &shift);
        e[!v] = (ulong)(row - rows);
        for (e[v] = 0; e[v] < (ulong)row->length; e[v]++)
            fmpz_mpoly_push_term_fmpz_ui(f->zpoly, row->coeffs + e[v], e, ring->zctx);
    }
    flint_free(rows);
    fmpq_mpoly_sort_terms(f, ring);
    fmpq_mpoly_combine_like_terms(f, ring);
}

/* Moves the factor to the end of the list. */
static void append(held_factors *held, fmpq_mpoly_t factor, const fmpz_t exponent)
{
    fmpq_mpoly_factor_struct *list = held->list;
    fmpq_mpoly_factor_fit_length(list, list->num + 1, held->R->rational);
    fmpq_mpoly_swap(list->poly + list->num, factor, held->R->rational);
    fmpz_set(list->exp + list->num++, exponent);
}

/* Appends the factors of a squarefree part, which is spoilt.
 *
 * FLINT factors the restriction to an axis, and then tries subsets of those factors. That takes
 * exponential time if the restriction has many more factors than the curve, as x^30 - 1 has for
 * x^30 + y^30 - 1. By Hilbert's irreducibility theorem few lines do that, so the curve is first
 * moved to a random place. */
static bool append_factors(held_factors *held, fmpq_mpoly_t part, const fmpz_t exponent)
{
    const fmpq_mpoly_ctx_struct *ring = held->R->rational;
    const size_t degree = (size_t)fmpq_mpoly_total_degree_si(part, ring);
    const bool moves = degree > HARMLESS_DEGREE;
    if (degree > held->most_degree) {
        append(held, part, exponent);
        return true;
    }
    fmpq_mpoly_factor_t factors;
    fmpq_mpoly_factor_init(factors, ring);
    for (slong v = 0; v < 2 && moves; v++)
        translate(part, v, held->shift[v], ring);
    const bool success = tri_fmpq_mpoly_factor(factors, part, ring);
    for (slong i = 0; success && i < factors->num; i++) {
        for (slong v = 0; v < 2 && moves; v++)
            translate(factors->poly + i, v, -held->shift[v], ring);
        append(held, factors->poly + i, exponent);
    }
    fmpq_mpoly_factor_clear(factors, ring);
    return success;
}

/* The squarefree decomposition takes only GCDs. It also splits off the factors in one variable. The
 * sort fixes the order of the answer. */
static void factor(tri_ctx *worker, size_t index, void *both)
{
    (void)worker;
    held_factors *held = (held_factors *)both + index;
    const fmpq_mpoly_ctx_struct *ring = held->R->rational;
    fmpq_mpoly_factor_t parts;
    fmpq_mpoly_factor_init(parts, ring);
    if (tri_total_degree(held->R, held->f) <= HARMLESS_DEGREE)
        held->success = tri_fmpq_mpoly_factor(held->list, held->f->rational, ring);
    else
        held->success = tri_fmpq_mpoly_factor_squarefree(parts, held->f->rational, ring);
    for (slong i = 0; held->success && i < parts->num; i++)
        held->success = append_factors(held, parts->poly + i, parts->exp + i);
    fmpq_mpoly_factor_clear(parts, ring);
    if (held->success)
        fmpq_mpoly_factor_sort(held->list, ring);
}

/* In the scratch memory. Factoring a curve of degree d takes about d^3 operations. Against a curve
 * of degree e, the solve takes about (d e)^2, the size of its answer; so d may go up to a multiple
 * of e^2. */
static held_factors *factor_both(tri_ctx *ctx, const tri_ring *R, const tri_sparse pair[2])
{
    const size_t degree[2] = {tri_total_degree(R, pair), tri_total_degree(R, pair + 1)};
    held_factors *both = TRI_NEW(&ctx->scratch, held_factors, 2);
    for (int i = 0; i < 2; i++) {
        both[i] = (held_factors){
            .R = R, .f = pair + i, .most_degree = HARMLESS_DEGREE * degree[!i] * degree[!i]};
        for (int k = 0; k < 2; k++)
            both[i].shift[k] = LEAST_SHIFT + (fmpz)tri_random_below(&ctx->random, LEAST_SHIFT);
        fmpq_mpoly_factor_init(both[i].list, R->rational);
        tri_defer(&ctx->scratch, clear_factors, both + i);
    }
    const size_t least = tri_min(degree[0], degree[1]);
    tri_parallel_for_work(ctx, 2, least * least * WORK_FOR_A_TERM, factor, both);
    tri_require_flint(R, both[0].success && both[1].success);
    return both;
}

static factorisation take_factors(tri_arena *home, held_factors *held)
{
    const tri_ring *R = held->R;
    const size_t count = (size_t)held->list->num;
    const factorisation out = {count, tri_sparse_new(home, R, count), TRI_NEW(home, size_t, count),
                               tri_rationals(home, 3 * count)};
    for (size_t i = 0; i < count; i++) {
        fmpq_mpoly_swap(out.factor[i].rational, held->list->poly + i, R->rational);
        out.exponent[i] = fmpz_get_ui(held->list->exp + i);
        if (tri_total_degree(R, out.factor + i) == 1)
            read_line(out.line + 3 * i, R, out.factor + i);
    }
    return out;
}

static bool is_line(const fmpq line[3])
{
    return !fmpq_is_zero(line) || !fmpq_is_zero(line + 1);
}

/* The cross product of two lines is their point in the projective plane. */
static void add_crossing(tri_factored_pair *out, tri_arena *home, const fmpq k[3], const fmpq l[3],
                         size_t weight)
{
    fmpq *point = tri_rationals(home, 3);
    for (int i = 0; i < 3; i++) {
        fmpq_mul(point + i, k + (i + 1) % 3, l + (i + 2) % 3);
        fmpq_submul(point + i, k + (i + 2) % 3, l + (i + 1) % 3);
    }
    if (fmpq_is_zero(point + 2))
        return;
    fmpq_div(point, point, point + 2);
    fmpq_div(point + 1, point + 1, point + 2);
    out->crossing[out->crossing_count++] = (tri_crossing){point, point + 1, weight};
}

static size_t bezout(const tri_ring *R, const tri_sparse pair[2])
{
    return tri_total_degree(R, pair) * tri_total_degree(R, pair + 1);
}

tri_factored_pair tri_factor_pair(tri_arena *home, const tri_ring *R, const tri_sparse pair[2])
{
    TRI_SCOPE(home->ctx);
    held_factors *both = factor_both(home->ctx, R, pair);
    const factorisation f = take_factors(home, both), g = take_factors(home, both + 1);
    const size_t pairs = f.count * g.count;
    tri_factored_pair out = {.piece = TRI_NEW(home, tri_piece, pairs),
                             .crossing = TRI_NEW(home, tri_crossing, pairs),
                             .splits = pairs > 1 || f.exponent[0] > 1 || g.exponent[0] > 1};
    for (size_t i = 0; i < f.count; i++) {
        for (size_t j = 0; j < g.count; j++) {
            const size_t weight = f.exponent[i] * g.exponent[j];
            const tri_sparse given[2] = {f.factor[i], g.factor[j]}, *piece;
            if (is_line(f.line + 3 * i) && is_line(g.line + 3 * j))
                add_crossing(&out, home, f.line + 3 * i, g.line + 3 * j, weight);
            else if ((piece = tri_interreduce_pair(home, R, given)))
                out.piece[out.piece_count++] = (tri_piece){{piece[0], piece[1]}, weight};
        }
    }
    size_t together = 0;
    for (size_t i = 0; i < out.piece_count; i++)
        together += bezout(R, out.piece[i].pair);
    out.shrinks = out.splits && 2 * together < bezout(R, pair);
    return out;
}

static void value_of_form(fmpq_t t, tri_crossing at, int64_t a)
{
    fmpq_mul_si(t, at.y, a);
    fmpq_add(t, t, at.x);
}

/* By a table of the values of t, with open addressing. A form that fails mostly does so early. */
bool tri_separates_crossings(tri_ctx *ctx, const tri_factored_pair *factored, int64_t a)
{
    enum { MODULUS = 2147483629 }; /* a prime below 2^31, for the hash */
    TRI_SCOPE(ctx);
    const size_t n = factored->crossing_count, size = 2 * n + 1;
    fmpq *t = tri_rationals(&ctx->scratch, n);
    size_t *table = TRI_NEW(&ctx->scratch, size_t, size);
    for (size_t slot = 0; slot < size; slot++)
        table[slot] = n;
    for (size_t i = 0; i < n; i++) {
        value_of_form(t + i, factored->crossing[i], a);
        tri_random hash = {fmpz_fdiv_ui(fmpq_numref(t + i), MODULUS) << 32 |
                           fmpz_fdiv_ui(fmpq_denref(t + i), MODULUS)};
        size_t slot = tri_random_below(&hash, size);
        while (table[slot] < n && !fmpq_equal(t + table[slot], t + i))
            slot = (slot + 1) % size;
        if (table[slot] < n &&
            !fmpq_equal(factored->crossing[table[slot]].y, factored->crossing[i].y))
            return false;
        table[slot] = i;
    }
    return true;
}

tri_integer_points tri_crossing_component(tri_arena *home, tri_crossing at, int64_t a)
{
    fmpq *t = tri_rationals(home, 1);
    value_of_form(t, at, a);
    return tri_integer_point(home, at.weight, t, at.y, 1);
}
