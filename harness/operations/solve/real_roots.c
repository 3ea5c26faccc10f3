/* The real roots of a squarefree polynomial over Z, each to a relative precision. The answer is
 * the ends of their intervals, rising. */

#include "roots/real_roots.h"
#include "core/parallel.h"
#include "harness/inputs/big_numbers.h"
#include "harness/peers/flint_real_roots.h"
#include "reference/real_roots.h"
#include "roots/local.h"

typedef enum { DENSE, CHEBYSHEV, MIGNOTTE, RATIONAL, CLUSTERS, SCALES } family;

enum { LONGEST_DENSE_STURM = 40 };

/* x^n - 2 (a x - 1)^2 has two roots within a^(-n/2) of 1/a. */
static void mignotte(fmpz_poly_t f, problem *q, size_t n, size_t bits)
{
    fmpz_poly_struct *power = tri_integer_polys(q->home, 1);
    fmpz_poly_set_coeff_si(f, 0, -1);
    fmpz_poly_set_coeff_si(f, 1, 1);
    fmpz_mul_2exp(f->coeffs + 1, f->coeffs + 1, bits / 2);
    fmpz_sub_ui(f->coeffs + 1, f->coeffs + 1, bits > 1);
    fmpz_poly_sqr(f, f);
    fmpz_poly_set_coeff_si(power, (slong)n, 1);
    fmpz_poly_scalar_mul_si(f, f, -2);
    fmpz_poly_add(f, f, power);
}

/* The next root of a product: often dyadic, 0 or 1; near the last; or of any size. */
static void next_root(fmpq_t root, problem *q, family kind, size_t bits)
{
    tri_random *random = &q->random;
    fmpq *step = tri_rationals(q->home, 1);
    const size_t size = kind == RATIONAL ? 1 + tri_random_below(random, bits) : 3;
    draw_integer(fmpq_numref(step), random, size);
    if (tri_random_below(random, 2))
        draw_integer(fmpq_denref(step), random, size);
    fmpq_canonicalise(step);
    const size_t shift = tri_random_below(random, kind == RATIONAL ? size : bits);
    (kind == SCALES && shift % 2 ? fmpq_mul_2exp : fmpq_div_2exp)(step, step, shift);
    if (kind == CLUSTERS && tri_random_below(random, 4))
        fmpq_add(root, root, step);
    else
        fmpq_mul_si(root, step, tri_random_below(random, 8) != 0);
}

/* Beside a rational root r, a factor (b x - a)^2 -+ 2 gives two close ones, real or not. */
static void product(fmpz_poly_t f, problem *q, family kind, size_t n, size_t bits)
{
    fmpz_poly_struct *factor = tri_integer_polys(q->home, 1);
    fmpq *root = tri_rationals(q->home, 1);
    for (fmpz_poly_one(f); (size_t)f->length <= n; fmpz_poly_mul(f, f, factor)) {
        next_root(root, q, kind, bits);
        fmpz_poly_set_fmpz(factor, fmpq_numref(root));
        fmpz_poly_neg(factor, factor);
        fmpz_poly_set_coeff_fmpz(factor, 1, fmpq_denref(root));
        if (kind != RATIONAL && (size_t)f->length < n && tri_random_below(&q->random, 2)) {
            fmpz_poly_sqr(factor, factor);
            fmpz_add_si(factor->coeffs, factor->coeffs, tri_random_below(&q->random, 2) ? 2 : -2);
        }
    }
}

static void generate(problem *q)
{
    const size_t n = spec_number(&q->spec, "n"), bits = spec_number(&q->spec, "bits");
    const family kind = (family)spec_number(&q->spec, "family");
    fmpz_poly_struct *f = q->data = tri_integer_polys(q->home, 2), *repeated = f + 1;
    if (kind == DENSE) {
        for (slong i = (slong)n; i >= 0; i--) {
            fmpz_poly_set_coeff_si(f, i, 1);
            draw_integer(f->coeffs + i, &q->random, bits);
        }
    } else if (kind == CHEBYSHEV) {
        fmpz_poly_chebyshev_t(f, n);
    } else if (kind == MIGNOTTE) {
        mignotte(f, q, n, bits);
    } else {
        product(f, q, kind, n, bits);
    }
    fmpz_poly_derivative(repeated, f);
    fmpz_poly_gcd(repeated, repeated, f);
    fmpz_poly_div(f, f, repeated);
}

static int sign_at(tri_ctx *ctx, const fmpz_poly_t f, const fmpq_t x)
{
    TRI_SCOPE(ctx);
    fmpq *value = tri_rationals(&ctx->scratch, 1);
    fmpz_poly_evaluate_fmpq(value, f, x);
    return fmpq_sgn(value);
}

/* Intervals that are disjoint, hold a root each, and are as many as the roots, isolate them. */
static const char *check(problem *q, const answer *a)
{
    tri_ctx *ctx = q->home->ctx;
    const fmpz_poly_struct *f = q->data;
    fmpq *low = tri_rationals(&ctx->scratch, 2), *high = low + 1;
    size_t count = 0;
    for (const word_array *part = a->part; 4 * count < a->parts; count++) {
        take_rational(low, &part);
        if (count && fmpq_cmp(high, low) > (sign_at(ctx, f, low) ? 0 : -1))
            return "two intervals meet, or are out of order";
        take_rational(high, &part);
        if (!is_narrow(low, high, spec_number(&q->spec, "precision")))
            return "an interval is too wide";
        if (sign_at(ctx, f, low) * sign_at(ctx, f, high) != (fmpq_equal(low, high) ? 0 : -1))
            return "an interval holds no root";
    }
    const bool by_bisection =
        spec_number(&q->spec, "family") == DENSE && f->length > LONGEST_DENSE_STURM;
    return count == (by_bisection ? ref_count_by_bisection(f) : ref_count_by_sturm(f))
               ? NULL
               : "a root is missing";
}

static void refine(tri_ctx *worker, size_t i, void *data)
{
    const job *j = data;
    const tri_root_list *found = j->state;
    tri_root_refine_relative(worker, found->at + i, j->problem->data,
                             (slong)spec_number(&j->problem->spec, "precision"));
}

static void run_descartes(job *j)
{
    const fmpz_poly_struct *f = j->problem->data;
    tri_root_list *found = j->state = tri_root_list_make(&j->results, f);
    tri_real_roots(j->ctx, found, f);
    tri_parallel_for_work(j->ctx, found->count, found->count * (size_t)f->length * 1000, refine, j);
}

static void collect(job *j, answer *a)
{
    const tri_root_list *found = j->state;
    fmpq *end = tri_rationals(a->home, 1);
    for (size_t i = 0; i < 2 * found->count; i++) {
        const tri_root *root = &found->at[i / 2];
        tri_dyadic(end, i % 2 ? root->high : root->low, -root->exponent);
        answer_add_rational(a, end);
    }
}

static const variant variants[] = {
    {"auto", run_descartes, .collect = collect},
    {"descartes", run_descartes, .collect = collect},
    {"flint", .prepare = flint_prepare_real_roots, .is_slow = flint_real_roots_is_slow,
     .peer = true},
    {0},
};

const operation real_roots_operation = {
    .name = "real-roots",
    .summary = "the real roots of a polynomial over Z, isolated and refined",
    .keys = {{"family", .type = KEY_WORD, .optional = true,
              .words = "dense chebyshev mignotte rational clusters scales"},
             {"n", .least = 1, .most = 1 << 16, .tested = 9},
             {"bits", .least = 1, .most = 1 << 16, .tested = 65, .optional = true, .fallback = 16},
             {"precision", .least = 1, .most = 1 << 20, .tested = 300, .optional = true,
              .fallback = 64}},
    .variants = variants,
    .bench_sizes = "n:1000 family:chebyshev/n:200 family:mignotte/n:64",
    .verify_sizes = "family:dense/n:70/bits:100 family:chebyshev/n:40 family:mignotte/n:17/bits:24",
    .draws = 80,
    .generate = generate,
    .check = check,
};
