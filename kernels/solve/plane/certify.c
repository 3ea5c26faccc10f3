/* The resultant and some subresultants are computed over Z, up to Hadamard's bound. If the
 * resultant is a constant times the product of the U^multiplicity, the candidate has the right
 * values of t.
 *
 * Each subresultant lies in the ideal of the two curves. Suppose that above a value of t one of
 * them is c (y - v)^k, with c not zero. Then y = v is the only solution there, and its multiplicity
 * is the order of that root of the resultant. */

#include "solve/plane/certify.h"

#include "integer/arithmetic.h"
#include "poly/squarefree.h"

/* Whether A, which is primitive, divides a b + c d. */
static bool divides_combination(tri_ctx *ctx, const fmpz_poly_t A, const fmpz_poly_t a,
                                const fmpz_poly_t b, const fmpz_poly_t c, const fmpz_poly_t d)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *sum = tri_integer_polys(&ctx->scratch, 2), *other = sum + 1;
    tri_fmpz_poly_mul(sum, a, b);
    tri_fmpz_poly_mul(other, c, d);
    fmpz_poly_add(sum, sum, other);
    return tri_fmpz_poly_divides(other, sum, A);
}

/* The coefficients in y, in the scratch memory. */
static fmpz_poly_struct *rows_of(tri_ctx *ctx, tri_integer_bipoly f)
{
    fmpz_poly_struct *rows = tri_integer_polys(&ctx->scratch, f.ny);
    for (size_t j = 0; j < f.ny; j++)
        for (size_t i = f.nx; i--;)
            if (!fmpz_is_zero(f.at + i + f.nx * j))
                fmpz_poly_set_coeff_fmpz(rows + j, (slong)i, f.at + i + f.nx * j);
    return rows;
}

/* Horner's rule without the denominators. Reducing modulo A on the way would make the
 * coefficients far longer. */
bool tri_vanishes_exactly(tri_ctx *ctx, tri_integer_bipoly h, tri_integer_points C,
                          const fmpz_poly_t A)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *rows = rows_of(ctx, h), *value = rows + h.ny - 1;
    fmpz_poly_struct *power = tri_integer_polys(&ctx->scratch, 2), *term = power + 1;
    fmpz_poly_one(power);
    for (size_t j = h.ny - 1; j--;) {
        tri_fmpz_poly_mul(power, power, C.D);
        tri_fmpz_poly_mul(value, value, C.N);
        tri_fmpz_poly_mul(term, power, rows + j);
        fmpz_poly_add(value, value, term);
    }
    return tri_fmpz_poly_divides(term, value, A);
}

typedef struct {
    size_t level;
    tri_integer_bipoly poly;
} exact_member;

/* Chooses the members of the subresultant sequence that the proof needs: the resultant, at level 0,
 * and those that are a GCD above some root modulo this prime. Returns their number, or 0 if the
 * prime is refused. */
static size_t choose_levels(exact_member *members, const tri_field *F, const tri_sheared_pair *pair)
{
    TRI_SCOPE(F->ctx);
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, pair))
        return 0;
    const tri_triangles sets =
        tri_triangular_decomposition(&sequence, tri_squarefree_part(F, sequence.resultant));
    members[0] = (exact_member){.poly = {.nx = pair->bezout + 1, .ny = 1}};
    for (size_t i = 0; i < sets.count; i++) {
        const size_t level = sets.set[i].level;
        members[i + 1] =
            (exact_member){.level = level, .poly = {NULL, pair->bezout + 1, level + 1}};
        if (level >= sequence.q)
            members[i + 1].poly = (pair->curves.f.ny < pair->curves.g.ny) == (level == sequence.q)
                                      ? pair->curves.f
                                      : pair->curves.g;
    }
    return sets.count + 1;
}

typedef struct {
    const tri_sheared_pair *pair;
    const exact_member *members;
    size_t count;
} wanted_members;

/* One member after the other. */
static bool image_of_members(tri_image *image, const void *data)
{
    const tri_field *F = image->F;
    const wanted_members *W = data;
    tri_subresultant_sequence sequence;
    if (!tri_pair_subresultants(&sequence, F, W->pair))
        return false;
    tri_coeff *next = tri_scratch(F, image->shape.entries);
    image->entries = next;
    for (const exact_member *member = W->members; member < W->members + W->count; member++) {
        const size_t n = member->poly.nx * member->poly.ny;
        const tri_bipoly B =
            member->level ? tri_subresultant_at(&sequence, member->level)
                          : (tri_bipoly){sequence.resultant.at, sequence.resultant.length, 1};
        tri_vec_copy(F, next, tri_bipoly_resize(F, B, member->poly.nx).at, n);
        next = tri_at(F, next, n);
    }
    return true;
}

/* Computes those members that are not f or g. The loop ends: one prime has been accepted, so only
 * finitely many are refused. */
static void compute_members(tri_driver *driver, exact_member *members, size_t count,
                            tri_primes *primes, const tri_sheared_pair *pair)
{
    tri_ctx *ctx = driver->ctx;
    while (members[count - 1].poly.at)
        count--;
    size_t entries = 0;
    for (size_t i = 0; i < count; i++)
        entries += members[i].poly.nx * members[i].poly.ny;

    const tri_problem problem = {&(wanted_members){pair, members, count}, "primes of the proof",
                                 pair->bezout, .image = image_of_members};
    const fmpz *at =
        tri_multimod_integers(driver, &problem, primes, entries, tri_pair_height(ctx, pair));
    for (size_t i = 0; i < count; i++) {
        members[i].poly.at = at;
        at += members[i].poly.nx * members[i].poly.ny;
    }
}

static bool factors_resultant(tri_ctx *ctx, tri_integer_bipoly resultant,
                              tri_integer_components candidate)
{
    TRI_SCOPE(ctx);
    fmpz_poly_struct *R = rows_of(ctx, resultant), *U = tri_integer_polys(&ctx->scratch, 3);
    fmpz_poly_struct *radical = U + 1, *product = U + 2;
    fmpz_poly_one(radical);
    fmpz_poly_one(product);
    for (size_t i = 0; i < candidate.count; i++) {
        fmpz_poly_primitive_part(U, candidate.at[i].U);
        tri_fmpz_poly_mul(radical, radical, U);
        tri_fmpz_poly_pow(U, U, candidate.at[i].multiplicity);
        tri_fmpz_poly_mul(product, product, U);
    }
    fmpz_poly_primitive_part(R, R);
    return fmpz_poly_equal(R, product) && tri_fmpz_poly_is_squarefree(radical);
}

/* Takes from `rest` the roots at which B keeps its degree k, and tests (y - v) B' = k B there. */
static bool is_power_above(tri_ctx *ctx, fmpz_poly_t rest, tri_integer_points C,
                           tri_integer_bipoly B)
{
    TRI_SCOPE(ctx);
    const size_t k = B.ny - 1;
    const fmpz_poly_struct *rows = rows_of(ctx, B);
    fmpz_poly_struct *A = tri_integer_polys(&ctx->scratch, 3), *D = A + 1, *N = A + 2;
    tri_fmpz_poly_gcd(D, rest, rows + k);
    tri_fmpz_poly_divexact(A, rest, D);
    fmpz_poly_swap(rest, D);
    for (size_t j = 0; j < k && A->length > 1; j++) {
        fmpz_poly_scalar_mul_ui(D, C.D, k - j);
        fmpz_poly_scalar_mul_ui(N, C.N, j + 1);
        if (!divides_combination(ctx, A, rows + j, D, rows + j + 1, N))
            return false;
    }
    return true;
}

bool tri_certify_pair(tri_driver *driver, const tri_sheared_pair *pair,
                      tri_integer_components candidate)
{
    tri_ctx *ctx = driver->ctx;
    TRI_SCOPE(ctx);
    tri_primes primes = tri_driver_primes(driver, pair->bezout);
    tri_primes_force(&primes, NULL, 0);
    exact_member *members = TRI_NEW(&ctx->scratch, exact_member, pair->curves.f.ny + 1);
    const size_t count =
        choose_levels(members, tri_field_make(&ctx->scratch, tri_primes_next(&primes)), pair);
    if (!count)
        return false;
    compute_members(driver, members, count, &primes, pair);
    if (!factors_resultant(ctx, members->poly, candidate))
        return false;

    fmpz_poly_struct *rest = tri_integer_polys(&ctx->scratch, 1);
    for (size_t i = 0; i < candidate.count; i++) {
        const tri_integer_points C = candidate.at[i];
        fmpz_poly_primitive_part(rest, C.U);
        for (size_t k = 1; k < count && rest->length > 1; k++)
            if (!is_power_above(ctx, rest, C, members[k].poly))
                return false;
        if (rest->length > 1)
            return false;
    }
    return true;
}
