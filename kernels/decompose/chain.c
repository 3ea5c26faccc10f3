/* One variable at a time: if the lower ones are F[Z] / Q, the next makes a tower B of two
 * polynomials, and a generator of B makes that F[t] / P. The baby steps of the generator serve its
 * characteristic polynomial and both changes of basis, which take all their elements at once. */

#include "decompose/chain.h"

#include "compose/charpoly.h"
#include "decompose/traces.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "tower/quotient_ring.h"
#include "tower/transposed.h"

/* How many linear forms are tried before a generator is pieced together. */
enum { LINEAR_ATTEMPTS = 3 };

typedef struct {
    size_t degree, dim;
    const tri_coeff *tail; /* over F[Z] / Q */
    tri_tracer generator;  /* without steps if B has but one variable, which then is t */
    tri_values values;
} chain_link;

struct tri_chain {
    const tri_field *F;
    size_t variables, dim;
    tri_span P;
    chain_link links[TRI_MAX_VARIABLES];
};

tri_triangular tri_triangular_of(const tri_tower *T)
{
    size_t *degrees = TRI_NEW(&T->F->ctx->scratch, size_t, T->variables);
    const tri_coeff **tails = TRI_NEW(&T->F->ctx->scratch, const tri_coeff *, T->variables);
    for (const tri_tower *level = T; level->below; level = level->below) {
        degrees[level->variables - 1] = level->degree;
        tails[level->variables - 1] = level->tail;
    }
    return (tri_triangular){T->variables, T->dim, degrees, tails};
}

/* x X + z Z */
static void linear_form(const tri_tower *B, tri_coeff *out, uint64_t x, uint64_t z)
{
    tri_vec_zero(B->F, out, B->dim);
    tri_set(B->F, out, B->below->dim, x);
    tri_set(B->F, out, 1, z);
}

static uint64_t random_element(const tri_field *F)
{
    return tri_random_below(&F->ctx->random, F->p);
}

/* Q is squarefree, so this asks whether the derivative in X has a norm other than zero. */
static bool is_radical(const tri_tower *B)
{
    TRI_SCOPE(B->F->ctx);
    tri_coeff *slope = tri_scratch(B->F, B->dim), *chi = tri_scratch(B->F, B->dim + 1);
    tri_derivative_over(B->below, slope, B->tail, B->degree);
    tri_charpoly(B, chi, slope);
    return tri_get(B->F, chi, 0);
}

/* `trace` sums over the points that are not found yet. We draw a form X + c Z, and look for the
 * points at which it takes a value that no other point shares. Those are added to `found`, and
 * taken out of the trace. Each point has a chance above 1 - left / p, so about log p rounds find
 * all. */
static void split_off_simple_values(const tri_tower *B, tri_coeff *trace, tri_univariate *found)
{
    const tri_field *F = B->F;
    TRI_SCOPE(F->ctx);
    const size_t left = B->dim - tri_univariate_degree(*found);
    tri_coeff *a = tri_scratch(F, 2 * B->dim + 1);
    linear_form(B, a, 1, random_element(F));
    const tri_tracer tracer = tri_tracer_make(B, trace, a, left + 1, 4);
    const tri_span chi = tri_tracer_charpoly(&tracer), M = tri_squarefree_part(F, chi);
    const tri_span shared = tri_gcd(F, M, tri_span_quotient(F, chi, M), TRI_GCD_AUTO);
    const tri_span single = tri_span_quotient(F, M, shared);
    if (single.length == 1)
        return;

    const tri_values values = tri_values_make(F, chi, M);
    linear_form(B, a, 0, 1);
    linear_form(B, tri_tower_at(B, a, 1), 1, 0);
    tri_fibre_means(&tracer, &values, a, a, 2);
    const tri_univariate parts[] = {*found, tri_restrict(F, (tri_univariate){M, 0, 2, a}, single)};
    tri_univariate_assign(F, found, tri_merge(F, parts, 2));

    /* The function that is 0 on those points, and 1 on the others. */
    const tri_span others = tri_span_mul(F, single, tri_xgcd(F, single, shared, TRI_GCD_AUTO).s);
    tri_vec_resize(F, a, tracer.terms, others.at, others.length);
    tri_steps_compose(tracer.steps, a, a, 1);
    tri_tower_mulmod_transposed(B, trace, a, trace);
}

/* A generator of a radical B, also where no linear form is one. */
static void piece_together(const tri_tower *B, tri_coeff *generator)
{
    const tri_field *F = B->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *trace = tri_scratch(F, B->dim), *out = tri_scratch(F, 2 * B->dim);
    tri_trace_form(B, trace);
    tri_univariate found = tri_univariate_room(F, B->dim, 2);
    tri_univariate_assign(F, &found, tri_univariate_new(F, tri_span_monomial(F, 1, 0), 0, 2));
    while (tri_univariate_degree(found) < B->dim)
        split_off_simple_values(B, trace, &found);

    const tri_univariate t = tri_univariate_new(F, found.P, 1, 0);
    tri_set(F, t.rows, 1, 1);
    tri_to_bivariate(F, out, t, (tri_span){B->below->tail, B->below->dim + 1},
                     tri_coordinate(F, found, 0), tri_coordinate(F, found, 1));
    tri_vec_copy(F, generator, out, B->dim);
}

/* X itself comes first: if it is to be the lowest variable, a change of order is then done. */
static bool find_generator(const tri_tower *B, chain_link *link, size_t uses)
{
    const tri_field *F = B->F;
    tri_coeff *a = tri_scratch(F, B->dim);
    for (int attempt = 0;; attempt++) {
        if (attempt < LINEAR_ATTEMPTS)
            linear_form(B, a, 1, attempt ? random_element(F) : 0);
        else if (is_radical(B))
            piece_together(B, a);
        else
            return false;
        const tri_mark mark = tri_arena_mark(&F->ctx->scratch);
        link->generator = tri_tracer_make(B, NULL, a, B->dim + 1, uses + 1);
        const tri_span chi = tri_tracer_charpoly(&link->generator);
        link->values = tri_values_make(F, chi, chi);
        if (link->values.ring)
            return true;
        tri_arena_release(&mark);
    }
}

/* In place, from B to F[t] / P. */
static void ascend(const chain_link *link, tri_coeff *elements, size_t count)
{
    if (link->generator.steps)
        tri_fibre_means(&link->generator, &link->values, elements, elements, count);
}

/* Extends the chain by its next link, through which `uses` elements will pass. */
static bool add_link(tri_chain *chain, chain_link *link, size_t uses)
{
    const tri_field *F = chain->F;
    if (link->degree == 1)
        return true;
    if (chain->P.length == 2) {
        chain->P = tri_span_add(F, tri_span_monomial(F, 1, link->dim),
                                tri_span_of(F, link->tail, link->dim));
        return tri_is_squarefree(F, chain->P);
    }
    const tri_tower *B = tri_tower_extend(&F->ctx->scratch, tri_quotient_ring(F, chain->P),
                                          link->degree, link->tail, TRI_REM_AUTO);
    if (!find_generator(B, link, uses))
        return false;
    chain->P = link->values.M;
    return true;
}

const tri_chain *tri_chain_make(const tri_field *F, tri_triangular T, size_t uses)
{
    TRI_ASSERT(F->p > T.dim);
    tri_chain *chain = TRI_NEW(&F->ctx->scratch, tri_chain, 1);
    tri_coeff *point =
        tri_scratch(F, 2); /* a lone point gets a t that others are unlikely to have */
    tri_set(F, point, 0, random_element(F));
    tri_set(F, point, 1, 1);
    *chain = (tri_chain){.F = F, .variables = T.variables, .dim = T.dim, .P = {point, 2}};

    size_t left = 0;
    for (size_t i = 0, dim = 1; i < T.variables; i++) {
        chain->links[i] = (chain_link){.degree = T.degrees[i], .dim = dim *= T.degrees[i]};
        left += dim;
    }
    tri_coeff *tails = tri_scratch(F, left);
    for (size_t i = 0, start = 0; i < T.variables; start += chain->links[i++].dim)
        tri_vec_copy(F, tri_at(F, tails, start), T.tails[i], chain->links[i].dim);

    for (chain_link *link = chain->links; link < chain->links + T.variables; link++) {
        link->tail = tails;
        tails = tri_at(F, tails, link->dim);
        left -= link->dim;
        if (!add_link(chain, link, (left + uses * T.dim) / link->dim))
            return NULL;
        ascend(link, tails, left / link->dim);
    }
    return chain;
}

tri_span tri_chain_polynomial(const tri_chain *chain)
{
    return chain->P;
}

void tri_chain_to_univariate(const tri_chain *chain, tri_coeff *elements, size_t count)
{
    for (size_t i = 0; i < chain->variables; i++)
        ascend(&chain->links[i], elements, count * chain->dim / chain->links[i].dim);
}

void tri_chain_to_triangular(const tri_chain *chain, tri_coeff *elements, size_t count)
{
    const tri_field *F = chain->F;
    for (size_t i = chain->variables; i--;) {
        const tri_tracer *generator = &chain->links[i].generator;
        if (!generator->steps)
            continue;
        TRI_SCOPE(F->ctx);
        const size_t dim = generator->T->dim, rows = count * chain->dim / dim;
        tri_coeff *padded = tri_scratch(F, rows * generator->terms);
        for (size_t r = 0; r < rows; r++)
            tri_vec_resize(F, tri_at(F, padded, r * generator->terms), generator->terms,
                           tri_at(F, elements, r * dim), dim);
        tri_steps_compose(generator->steps, elements, padded, rows);
    }
}

tri_univariate tri_chain_points(const tri_chain *chain, const size_t *order, size_t carried)
{
    const tri_field *F = chain->F;
    const tri_univariate V = tri_univariate_new(F, chain->P, carried, chain->variables);
    TRI_SCOPE(F->ctx);
    tri_coeff *rows = tri_scratch(F, chain->variables * chain->dim);
    for (size_t i = 0; i < chain->variables; i++) {
        const chain_link *link = &chain->links[i];
        const size_t dim = link->dim, below = dim / link->degree;
        for (size_t j = i; j--;)
            tri_vec_resize(F, tri_at(F, rows, j * dim), dim, tri_at(F, rows, j * below), below);
        tri_coeff *X = tri_at(F, rows, i * dim);
        if (link->degree == 1) {
            tri_vec_neg(F, X, link->tail, dim);
        } else {
            tri_vec_zero(F, X, dim);
            tri_set(F, X, below, 1);
        }
        ascend(link, rows, i + 1);
    }
    for (size_t i = 0; i < chain->variables; i++)
        tri_vec_copy(F, tri_coordinate(F, V, i), tri_at(F, rows, order[i] * chain->dim),
                     chain->dim);
    return V;
}
