#include "solve/plane/unsheared.h"

#include "points/union.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "solve/plane/fibres.h"
#include "tower/quotient_ring.h"

/* The pair as polynomials in v over Z[u], where (u, v) is (x, y), or (y, x) if `swapped`. */
typedef struct {
    tri_sheared_pair pair;
    bool swapped;
    int64_t a;
    const tri_sheared_pair *sheared;
} projection;

static tri_integer_bipoly transposed(tri_arena *home, tri_integer_bipoly f)
{
    fmpz *at = tri_integers(home, f.nx * f.ny);
    for (size_t j = 0; j < f.ny; j++)
        for (size_t i = 0; i < f.nx; i++)
            fmpz_set(at + j + f.ny * i, f.at + i + f.nx * j);
    return (tri_integer_bipoly){at, f.ny, f.nx};
}

/* The points of (U(u), v - v(u)), with the form t and the coordinate y. */
static tri_points change_form(const tri_field *F, const projection *P, tri_biset set,
                              size_t multiplicity)
{
    const size_t n = set.V.nx;
    tri_coeff *u = tri_quotient_element(F, tri_span_monomial(F, 1, 1), set.U);
    tri_coeff *v = tri_scratch(F, n), *t = P->swapped ? v : u, *y = P->swapped ? u : v;
    tri_vec_neg(F, v, set.V.at, n);
    tri_vec_addmul(F, t, y, tri_integer_mod(F, &(fmpz){P->a}), n);
    return tri_points_of_tower(tri_quotient_ring(F, set.U), multiplicity, t, y, 1);
}

/* The solutions on the plain fibres. Returns tri_levels_to_expect, or 0 if F is refused. */
static size_t plain_points(tri_components *points, const tri_field *F, const projection *P)
{
    const tri_bipoly f = tri_integer_bipoly_mod(F, P->pair.curves.f);
    const tri_bipoly g = tri_integer_bipoly_mod(F, P->pair.curves.g);
    const tri_span lead[] = {tri_bipoly_row(F, f, f.ny - 1), tri_bipoly_row(F, g, g.ny - 1)};
    if (!lead[0].length || !lead[1].length || F->p <= P->pair.bezout)
        return 0;
    tri_subresultant_sequence sequence = tri_subresultant_sequence_make(F, f, g, P->pair.first);
    if (!sequence.resultant.length)
        return 0;

    const tri_span asymptotes = tri_gcd(F, lead[0], lead[1], TRI_GCD_AUTO);
    const tri_factors_by_multiplicity factors = tri_squarefree_decomposition(F, sequence.resultant);
    *points = (tri_components){0, TRI_NEW(&F->ctx->scratch, tri_points, factors.count)};
    tri_points *parts = TRI_NEW(&F->ctx->scratch, tri_points, sequence.q + 1);
    if (factors.count)
        sequence.deepest = factors.multiplicity[factors.count - 1];
    for (size_t i = 0; i < factors.count; i++) {
        tri_span A = factors.factor[i];
        A = tri_span_quotient(F, A, tri_gcd(F, A, asymptotes, TRI_GCD_AUTO));
        const tri_bisets sets = A.length > 1 ? tri_single_fibres(&sequence, A) : (tri_bisets){0};
        for (size_t k = 0; k < sets.count; k++)
            parts[k] = change_form(F, P, sets.set[k], factors.multiplicity[i]);
        if (sets.count)
            points->at[points->count++] = tri_points_union(F, parts, sets.count);
    }
    return tri_levels_to_expect(&sequence);
}

/* Takes `part` out of `whole`; false if it does not lie there. */
static bool difference(tri_components *rest, const tri_field *F, tri_components whole,
                       tri_components part)
{
    *rest = (tri_components){0, TRI_NEW(&F->ctx->scratch, tri_points, whole.count)};
    size_t taken = 0;
    for (size_t i = 0; i < whole.count; i++) {
        tri_points C = whole.at[i];
        if (taken < part.count && part.at[taken].multiplicity == C.multiplicity &&
            !tri_points_remove(&C, F, C, part.at[taken++]))
            return false;
        if (C.U.length > 1)
            rest->at[rest->count++] = C;
    }
    return taken == part.count;
}

static bool plain_image(tri_image *image, const void *data)
{
    tri_components plain;
    if (!plain_points(&plain, image->F, data))
        return false;
    tri_set_image_of_points(image, plain);
    return true;
}

static bool rest_image(tri_image *image, const void *data)
{
    const projection *P = data;
    tri_subresultant_sequence sequence;
    tri_components whole, plain, rest;
    if (!tri_pair_subresultants(&sequence, image->F, P->sheared) ||
        !tri_points_above(&whole, &sequence) || !plain_points(&plain, image->F, P) ||
        !difference(&rest, image->F, whole, plain))
        return false;
    tri_set_image_of_points(image, rest);
    return true;
}

/* The cost of a resultant, in steps of Euclid's algorithm at one point. */
static size_t steps(const tri_sheared_pair *pair)
{
    const size_t p = pair->curves.f.ny - 1, q = pair->curves.g.ny - 1;
    return tri_min(pair->bezout, (pair->curves.f.nx - 1) * q + (pair->curves.g.nx - 1) * p) * p * q;
}

/* Finds one part over Q; `first` holds it over F. Only the union of the parts is checked, so
 * unlucky primes could keep the driver going for ever. It gives up once their product passes the
 * square of the bound on the whole answer. */
static bool reconstruct_part(tri_integer_components *part, tri_driver *driver, tri_problem problem,
                             tri_primes *primes, const tri_field *F, tri_components first)
{
    enum { SPARE_PRIMES = 16 };
    TRI_SCOPE(F->ctx);
    const tri_sheared_pair *whole = ((const projection *)problem.data)->sheared;
    const size_t bits = 2 * ((size_t)tri_pair_height(F->ctx, whole) + whole->bezout);
    problem.degree = whole->bezout;
    problem.graded = true;
    problem.most_primes = bits / (TRI_WIDE_PRIMES - 1) + SPARE_PRIMES;
    tri_image image = {F, .scale = 1};
    tri_set_image_of_points(&image, first);
    tri_candidate found;
    if (!tri_multimod(&found, driver, &problem, primes, &image))
        return false;
    *part = tri_points_of_candidate(driver->home, &found);
    return true;
}

bool tri_unsheared_candidate(tri_integer_components *candidate, tri_driver *driver,
                             tri_shearing pair, tri_primes *primes, const tri_field *F,
                             tri_components first)
{
    /* A change of form for n points takes about as long as 130 n^(3/2) steps. */
    enum { CHANGE_OF_FORM = 130, SMALL_SHARE = 4 };
    const size_t n = tri_components_degree(first), change = CHANGE_OF_FORM * n * n_sqrt(n);
    if (change >= steps(pair.sheared))
        return false;

    TRI_SCOPE(F->ctx);
    tri_arena *scratch = &F->ctx->scratch;
    projection axes[2] = {
        {tri_shear_pair(scratch, pair.R, pair.given, 0), false, pair.a, pair.sheared}};
    axes[1] = axes[0];
    axes[1].pair.curves.f = transposed(scratch, axes->pair.curves.f);
    axes[1].pair.curves.g = transposed(scratch, axes->pair.curves.g);
    axes[1].swapped = true;
    const size_t cheaper = steps(&axes[1].pair) < steps(&axes[0].pair);
    for (size_t k = 0; k < 2; k++) {
        projection *P = axes + (k ^ cheaper);
        if (steps(&P->pair) + change >= steps(pair.sheared))
            break;
        tri_components plain, rest;
        const size_t first_levels = plain_points(&plain, F, P);
        if (!first_levels || !difference(&rest, F, first, plain) ||
            SMALL_SHARE * tri_components_degree(rest) > n)
            continue;
        P->pair.first = first_levels;
        const tri_problem sheared = {P, "primes of the sheared fibres", .image = rest_image};
        const tri_problem unsheared = {P, "primes without the shear", .image = plain_image};
        tri_integer_components few, many;
        if (!reconstruct_part(&few, driver, sheared, primes, F, rest) ||
            !reconstruct_part(&many, driver, unsheared, primes, F, plain))
            return false;
        *candidate = tri_disjoint_union(driver->home, many, few);
        return true;
    }
    return false;
}
