/* The transposed product is the transposed Rem, then a middle product.
 *
 * The first *extends* a form l to all monomials of an unreduced element. Then (b . l)(m) is the sum
 * of b_k l(m k) over the monomials k, which Kronecker's substitution finds in the product of the
 * extended form with b written backwards.
 *
 * To extend, see l as the forms l_i = l(X_n^i ...) on the tower below. They satisfy the recurrence
 * T_n: with L = l_0 + ... + l_(d-1) Y^(d-1), the next ones are -S (Rev(T_n) . L div Y^d). */

#include "tower/transposed.h"

#include "field/matrix.h"
#include "field/vec.h"

/* A lower level, which extends many forms at a time, uses a matrix of up to this many entries. */
enum { LARGEST_MATRIX = 1 << 13 };

typedef struct extension {
    const tri_tower *T;
    tri_packed_matrix matrix; /* if it has rows; otherwise the rest */
    const struct extension *below;
    tri_stored_factor modulus, inverse;
} extension;

/* The inverse of tri_tower_spread, which drops what lies between the rows. */
static void gather(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const tri_field *F = T->F;
    if (T->dim == 1) {
        tri_vec_copy(F, out, a, count);
        return;
    }
    const size_t rows = T->dim / T->row;
    for (size_t i = 0; i < count; i++)
        for (size_t r = 0; r < rows; r++, out = tri_at(F, out, T->row))
            tri_vec_copy(F, out, tri_at(F, a, i * T->unreduced + T->row_starts[r]), T->row);
}

/* In scratch: the tri_tower_spread_length coefficients of a spread row, from last to first. */
static const tri_coeff *backwards(const tri_tower *T, const tri_coeff *b, size_t count)
{
    const size_t length = tri_tower_spread_length(T, count);
    tri_coeff *reversed = tri_scratch(T->F, length);
    TRI_SCOPE(T->F->ctx);
    tri_coeff *spread = tri_scratch(T->F, count * T->unreduced);
    tri_tower_spread(T, spread, b, count);
    tri_vec_reverse(T->F, reversed, spread, length);
    return reversed;
}

/* Prepares the coefficients from, ..., from + count - 1 of Rev(b) . L, where b is a row of nb
 * elements and L one of `forms` extended forms. */
static tri_stored_factor store_action(tri_arena *home, const tri_tower *T, size_t from,
                                      size_t count, size_t forms, const tri_coeff *b, size_t nb)
{
    TRI_SCOPE_BESIDE(home);
    const size_t u = T->unreduced;
    return tri_store_factor(home, T->F, from * u + u / 2, tri_tower_spread_length(T, count),
                            forms * u, backwards(T, b, nb), tri_tower_spread_length(T, nb));
}

static void act(const tri_tower *T, const tri_stored_factor *action, tri_coeff *out, size_t count,
                const tri_coeff *extended)
{
    TRI_SCOPE(T->F->ctx);
    tri_coeff *product = tri_scratch(T->F, action->count);
    tri_mul_stored(action, product, extended);
    gather(T, out, product, count);
}

/* Column i is the normal form of monomial i. */
static tri_packed_matrix transposed_rem_matrix(tri_arena *home, const tri_tower *T)
{
    TRI_SCOPE_BESIDE(home);
    const tri_field *F = T->F;
    const size_t u = T->unreduced;
    tri_coeff *square = tri_scratch(F, u * u), *rows = tri_scratch(F, u * T->dim);
    tri_vec_zero(F, square, u * u);
    for (size_t i = 0; i < u; i++)
        tri_set(F, square, i * u + i, 1);
    tri_tower_rem(T, rows, square, u);
    tri_matrix_transpose(F, square, u, (tri_matrix){rows, u, T->dim, T->dim});
    return tri_matrix_pack(home, F, (tri_matrix){square, T->dim, u, u});
}

static const extension *extension_make(tri_arena *home, const tri_tower *T, bool lower)
{
    while (T->dim > 1 && T->degree == 1)
        T = T->below;
    extension *E = TRI_NEW(home, extension, 1);
    *E = (extension){.T = T};
    if (T->dim == 1)
        return E;
    if (lower && T->unreduced * T->dim <= LARGEST_MATRIX) {
        E->matrix = transposed_rem_matrix(home, T);
        return E;
    }
    TRI_SCOPE_BESIDE(home);
    const tri_tower *below = T->below;
    const size_t d = T->degree;
    E->below = extension_make(home, below, true);
    E->modulus = store_action(home, below, d - 1, d - 1, d, T->tail, d);

    tri_coeff *S = tri_scratch(T->F, T->dim);
    tri_tower_reverse(below, S, tri_tower_modulus_inverse(&T->F->ctx->scratch, T, d - 1), d - 1);
    tri_vec_neg(T->F, S, S, T->dim - below->dim);
    E->inverse = store_action(home, below, 0, d - 1, d - 1, S, d - 1);
    return E;
}

/* The transposed Rem, for a row of forms. */
static void extend(const extension *E, tri_coeff *out, const tri_coeff *forms, size_t count)
{
    const tri_tower *T = E->T, *below = T->below;
    const tri_field *F = T->F;
    if (T->dim == 1) {
        tri_vec_copy(F, out, forms, count);
        return;
    }
    if (E->matrix.rows) {
        tri_matrix_mul_packed(F, out, T->unreduced, (tri_matrix){forms, count, T->dim, T->dim},
                              &E->matrix, NULL);
        return;
    }
    TRI_SCOPE(F->ctx);
    const size_t d = T->degree;
    tri_coeff *next = tri_scratch(F, T->dim);
    for (size_t i = 0; i < count; i++) {
        tri_coeff *low = tri_at(F, out, i * T->unreduced);
        tri_coeff *high = tri_at(F, low, d * below->unreduced);
        extend(E->below, low, tri_tower_at(T, forms, i), d);
        act(below, &E->modulus, next, d - 1, low);
        extend(E->below, high, next, d - 1);
        act(below, &E->inverse, next, d - 1, high);
        extend(E->below, high, next, d - 1);
    }
}

void tri_tower_mulmod_transposed_row(const tri_tower *T, tri_coeff *out, const tri_coeff *b,
                                     size_t count, const tri_coeff *form)
{
    TRI_ASSERT(count >= 1);
    const tri_field *F = T->F;
    TRI_SCOPE(F->ctx);
    tri_coeff *extended = tri_scratch(F, T->unreduced), *reversed = tri_scratch(F, count * T->dim);
    extend(extension_make(&F->ctx->scratch, T, false), extended, form, 1);
    tri_tower_reverse(T, reversed, b, count);
    const tri_stored_factor action =
        store_action(&F->ctx->scratch, T, 0, count, 1, reversed, count);
    act(T, &action, out, count, extended);
}

void tri_tower_mulmod_transposed(const tri_tower *T, tri_coeff *out, const tri_coeff *b,
                                 const tri_coeff *form)
{
    tri_tower_mulmod_transposed_row(T, out, b, 1, form);
}

struct tri_transposer {
    const tri_tower *T;
    const extension *extension;
    tri_plan plan;
    tri_spectrum *form, **element;
};

tri_transposer *tri_transposer_make(tri_arena *home, const tri_tower *T, const tri_coeff *b,
                                    size_t count)
{
    const size_t u = T->unreduced, length = tri_tower_spread_length(T, 1);
    tri_transposer *transposer = TRI_NEW(home, tri_transposer, 1);
    transposer->T = T;
    transposer->extension = extension_make(home, T, false);
    transposer->plan = tri_plan_slice(T->F, u + length - 1, u / 2, length, T->dim);
    transposer->form = tri_spectrum_new(home, &transposer->plan);
    transposer->element = TRI_NEW(home, tri_spectrum *, count);
    for (size_t i = 0; i < count; i++) {
        transposer->element[i] = tri_spectrum_new(home, &transposer->plan);
        TRI_SCOPE(T->F->ctx);
        tri_forward(&transposer->plan, transposer->element[i],
                    backwards(T, tri_tower_at(T, b, i), 1), length);
    }
    return transposer;
}

void tri_transposer_load(tri_transposer *transposer, const tri_coeff *form)
{
    const tri_tower *T = transposer->T;
    TRI_SCOPE(T->F->ctx);
    tri_coeff *extended = tri_scratch(T->F, T->unreduced);
    extend(transposer->extension, extended, form, 1);
    tri_forward(&transposer->plan, transposer->form, extended, T->unreduced);
}

void tri_transposer_apply(const tri_transposer *transposer, tri_coeff *out, size_t i)
{
    const tri_tower *T = transposer->T;
    const tri_plan *plan = &transposer->plan;
    TRI_SCOPE(T->F->ctx);
    const size_t length = tri_tower_spread_length(T, 1);
    tri_spectrum *product = tri_spectrum_new(&T->F->ctx->scratch, plan);
    tri_coeff *spread = tri_scratch(T->F, length);
    tri_spectrum_mul(plan, product, transposer->form, transposer->element[i]);
    tri_inverse(plan, spread, T->unreduced / 2, length, product);
    gather(T, out, spread, 1);
}
