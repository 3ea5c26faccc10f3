#include "solve/space/linear.h"

#include <math.h>

enum {
    FREE_TERMS = 1 << 16, /* a substitution may always give so many terms */
    MOST_GROWTH = 16,     /* or multiply their number by this */
    WORTH_A_CHANGE = 4    /* the saving in terms for which another variable is eliminated */
};

/* The coefficient of x_v^k, as a polynomial in the other variables. */
static void coefficient_of_power(const tri_ring *R, tri_sparse *out, const tri_sparse *f, size_t v,
                                 ulong k)
{
    const slong generator = tri_generator(R, v);
    if (R->p)
        nmod_mpoly_get_coeff_vars_ui(out->modular, f->modular, &generator, &k, 1, R->modular);
    else
        fmpq_mpoly_get_coeff_vars_ui(out->rational, f->rational, &generator, &k, 1, R->rational);
}

static ulong degree_in(const tri_ring *R, const tri_sparse *f, size_t v)
{
    const slong degree = R->p ? nmod_mpoly_degree_si(f->modular, tri_generator(R, v), R->modular)
                              : fmpq_mpoly_degree_si(f->rational, tri_generator(R, v), R->rational);
    return (ulong)FLINT_MAX(degree, 0);
}

/* The value of x_v at which the linear f vanishes. */
static void solve_for(const tri_ring *R, tri_sparse *value, const tri_sparse *f, size_t v)
{
    TRI_SCOPE(R->ctx);
    fmpq *slope = tri_fraction_new(&R->ctx->scratch);
    coefficient_of_power(R, value, f, v, 1);
    tri_sparse_coefficient(R, slope, value, 0);
    coefficient_of_power(R, value, f, v, 0);
    if (R->p) {
        const ulong factor = R->p - n_invmod(fmpz_get_ui(fmpq_numref(slope)), R->p);
        nmod_mpoly_scalar_mul_ui(value->modular, value->modular, factor, R->modular);
    } else {
        fmpq_neg(slope, slope);
        fmpq_mpoly_scalar_div_fmpq(value->rational, value->rational, slope, R->rational);
    }
}

/* Replaces x_v in f, by Horner's rule. */
static void substitute(const tri_ring *R, tri_sparse *f, size_t v, const tri_sparse *value)
{
    const ulong degree = degree_in(R, f, v);
    if (!degree)
        return;
    TRI_SCOPE(R->ctx);
    tri_sparse *sum = tri_sparse_new(&R->ctx->scratch, R, 2), *coefficient = sum + 1;
    for (ulong k = degree + 1; k--; tri_checkpoint(R->ctx)) {
        coefficient_of_power(R, coefficient, f, v, k);
        tri_sparse_mul(R, sum, value);
        tri_sparse_add(R, sum, coefficient);
    }
    tri_sparse_swap(f, sum);
}

/* The number of monomials of degree d in k variables. */
static double monomials(size_t k, uint64_t d)
{
    double count = 1;
    for (size_t i = 1; i < k; i++)
        count *= (double)(d + i) / (double)i;
    return count;
}

/* For each variable, at most how many terms the equations have if a sum of `length` terms replaces
 * it. `left` variables are still there. */
static const double *terms_after(const tri_ring *R, const tri_sparse *equations, size_t count,
                                 size_t length, size_t left)
{
    const size_t n = R->variables;
    double *total = TRI_NEW(&R->ctx->scratch, double, 2 * n), *own = total + n;
    memset(total, 0, n * sizeof *total);
    for (const tri_sparse *f = equations; f < equations + count; f++) {
        const size_t degree = tri_total_degree(R, f);
        if (degree < 2)
            continue;
        memset(own, 0, n * sizeof *own);
        for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
            uint64_t exponents[TRI_MAX_RING_VARIABLES];
            tri_sparse_exponents(R, exponents, f, term);
            for (size_t v = 0; v < n; v++)
                own[v] += exponents[v] ? monomials(length, exponents[v]) : 1;
        }
        const double dense = monomials(left, degree);
        for (size_t v = 0; v < n; v++)
            total[v] += fmin(own[v], dense);
    }
    return total;
}

/* The variable to solve the linear f for, or R->variables for none. Its first variable is the one
 * that F4 would eliminate, so the others keep the monomial order that the user has chosen. */
static size_t choose_pivot(const tri_ring *R, const tri_sparse *f, const tri_sparse *equations,
                           size_t count, size_t left)
{
    TRI_SCOPE(R->ctx);
    const size_t n = R->variables;
    const double *terms = terms_after(R, equations, count, tri_sparse_length(R, f) - 1, left);
    uint64_t degrees[TRI_MAX_RING_VARIABLES];
    tri_sparse_degrees(R, degrees, f);
    size_t first = n, cheapest = n, present = 0;
    for (size_t v = n; v--;)
        if (degrees[v]) {
            first = v;
            cheapest = cheapest == n || terms[v] <= terms[cheapest] ? v : cheapest;
        }
    for (size_t i = 0; i < count; i++)
        present += tri_sparse_length(R, equations + i);
    const size_t pivot = terms[first] > WORTH_A_CHANGE * terms[cheapest] ? cheapest : first;
    return terms[pivot] > (double)tri_max(FREE_TERMS, MOST_GROWTH * present) ? n : pivot;
}

/* `polys` holds the equations, and then the value of each variable. Returns whether any went. */
static bool eliminate(const tri_ring *R, tri_sparse *polys, size_t count, bool *gone, size_t *left)
{
    TRI_SCOPE(R->ctx);
    tri_sparse *value = tri_sparse_new(&R->ctx->scratch, R, 1);
    const size_t before = *left;
    for (size_t i = 0; i<count && * left> 1; i++) {
        if (tri_total_degree(R, polys + i) != 1)
            continue;
        const size_t v = choose_pivot(R, polys + i, polys, count, *left);
        if (v == R->variables)
            continue;
        solve_for(R, value, polys + i, v);
        for (size_t k = 0; k < count + R->variables; k++)
            substitute(R, polys + k, v, value);
        gone[v] = true;
        --*left;
    }
    return *left < before;
}

/* Copies f, which holds only the variables that are kept, into their ring. */
static void restrict_to_kept(tri_sparse *out, const tri_substituted_system *S, const tri_sparse *f)
{
    TRI_SCOPE(S->R->ctx);
    fmpq *c = tri_fraction_new(&S->R->ctx->scratch);
    for (size_t term = 0; term < tri_sparse_length(S->whole, f); term++) {
        uint64_t all[TRI_MAX_RING_VARIABLES], exponents[TRI_MAX_RING_VARIABLES];
        tri_sparse_exponents(S->whole, all, f, term);
        for (size_t j = 0; j < S->R->variables; j++)
            exponents[j] = all[S->kept[j]];
        tri_sparse_coefficient(S->whole, c, f, term);
        tri_sparse_push(S->R, out, c, exponents);
    }
    tri_sparse_sort(S->R, out);
}

tri_substituted_system tri_substitute_linear(tri_arena *home, const tri_ring *R,
                                             const tri_sparse *equations, size_t count)
{
    TRI_SCOPE(R->ctx);
    const size_t n = R->variables;
    tri_sparse *polys = tri_sparse_new(&R->ctx->scratch, R, count + n);
    for (size_t i = 0; i < count; i++)
        tri_sparse_add(R, polys + i, equations + i);
    for (size_t v = 0; v < n; v++)
        if (R->p)
            nmod_mpoly_gen(polys[count + v].modular, tri_generator(R, v), R->modular);
        else
            fmpq_mpoly_gen(polys[count + v].rational, tri_generator(R, v), R->rational);
    bool gone[TRI_MAX_RING_VARIABLES] = {0};
    size_t left = n;
    while (eliminate(R, polys, count, gone, &left))
        continue;

    size_t nonzero = 0;
    for (size_t i = 0; i < count; i++)
        nonzero += tri_sparse_length(R, polys + i) > 0;
    const bool exchanged = R->p && left == 2 && left < n && nonzero == 2;
    size_t *kept = TRI_NEW(home, size_t, left);
    const char **names = TRI_NEW(home, const char *, left);
    for (size_t v = 0, j = 0; v < n; v++)
        if (!gone[v]) {
            const size_t place = exchanged ? 1 - j++ : j++;
            names[place] = R->names ? R->names[v] : "";
            kept[place] = v;
        }
    const tri_ring *ring = left < n ? tri_ring_make(home, R->p, left, names) : R;
    tri_sparse *rest = tri_sparse_new(home, ring, count + n), *value = rest + count;
    tri_substituted_system S = {ring, rest, 0, R, kept, value};
    for (size_t i = 0; i < count + n; i++) {
        if (!tri_sparse_length(R, polys + i))
            continue;
        tri_sparse *out = i < count ? rest + S.count++ : rest + i;
        if (left < n)
            restrict_to_kept(out, &S, polys + i);
        else
            tri_sparse_swap(out, polys + i);
    }
    return S;
}

/* Adds the linear f at the points, times `scale` D. The scale clears its denominators. */
static void add_value(fmpz_poly_t out, const tri_ring *R, const tri_sparse *f, const fmpz_t scale,
                      tri_integer_points P)
{
    TRI_SCOPE(R->ctx);
    fmpq *c = tri_fraction_new(&R->ctx->scratch);
    for (size_t term = 0; term < tri_sparse_length(R, f); term++) {
        uint64_t exponents[TRI_MAX_RING_VARIABLES];
        tri_sparse_exponents(R, exponents, f, term);
        const fmpz_poly_struct *numerator = P.D;
        for (size_t j = 0; j < R->variables; j++)
            numerator = exponents[j] ? P.N + j : numerator;
        tri_sparse_coefficient(R, c, f, term);
        fmpq_mul_fmpz(c, c, scale);
        fmpz_poly_scalar_addmul_fmpz(out, numerator, fmpq_numref(c));
    }
    if (R->p)
        fmpz_poly_scalar_mod_fmpz(out, out, &(fmpz){(slong)R->p});
}

tri_integer_points tri_restore_coordinates(tri_arena *home, const tri_substituted_system *S,
                                           tri_integer_points points)
{
    const size_t n = S->whole->variables;
    if (points.coordinates == n)
        return points;
    const tri_integer_points out = tri_integer_points_make(home, points.multiplicity, n);
    TRI_SCOPE(home->ctx);
    fmpz *scale = tri_integers(&home->ctx->scratch, 1);
    fmpz_one(scale);
    for (size_t v = 0; v < n && !S->R->p; v++)
        fmpz_lcm(scale, scale, fmpq_denref(S->value[v].rational->content));
    for (size_t v = 0; v < n; v++)
        add_value(out.N + v, S->R, S->value + v, scale, points);
    fmpz_poly_scalar_mul_fmpz(out.D, points.D, scale);
    fmpz_poly_swap(out.U, points.U);
    for (size_t j = 0; j <= points.coordinates; j++)
        fmpz_poly_realloc(points.D + j, 0);
    if (!fmpz_is_one(scale))
        tri_remove_content(home->ctx, out.D, n + 1);
    return out;
}
