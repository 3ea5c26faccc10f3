/* Let A have the dimension D. The linear forms a -> u(U(t) a) vanish on the kernel of U(t), whose
 * dimension is at least deg U. We start from a few such forms, and multiply them by the variables.
 * If that gives D - deg U independent ones, they are all, and so they are the forms on A / ker
 * U(t). If moreover U(t) is a unit there, A is the product of that quotient and deg U simple
 * points. */

#include "groebner/residual.h"

#include "groebner/echelon.h"
#include "poly/gcd.h"

/* The rows of the echelon form are linear forms, with the staircase in reverse. So their pivots are
 * the least independent monomials, which are the staircase of the quotient. */
typedef struct {
    const tri_field *F;
    const tri_route *route;
    tri_coeff *pool;
    tri_echelon forms;
} dual_space;

static void append_block(dual_space *W, const tri_coeff *block, size_t count)
{
    const tri_field field = *W->F, *F = &field;
    const size_t D = W->forms.columns;
    for (size_t i = 0; i < count; i++)
        for (size_t b = 0; b < D; b++)
            tri_set(F, tri_echelon_row(F, &W->forms, W->forms.rank + i), D - 1 - b,
                    tri_get(F, block, b * F->lanes + i));
    tri_echelon_extend(W->F, &W->forms, count);
}

/* A vector of random forms times U(t), by Horner's rule. */
static void draw_forms(dual_space *W, tri_span U)
{
    const tri_field *F = W->F;
    TRI_SCOPE(F->ctx);
    const tri_multiplication *T = &W->route->by_form;
    const size_t size = T->degree * F->lanes;
    tri_coeff *drawn = tri_scratch(F, size);
    tri_coeff *sum = tri_multiplication_block(F, T), *product = tri_multiplication_block(F, T);
    tri_vec_random(F, drawn, size, &F->ctx->random);
    tri_vec_copy(F, sum, drawn, size);
    tri_multiplication_set_form(F, W->pool, T, W->route->form);
    for (size_t k = U.length - 1; k--;) {
        tri_checkpoint(F->ctx);
        tri_multiplication_apply(F, product, sum, T, W->pool);
        tri_vec_addmul(F, product, drawn, tri_get(F, U.at, k), size);
        tri_coeff *used = sum;
        sum = product;
        product = used;
    }
    append_block(W, sum, F->lanes);
}

/* The block of up to a vector of forms, from row `first` on, times a variable. It lies in the
 * scratch memory. */
static const tri_coeff *times_variable(const dual_space *W, size_t first, size_t count, size_t v)
{
    const tri_field field = *W->F, *F = &field;
    const tri_multiplication *T = W->route->by_variable + v;
    const size_t D = T->degree;
    tri_coeff *block = tri_multiplication_block(F, T), *product = tri_multiplication_block(F, T);
    for (size_t b = 0; b < D; b++)
        for (size_t i = 0; i < F->lanes; i++)
            tri_set(F, block, b * F->lanes + i,
                    i < count ? tri_get(F, tri_echelon_row(F, &W->forms, first + i), D - 1 - b)
                              : 0);
    tri_set(F, W->pool, TRI_POOL_FORM, 1);
    tri_multiplication_apply(F, product, block, T, W->pool);
    return product;
}

/* Gives up after a few forms in a row that add nothing. */
static bool span_forms(dual_space *W, tri_span U, size_t dimension)
{
    enum { IDLE_FORMS = 8 };
    tri_echelon *E = &W->forms;
    for (size_t done = 0, idle = 0; E->rank < dimension && idle < IDLE_FORMS;) {
        const size_t before = E->rank, count = tri_min(E->rank - done, W->F->lanes);
        if (!count) {
            draw_forms(W, U);
            idle = E->rank == before ? idle + W->F->lanes : 0;
        }
        for (size_t v = 0; count && v < W->route->by_form.variables && E->rank < dimension; v++) {
            TRI_SCOPE(W->F->ctx);
            append_block(W, times_variable(W, done, count, v), count);
        }
        done += count;
    }
    return E->rank == dimension;
}

/* A form is -1 at its pivot, so the negatives of the forms are the coordinates in the quotient. */
static tri_algebra dual_algebra(const dual_space *W)
{
    const tri_field *F = W->F;
    tri_arena *scratch = &F->ctx->scratch;
    const size_t D = W->forms.columns, d = W->forms.rank, n = W->route->by_form.variables;
    uint32_t *kept = TRI_NEW(scratch, uint32_t, d), *place = TRI_NEW(scratch, uint32_t, d);
    for (size_t i = 0; i < d; i++) {
        place[i] = 0;
        for (size_t k = 0; k < d; k++)
            place[i] += W->forms.pivot[k] > W->forms.pivot[i];
        kept[place[i]] = (uint32_t)D - 1 - W->forms.pivot[i];
    }
    const tri_coeff **times = TRI_NEW(scratch, const tri_coeff *, n);
    for (size_t v = 0; v < n; v++) {
        tri_coeff *matrix = tri_scratch(F, d * d);
        times[v] = matrix;
        for (size_t first = 0; first < d; first += F->lanes) {
            TRI_SCOPE(F->ctx);
            const size_t count = tri_min(d - first, F->lanes);
            const tri_coeff *block = times_variable(W, first, count, v);
            for (size_t j = 0; j < d; j++)
                for (size_t i = 0; i < count; i++)
                    tri_set(F, matrix, j * d + place[first + i],
                            tri_neg(F, tri_get(F, block, kept[j] * F->lanes + i)));
        }
    }
    return tri_algebra_on(F, times, kept, d, W->route->presentation->staircase,
                          W->route->by_variable);
}

bool tri_residual_scheme(tri_scheme *rest, const tri_field *F, const tri_route *route,
                         tri_coeff *pool, tri_span U)
{
    const size_t D = route->by_form.degree, dimension = D + 1 - U.length;
    *rest = (tri_scheme){0};
    if (!dimension)
        return true;
    dual_space W = {F, route, pool, tri_echelon_make(F, dimension + F->lanes, D)};
    if (!span_forms(&W, U, dimension))
        return false;
    *rest = tri_scheme_of(dual_algebra(&W));
    const tri_span values =
        tri_algebra_minimal(&rest->reduced, tri_algebra_form(&rest->reduced, route->form), NULL);
    return tri_gcd(F, U, values, TRI_GCD_AUTO).length == 1;
}
