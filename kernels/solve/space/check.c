#include "solve/space/check.h"

#include <math.h>

#include "solve/space/substitution.h"

static bool answers_are_alike(const tri_groebner_answer *a, const tri_groebner_answer *b)
{
    if (a->dimension || b->dimension)
        return a->dimension == b->dimension;
    bool alike = a->points.count == b->points.count;
    for (size_t k = 0; alike && k < a->points.count; k++)
        alike = a->points.at[k].multiplicity == b->points.at[k].multiplicity &&
                a->points.at[k].U.length == b->points.at[k].U.length;
    return alike;
}

/* A replay gives elements of the ideal, so their staircase bounds the number of solutions. If it
 * finds as many distinct points, and they solve the equations, it has found the whole truth modulo
 * its prime. Only other systems need F4 again. */
bool tri_second_prime_agrees(tri_driver *driver, const tri_space_start *S)
{
    tri_arena *scratch = &driver->ctx->scratch;
    TRI_SCOPE(driver->ctx);
    tri_driver_report(driver, TRI_STAGE_CHECK, "a second prime", 0, 0);
    const tri_groebner_answer *first = &S->first;
    tri_primes primes = tri_primes_make(TRI_WIDE_PRIMES, S->primes->roots_log, &driver->random);
    const tri_field *F = tri_field_make(scratch, tri_primes_next(&primes));
    tri_groebner_answer second;
    if (!first->dimension && first->distinct == first->degree)
        return tri_groebner_replay(&second.points, F, first->trace) &&
               tri_are_solutions(F, second.points, first->form, S->R, S->equations, S->count);
    const tri_groebner_options options = {.form = first->dimension ? NULL : first->form};
    return tri_groebner_solve(&second, scratch, F, S->R, S->equations, S->count, options) ==
               TRI_OK &&
           answers_are_alike(first, &second);
}

bool tri_candidate_solves(const tri_field *F, const tri_candidate *candidate,
                          const tri_space_start *S)
{
    tri_arena *scratch = &F->ctx->scratch;
    TRI_SCOPE(F->ctx);
    const size_t count = candidate->shape.count;
    const tri_components C = {count, TRI_NEW(scratch, tri_points, count)};
    for (size_t k = 0; k < count; k++) {
        const tri_block block = candidate->shape.block[k];
        const size_t entries = tri_block_entries(block), last = block.rows - 1;
        tri_coeff *image = tri_scratch(F, entries + 1);
        if (!tri_fractions_mod(F, image, candidate->block[k]))
            return false;
        tri_set(F, image, entries, 1);
        tri_span *rows = TRI_NEW(scratch, tri_span, block.rows);
        for (size_t i = 0; i <= last; i++)
            rows[i] =
                tri_span_of(F, tri_at(F, image, i * block.degree), block.degree + (i == last));
        C.at[k] = tri_points_complete(F, (tri_points){block.label, rows[last], last, rows},
                                      S->first.form, S->lacking);
    }
    return tri_are_solutions(F, C, S->first.form, S->R, S->equations, S->count);
}

static bool agrees(const tri_field *F, const tri_candidate *candidate, const void *data)
{
    return tri_candidate_solves(F, candidate, data);
}

/* Let a component have d points and coefficients of c bits. The absolute values of the coefficients
 * of U' or of a numerator, the lacking one too, add up to at most 2^(c + b). Let an equation f have
 * the degree e and such a sum of 2^h. Then G = U'^e f(N / U') has a degree of at most e d. If U
 * does not divide G, some coefficient of the pseudo-remainder is not zero, and has at most
 *
 *     h + e (c + b) + e d (c + 1)
 *
 * bits. Only the primes that divide it can mislead, and each takes 49 of those bits. */
tri_problem tri_substitution_problem(const tri_space_start *S)
{
    const double d = (double)S->first.distinct;
    double h = 0, e = 0, weight = 0;
    for (const tri_sparse *f = S->equations; f < S->equations + S->count; f++) {
        const fmpz_mpoly_struct *primitive = f->rational->zpoly;
        h = fmax(h, (double)tri_integers_bits(primitive->coeffs, (size_t)primitive->length) +
                        log2((double)primitive->length));
        e = fmax(e, (double)tri_total_degree(S->R, f));
    }
    for (size_t v = 0; v < S->R->variables; v++)
        weight += fabs((double)S->first.form[v]);
    const double b = log2(d * (d + weight)), share = 1.0 / (TRI_WIDE_PRIMES - 1);
    return (tri_problem){.data = S,
                         .unit = "primes",
                         .degree = S->first.degree,
                         .agrees = agrees,
                         .misleading = {share * (h + e * (b + d)), share * e * (d + 1)}};
}
