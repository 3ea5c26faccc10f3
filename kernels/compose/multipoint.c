/* Over a small field F_q, the polynomial is evaluated on all of F_q^m, and each point looks its
 * value up. A larger field gives way to the primes up to about m d ln p.
 *
 * Chinese remaindering is not linear, so the transposition principle does not give the transpose.
 * But a weighted sum of monomials is a small integer too: it takes the same way down, to a table
 * into which each point adds its weight.
 *
 * Kedlaya and Umans fill the table by a fast evaluation along each axis. A product by the q x d
 * Vandermonde matrix is quicker for every d whose table fits a memory. */

#include "compose/multipoint.h"

#include <math.h>

#include "field/matrix.h"
#include "field/vec.h"

tri_prime_run tri_multipoint_primes(tri_multipoint shape, uint64_t p)
{
    const tri_prime_run none = {0};
    if (!shape.rounds)
        return none;
    const double summands = (double)(shape.transposed ? shape.points : shape.terms);
    const double factors = (double)tri_multipoint_degree(shape) + 1;
    const tri_prime_run primes =
        tri_prime_run_for(2, log2(summands) + factors * log2((double)(p - 1)));
    return primes.last < p ? primes : none;
}

static size_t power(size_t base, size_t exponent)
{
    return exponent ? base * power(base, exponent - 1) : 1;
}

/* In scratch: row k has the k-th powers of all elements of the field. */
static tri_matrix vandermonde(const tri_field *F, size_t rows)
{
    const size_t q = F->p;
    tri_coeff *V = tri_scratch(F, rows * q), *elements = tri_at(F, V, q);
    tri_vec_fill(F, V, 1, q);
    for (size_t x = 0; x < q; x++)
        tri_set(F, elements, x, x);
    for (size_t k = 2; k < rows; k++)
        tri_vec_mul(F, tri_at(F, V, k * q), tri_at(F, V, (k - 1) * q), elements, q);
    return (tri_matrix){V, rows, q, q};
}

/* In scratch. */
static tri_matrix transposed(const tri_field *F, tri_matrix A)
{
    tri_coeff *entries = tri_scratch(F, A.rows * A.columns);
    tri_matrix_transpose(F, entries, A.rows, A);
    return (tri_matrix){entries, A.columns, A.rows, A.rows};
}

/* In scratch: a cube of side A.rows, with each line along each axis multiplied by A in turn. */
static const tri_coeff *along_axes(const tri_field *F, const tri_coeff *cube, size_t axes,
                                   tri_matrix A)
{
    const size_t from = A.rows, to = A.columns;
    const tri_matrix left = transposed(F, A);
    size_t outer = power(from, axes - 1);
    tri_coeff *next = tri_scratch(F, outer * to);
    tri_matrix_mul(F, next, to, (tri_matrix){cube, outer, from, from}, A);
    for (size_t axis = 1, inner = to; axis < axes; axis++, inner *= to) {
        cube = next;
        outer /= from;
        next = tri_scratch(F, outer * to * inner);
        for (size_t i = 0; i < outer; i++)
            tri_matrix_mul(F, tri_at(F, next, i * to * inner), inner, left,
                           (tri_matrix){tri_at(F, cube, i * from * inner), from, inner, inner});
    }
    return next;
}

/* The place of point j in the table. */
static size_t cell_of(const tri_field *F, const tri_coeff *in, tri_multipoint shape, size_t j)
{
    size_t cell = 0;
    for (size_t i = shape.variables; i--;)
        cell = cell * F->p + tri_get(F, in, i * shape.points + j);
    return cell;
}

static void by_table(const tri_field *F, tri_coeff *out, const tri_coeff *in, tri_multipoint shape)
{
    TRI_SCOPE(F->ctx);
    const tri_coeff *coefficients = tri_at(F, in, shape.variables * shape.points);
    const tri_coeff *table =
        along_axes(F, coefficients, shape.variables, vandermonde(F, shape.length));
    for (size_t j = 0; j < shape.points; j++)
        tri_set(F, out, j, tri_get(F, table, cell_of(F, in, shape, j)));
}

static void by_table_transposed(const tri_field *F, tri_coeff *out, const tri_coeff *in,
                                tri_multipoint shape)
{
    TRI_SCOPE(F->ctx);
    const tri_coeff *weights = tri_at(F, in, shape.variables * shape.points);
    const size_t cells = power(F->p, shape.variables);
    tri_coeff *table = tri_scratch(F, cells);
    tri_vec_zero(F, table, cells);
    for (size_t j = 0; j < shape.points; j++) {
        const size_t cell = cell_of(F, in, shape, j);
        tri_set(F, table, cell, tri_add(F, tri_get(F, table, cell), tri_get(F, weights, j)));
    }
    const tri_matrix V = transposed(F, vandermonde(F, shape.length));
    tri_vec_copy(F, out, along_axes(F, table, shape.variables, V), shape.terms);
}

static void evaluate_modulo(const tri_field *Q, tri_coeff *out, const tri_coeff *in,
                            const void *shape)
{
    tri_multipoint_evaluate(Q, out, in, *(const tri_multipoint *)shape);
}

void tri_multipoint_evaluate(const tri_field *F, tri_coeff *out, const tri_coeff *in,
                             tri_multipoint shape)
{
    const tri_prime_run primes = tri_multipoint_primes(shape, F->p);
    if (!primes.count) {
        (shape.transposed ? by_table_transposed : by_table)(F, out, in, shape);
        return;
    }
    shape.rounds--;
    const size_t outputs = shape.transposed ? shape.terms : shape.points;
    const size_t inputs = (shape.variables + 1) * shape.points + shape.terms - outputs;
    tri_through_primes(F, out, in, (tri_integer_map){evaluate_modulo, &shape, inputs, outputs},
                       primes);
}
