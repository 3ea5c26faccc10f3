#include "solve/plane/unsheared.h"

#include "points/change_form.h"
#include "points/union.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "solve/plane/fibres.h"

/* The pair as polynomials in v over Z[u], where (u, v) is (x, y), or (y, x) if `swapped`. */
typedef struct {
    tri_sheared_pair pair;
    bool swapped;
    int64_t a;
    const tri_passage *sheared;
} projection;

static tri_integer_bipoly transposed(tri_arena *home, tri_integer_bipoly f)
{
    fmpz *at = tri_integers(home, f.nx * f.ny);
    for (size_t j = 0; j < f.ny; j++)
        for (size_t i = 0; i < f.nx; i++)
            fmpz_set(at + j + f.ny * i, f.at + i + f.nx * j);
    return (tri_integer_bipoly){at, f.ny, f.nx};
}

static tri_modular_component moved(const tri_field *F, const projection *P, tri_graph part)
{
    const tri_span u = tri_span_monomial(F, 1, 1);
    const tri_span x = P->swapped ? part.v : u, y = P->swapped ? u : part.v;
    const tri_span ay = tri_span_scale(F, y, tri_integer_mod(F, &(fmpz){P->a}));
    return tri_change_form(F, part.A, tri_span_add(F, x, ay), y);
}

/* The U multiply, and the N / U add up. */
static void add_points(const tri_field *F, tri_modular_component *to, tri_modular_component more)
{
    to->N = tri_span_add(F, tri_span_mul(F, to->N, more.U), tri_span_mul(F, more.N, to->U));
    to->U = tri_span_mul(F, to->U, more.U);
}

/* The solutions on the plain fibres. Returns tri_levels_to_expect, or 0 if F is refused. */
static size_t plain_points(tri_modular_points *points, const tri_field *F, const projection *P)
{
    const tri_bipoly f = tri_integer_bipoly_mod(F, P->pair.f);
    const tri_bipoly g = tri_integer_bipoly_mod(F, P->pair.g);
    const tri_span lead[] = {tri_bipoly_row(F, f, f.ny - 1), tri_bipoly_row(F, g, g.ny - 1)};
    if (!lead[0].length || !lead[1].length || F->p <= P->pair.bezout)
        return 0;
    tri_subresultant_sequence sequence = tri_subresultant_sequence_make(F, f, g, P->pair.first);
    if (!sequence.resultant.length)
        return 0;

    const tri_span asymptotes = tri_gcd(F, lead[0], lead[1], TRI_GCD_AUTO);
    const tri_factors_by_multiplicity factors = tri_squarefree_decomposition(F, sequence.resultant);
    *points =
        (tri_modular_points){0, TRI_NEW(&F->ctx->scratch, tri_modular_component, factors.count)};
    tri_graph *parts = TRI_NEW(&F->ctx->scratch, tri_graph, sequence.q + 1);
    if (factors.count)
        sequence.deepest = factors.multiplicity[factors.count - 1];
    for (size_t i = 0; i < factors.count; i++) {
        tri_span A = factors.factor[i];
        A = tri_span_quotient(F, A, tri_gcd(F, A, asymptotes, TRI_GCD_AUTO));
        const size_t count = A.length > 1 ? tri_single_fibres(parts, &sequence, A) : 0;
        if (!count)
            continue;
        tri_modular_component *C = points->component + points->count++;
        *C = moved(F, P, parts[0]);
        C->multiplicity = factors.multiplicity[i];
        for (size_t k = 1; k < count; k++)
            add_points(F, C, moved(F, P, parts[k]));
    }
    return tri_levels_to_expect(&sequence);
}

/* Takes `part` out of `whole`; false if it does not lie there. */
static bool difference(tri_modular_points *rest, const tri_field *F, tri_modular_points whole,
                       tri_modular_points part)
{
    *rest = (tri_modular_points){0, TRI_NEW(&F->ctx->scratch, tri_modular_component, whole.count)};
    size_t taken = 0;
    for (size_t i = 0; i < whole.count; i++) {
        tri_modular_component C = whole.component[i];
        if (taken < part.count && part.component[taken].multiplicity == C.multiplicity) {
            const tri_modular_component D = part.component[taken++];
            if (tri_span_remainder(F, C.U, D.U).length)
                return false;
            C.U = tri_span_quotient(F, C.U, D.U);
            C.N = tri_span_quotient(F, tri_span_sub(F, C.N, tri_span_mul(F, D.N, C.U)), D.U);
        }
        if (C.U.length > 1)
            rest->component[rest->count++] = C;
    }
    return taken == part.count;
}

// NOLINTBEGIN(readability-non-const-parameter): the signature is that of tri_passage.
static bool plain_image(const void *problem, const tri_field *F, tri_modular_points *points,
                        uint64_t *scale)
{
    (void)scale;
    return plain_points(points, F, problem);
}

static bool rest_image(const void *problem, const tri_field *F, tri_modular_points *points,
                       uint64_t *scale)
{
    (void)scale;
    const projection *P = problem;
    tri_modular_points whole, plain;
    return P->sheared->image(P->sheared->problem, F, &whole, &(uint64_t){1}) &&
           plain_points(&plain, F, P) && difference(points, F, whole, plain);
}
// NOLINTEND(readability-non-const-parameter)

static size_t point_count(tri_modular_points points)
{
    return (tri_points_entries(points) - points.count) / 2;
}

/* The cost of a resultant, in steps of Euclid's algorithm at one point. */
static size_t steps(const tri_sheared_pair *pair)
{
    const size_t p = pair->f.ny - 1, q = pair->g.ny - 1;
    return tri_min(pair->bezout, (pair->f.nx - 1) * q + (pair->g.nx - 1) * p) * p * q;
}

static bool carry(tri_rational_points *candidate, const projection *P, tri_primes *primes,
                  const tri_field *F, tri_modular_points plain, tri_modular_points rest)
{
    tri_passage passage = *P->sheared;
    passage.problem = P;
    passage.prove = NULL;
    passage.image = rest_image;
    passage.unit = "primes of the sheared fibres";
    tri_rational_points few = {0}, many;
    if (rest.count && !tri_remainder_points(&few, &passage, primes, F, rest, 1))
        return false;
    passage.image = plain_image;
    passage.unit = "primes without the shear";
    if (!tri_remainder_points(&many, &passage, primes, F, plain, 1))
        return false;
    *candidate = tri_disjoint_union(passage.solver->home, many, few);
    return true;
}

bool tri_unsheared_candidate(tri_rational_points *candidate, const tri_passage *passage,
                             tri_shearing pair, tri_primes *primes, const tri_field *F,
                             tri_modular_points first)
{
    /* A change of form for n points takes about as long as 130 n^(3/2) steps. */
    enum { CHANGE_OF_FORM = 130, SMALL_SHARE = 4 };
    const size_t n = point_count(first), change = CHANGE_OF_FORM * n * n_sqrt(n);
    if (change >= steps(pair.sheared))
        return false;

    TRI_SCOPE(F->ctx);
    tri_arena *scratch = &F->ctx->scratch;
    projection axes[2] = {{tri_shear_pair(scratch, pair.R, pair.given, 0), false, pair.a, passage}};
    axes[1] = axes[0];
    axes[1].pair.f = transposed(scratch, axes->pair.f);
    axes[1].pair.g = transposed(scratch, axes->pair.g);
    axes[1].swapped = true;
    const size_t cheaper = steps(&axes[1].pair) < steps(&axes[0].pair);
    for (size_t k = 0; k < 2; k++) {
        projection *P = axes + (k ^ cheaper);
        if (steps(&P->pair) + change >= steps(pair.sheared))
            break;
        tri_modular_points plain, rest;
        const size_t first_levels = plain_points(&plain, F, P);
        if (first_levels && difference(&rest, F, first, plain) &&
            SMALL_SHARE * point_count(rest) <= n) {
            P->pair.first = first_levels;
            return carry(candidate, P, primes, F, plain, rest);
        }
    }
    return false;
}
