#include "solve/space/buchberger.h"

#include "groebner/pairs.h"
#include "integer/arithmetic.h"
#include "poly/sparse_rational.h"

enum { TERM_WORK = 64 }; /* what a product of two terms costs beside that of their coefficients */

typedef struct {
    tri_ctx *ctx;
    fmpq_mpoly_ctx_t ring; /* with the order of the groebner module, and its numbering */
    tri_basis leads;
    tri_critical_pairs pairs;
    fmpq_mpoly_struct **element;
    size_t capacity;
    double budget;
} exact_basis;

typedef struct {
    fmpq_mpoly_t f;
    const fmpq_mpoly_ctx_struct *ring;
} held_polynomial;

static void clear_polynomial(void *object)
{
    held_polynomial *held = object;
    fmpq_mpoly_clear(held->f, held->ring);
}

static void clear_ring(void *ring)
{
    fmpq_mpoly_ctx_clear(ring);
}

static fmpq_mpoly_struct *new_polynomial(tri_arena *home, const exact_basis *G)
{
    held_polynomial *held = TRI_NEW(home, held_polynomial, 1);
    fmpq_mpoly_init(held->f, held->ring = G->ring);
    tri_defer(home, clear_polynomial, held);
    return held->f;
}

static double words_in(const fmpq_mpoly_t f)
{
    const size_t length = (size_t)f->zpoly->length;
    return (double)(length * tri_ceil_div(tri_integers_bits(f->zpoly->coeffs, length), FLINT_BITS));
}

static void pay_for_product(exact_basis *G, const fmpq_mpoly_t a, const fmpq_mpoly_t b)
{
    G->budget -=
        words_in(a) * words_in(b) + (double)(TERM_WORK * a->zpoly->length * b->zpoly->length);
}

static void reduce(exact_basis *G, fmpq_mpoly_t f)
{
    tri_arena *scratch = &G->ctx->scratch;
    TRI_SCOPE(G->ctx);
    const size_t count = G->leads.minimal_count;
    if (!count)
        return;
    fmpq_mpoly_struct **divisor = TRI_NEW(scratch, fmpq_mpoly_struct *, 2 * count);
    fmpq_mpoly_struct **quotient = divisor + count, *rest = new_polynomial(scratch, G);
    for (size_t k = 0; k < count; k++) {
        divisor[k] = G->element[G->leads.minimal[k]];
        quotient[k] = new_polynomial(scratch, G);
    }
    fmpq_mpoly_divrem_ideal(quotient, rest, f, divisor, (slong)count, G->ring);
    fmpq_mpoly_swap(f, rest, G->ring);
    for (size_t k = 0; k < count; k++)
        pay_for_product(G, quotient[k], divisor[k]);
}

/* Appends the remainder of f, unless it is zero. */
static void insert(exact_basis *G, fmpq_mpoly_t f)
{
    reduce(G, f);
    if (fmpq_mpoly_is_zero(f, G->ring))
        return;
    if (fmpq_mpoly_total_degree_si(f, G->ring) > TRI_GROEBNER_MAX_DEGREE / 2) {
        G->budget = -1;
        return;
    }
    uint64_t lead[TRI_MONOMIAL_WORDS] = {0};
    for (size_t v = 0; v < G->leads.variables; v++)
        tri_monomial_raise(lead, v, fmpq_mpoly_get_term_var_exp_si(f, 0, (slong)v, G->ring));
    const size_t index = G->leads.count;
    TRI_RESERVE(G->leads.home, G->element, G->capacity, index + 1);
    G->element[index] = new_polynomial(G->leads.home, G);
    fmpq_mpoly_make_monic(G->element[index], f, G->ring);
    tri_update_pairs(&G->pairs, &G->leads, lead);
    tri_basis_append(&G->leads, lead, (tri_tail){.length = (uint32_t)f->zpoly->length});
}

static void insert_equation(exact_basis *G, const tri_ring *R, const tri_sparse *given)
{
    TRI_SCOPE(G->ctx);
    fmpq_mpoly_struct *f = new_polynomial(&G->ctx->scratch, G);
    for (size_t term = 0; term < tri_sparse_length(R, given); term++) {
        uint64_t exponents[TRI_MAX_RING_VARIABLES];
        tri_sparse_exponents(R, exponents, given, term);
        fmpq_mpoly_push_term_fmpz_ui(f, given->rational->zpoly->coeffs + term, exponents, G->ring);
    }
    fmpq_mpoly_sort_terms(f, G->ring);
    fmpq_mpoly_combine_like_terms(f, G->ring);
    insert(G, f);
}

/* The multiple of element i whose lead is the least common multiple of that lead and of lead j. */
static fmpq_mpoly_struct *multiple(const exact_basis *G, size_t i, size_t j)
{
    ulong exponents[TRI_MAX_RING_VARIABLES];
    for (size_t v = 0; v < G->leads.variables; v++) {
        const unsigned own = tri_monomial_exponent(G->leads.element[i].lead, v);
        exponents[v] = tri_max(own, tri_monomial_exponent(G->leads.element[j].lead, v)) - own;
    }
    fmpq_mpoly_struct *f = new_polynomial(&G->ctx->scratch, G);
    fmpq_mpoly_set_coeff_fmpq_ui(f, &(fmpq){1, 1}, exponents, G->ring);
    tri_fmpq_mpoly_mul(f, f, G->element[i], G->ring);
    return f;
}

static void treat_lowest_pair(exact_basis *G)
{
    TRI_SCOPE(G->ctx);
    tri_critical_pair *all = G->pairs.pair, *lowest = all;
    for (tri_critical_pair *other = all; other < all + G->pairs.count; other++)
        lowest = other->degree < lowest->degree ? other : lowest;
    const tri_critical_pair pair = *lowest;
    memmove(lowest, lowest + 1, (--G->pairs.count - (size_t)(lowest - all)) * sizeof pair);
    fmpq_mpoly_struct *f = multiple(G, pair.older, pair.newer);
    fmpq_mpoly_sub(f, f, multiple(G, pair.newer, pair.older), G->ring);
    insert(G, f);
}

/* Whether the present leads leave exactly so many monomials. */
static bool staircase_has(const exact_basis *G, size_t count)
{
    TRI_SCOPE(G->ctx);
    return tri_basis_is_finite(&G->leads) &&
           tri_basis_staircase(tri_arena_within(&G->ctx->scratch), &G->leads, count).count == count;
}

/* a = a b, reduced. */
static void multiply(exact_basis *G, fmpq_mpoly_t a, const fmpq_mpoly_t b)
{
    pay_for_product(G, a, b);
    if (G->budget < 0)
        return;
    tri_fmpq_mpoly_mul(a, a, b, G->ring);
    reduce(G, a);
}

/* The remainder of a(t), in the scratch memory. */
static fmpq_mpoly_struct *at_form(exact_basis *G, const fmpz_poly_t a, const fmpq_mpoly_t t)
{
    fmpq_mpoly_struct *value = new_polynomial(&G->ctx->scratch, G);
    for (slong k = a->length; k--;) {
        multiply(G, value, t);
        fmpq_mpoly_add_fmpz(value, value, a->coeffs + k, G->ring);
    }
    return value;
}

/* Whether the ideal holds a power of f, which is spoilt. An element of the maximal ideal of a local
 * algebra of dimension m has the m-th power zero. */
static bool is_nilpotent(exact_basis *G, fmpq_mpoly_t f, size_t multiplicity)
{
    reduce(G, f);
    for (size_t exponent = 1; exponent < multiplicity; exponent *= 2)
        multiply(G, f, f);
    return fmpq_mpoly_is_zero(f, G->ring);
}

/* Whether each solution is one of the points. The product of the U(t) must vanish at all; and where
 * the U of the other components do not, each D(t) x_i - N_i(t) must. */
static bool points_are_all(exact_basis *G, tri_integer_components points, const int64_t *form)
{
    tri_arena *scratch = &G->ctx->scratch;
    TRI_SCOPE(G->ctx);
    const size_t most = points.at[points.count - 1].multiplicity;
    fmpq_mpoly_struct *t = new_polynomial(scratch, G), *f = new_polynomial(scratch, G);
    for (size_t v = 0; v < G->leads.variables; v++) {
        fmpq_mpoly_gen(f, (slong)v, G->ring);
        fmpq_mpoly_scalar_mul_si(f, f, form[v], G->ring);
        fmpq_mpoly_add(t, t, f, G->ring);
    }
    fmpz_poly_struct *product = tri_integer_polys(scratch, 2), *others = product + 1;
    fmpz_poly_one(product);
    for (size_t k = 0; k < points.count; k++)
        tri_fmpz_poly_mul(product, product, points.at[k].U);

    bool all = is_nilpotent(G, at_form(G, product, t), most);
    for (size_t part = 0; all && part < points.count; part++) {
        const tri_integer_points *P = points.at + part;
        tri_fmpz_poly_divexact(others, product, P->U);
        const fmpq_mpoly_struct *elsewhere = at_form(G, others, t), *D = at_form(G, P->D, t);
        for (size_t v = 0; all && v < P->coordinates; v++) {
            fmpq_mpoly_gen(f, (slong)v, G->ring);
            multiply(G, f, D);
            fmpq_mpoly_sub(f, f, at_form(G, P->N + v, t), G->ring);
            multiply(G, f, elsewhere);
            all = is_nilpotent(G, f, most);
        }
    }
    return all;
}

/* The staircase of any elements of the ideal bounds the number of solutions, so simple points are
 * settled as soon as they fill it.
 *
 * Otherwise the whole basis gives the degree, and shows that there are no other points. No
 * multiplicity can fall modulo a prime at which its point stays isolated. So if their sum is the
 * same there, each of them is. */
tri_proof tri_prove_by_buchberger(const tri_space_start *S, tri_integer_components points,
                                  double budget)
{
    tri_ctx *ctx = S->R->ctx;
    TRI_SCOPE(ctx);
    const size_t n = S->R->variables;
    const tri_groebner_answer *first = &S->first;
    exact_basis *G = TRI_NEW(&ctx->scratch, exact_basis, 1);
    *G = (exact_basis){ctx, .leads = {.variables = n, .words = tri_monomial_words(n)},
                       .budget = budget};
    fmpq_mpoly_ctx_init(G->ring, (slong)n, ORD_DEGREVLEX);
    tri_defer(&ctx->scratch, clear_ring, G->ring);
    G->leads.home = tri_arena_within(&ctx->scratch);

    const bool simple = !first->dimension && first->distinct == first->degree;
    for (size_t i = 0; i < S->count || G->pairs.count; i++) {
        const size_t before = G->leads.count;
        if (i < S->count)
            insert_equation(G, S->R, S->equations + i);
        else
            treat_lowest_pair(G);
        if (simple && G->leads.count > before && staircase_has(G, first->distinct))
            return TRI_ALL_PROVED;
        if (tri_basis_holds_one(&G->leads))
            break;
        if (G->budget < 0)
            return TRI_POINTS_PROVED;
    }
    if (tri_basis_dimension(&G->leads) != first->dimension)
        return TRI_DISPROVED;
    if (first->dimension)
        return TRI_ALL_PROVED;
    if (!staircase_has(G, first->degree))
        return TRI_DISPROVED;
    const bool all = first->proved && points_are_all(G, points, first->form);
    return G->budget < 0 || !first->proved ? TRI_POINTS_PROVED
           : all                           ? TRI_ALL_PROVED
                                           : TRI_DISPROVED;
}
