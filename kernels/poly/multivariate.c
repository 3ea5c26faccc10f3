/* Boxes, the schoolbook product, and Kronecker's substitution. */

#include "poly/multivariate.h"

#include "field/vec.h"
#include "poly/mul.h"

enum { KRONECKER, MULTI_FFT };
TRI_CUTOFF(box_rule, .name = "multivariate-mul", .choices = "kronecker multi-fft",
           .range = {8, 512}, .bands = {4, 128},
           .fallback = "[0] kronecker [4] kronecker 128 multi-fft",
           .probe = "multivariate-mul/auto/d:{x}x{y}", .stage = 2,
           .summary = "a product in two variables, by the lengths in the first and the second");

/* Walks the rows of a box, which run along X_1, and their places in another. */
typedef struct {
    const tri_box *box;
    size_t index[TRI_MAX_VARIABLES + 1];
} row_walk;

static bool next_row(row_walk *walk)
{
    for (size_t i = 1; i < walk->box->variables; i++) {
        if (++walk->index[i] < walk->box->length[i])
            return true;
        walk->index[i] = 0;
    }
    return false;
}

static size_t row_offset(const row_walk *walk, const tri_box *in)
{
    size_t offset = 0;
    for (size_t i = in->variables; i--;)
        offset = offset * in->length[i] + walk->index[i];
    return offset;
}

static size_t row_length(const tri_box *box)
{
    return box->variables ? box->length[0] : 1;
}

/* Monomials that do not fit are dropped, and new ones are zero. */
static void copy_to_box(const tri_field *F, tri_coeff *out, const tri_box *out_box,
                        const tri_coeff *a, const tri_box *a_box)
{
    tri_box common = {a_box->variables, {0}};
    for (size_t i = 0; i < common.variables; i++)
        common.length[i] = tri_min(out_box->length[i], a_box->length[i]);
    tri_vec_zero(F, out, tri_box_size(out_box));
    row_walk walk = {&common, {0}};
    do
        tri_vec_copy(F, tri_at(F, out, row_offset(&walk, out_box)),
                     tri_at(F, a, row_offset(&walk, a_box)), row_length(&common));
    while (next_row(&walk));
}

void tri_box_mul_plain(const tri_field *F, tri_coeff *out, const tri_coeff *a, const tri_box *a_box,
                       const tri_coeff *b, const tri_box *b_box)
{
    TRI_ASSERT(tri_box_product_apart(F, out, a, a_box, b, b_box));
    TRI_SCOPE(F->ctx);
    const tri_box box = tri_box_product(a_box, b_box);
    tri_coeff *term = tri_scratch(F, row_length(&box));
    tri_vec_zero(F, out, tri_box_size(&box));
    row_walk i = {a_box, {0}}, j = {b_box, {0}};
    do {
        do {
            tri_coeff *row = tri_at(F, out, row_offset(&i, &box) + row_offset(&j, &box));
            tri_mul_plain(F, term, tri_at(F, a, row_offset(&i, a_box)), row_length(a_box),
                          tri_at(F, b, row_offset(&j, b_box)), row_length(b_box));
            tri_vec_add(F, row, row, term, row_length(&box));
        } while (next_row(&j));
    } while (next_row(&i));
}

/* a in the box of the product, as a polynomial in one variable; returns its length. */
static size_t substitute(const tri_field *F, tri_coeff **out, const tri_box *box,
                         const tri_coeff *a, const tri_box *a_box)
{
    tri_box wide = *box;
    row_walk last = {a_box, {0}};
    for (size_t i = 0; i < box->variables; i++)
        last.index[i] = a_box->length[i] - 1;
    if (box->variables)
        wide.length[box->variables - 1] = a_box->length[box->variables - 1];
    *out = tri_scratch(F, tri_box_size(&wide));
    copy_to_box(F, *out, &wide, a, a_box);
    return row_offset(&last, box) + 1;
}

/* In the box of the product, the index of a monomial is additive. */
void tri_box_mul_kronecker(const tri_field *F, tri_coeff *out, const tri_coeff *a,
                           const tri_box *a_box, const tri_coeff *b, const tri_box *b_box)
{
    TRI_ASSERT(tri_box_product_apart(F, out, a, a_box, b, b_box));
    TRI_SCOPE(F->ctx);
    const tri_box box = tri_box_product(a_box, b_box);
    tri_coeff *x, *y;
    size_t nx = substitute(F, &x, &box, a, a_box), ny = substitute(F, &y, &box, b, b_box);
    tri_mul_auto(F, out, x, nx, y, ny);
}

void tri_box_mul(const tri_field *F, tri_coeff *out, const tri_coeff *a, const tri_box *a_box,
                 const tri_coeff *b, const tri_box *b_box)
{
    /* Narrow words that go through wide primes would take too much scratch in two dimensions. */
    if (a_box->variables == 2 && F->kind != TRI_KIND_ANY30 &&
        tri_choose(F, &box_rule, (a_box->length[0] + b_box->length[0]) / 2,
                   (a_box->length[1] + b_box->length[1]) / 2) == MULTI_FFT)
        tri_box_mul_multi_fft(F, out, a, a_box, b, b_box);
    else
        tri_box_mul_kronecker(F, out, a, a_box, b, b_box);
}
