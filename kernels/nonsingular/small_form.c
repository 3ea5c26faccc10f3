#include "nonsingular/small_form.h"

#include "nonsingular/direct.h"
#include "tower/quotient_ring.h"

tri_shape tri_shape_of(tri_arena *home, tri_bisets sets)
{
    tri_bidegree *set = TRI_NEW(home, tri_bidegree, sets.count);
    size_t entries = 0;
    for (size_t i = 0; i < sets.count; i++) {
        set[i] = (tri_bidegree){sets.set[i].V.nx, sets.set[i].V.ny - 1};
        entries += set[i].m * (set[i].n + 1);
    }
    return (tri_shape){sets.count, set, entries};
}

tri_shape tri_shape_keep(tri_arena *home, tri_shape shape)
{
    tri_bidegree *set = TRI_NEW(home, tri_bidegree, shape.count);
    for (size_t i = 0; i < shape.count; i++)
        set[i] = shape.set[i];
    return (tri_shape){shape.count, set, shape.entries};
}

static size_t points(tri_shape shape)
{
    size_t count = 0;
    for (size_t i = 0; i < shape.count; i++)
        count += shape.set[i].m * shape.set[i].n;
    return count;
}

static int compare(size_t a, size_t b)
{
    return (a > b) - (a < b);
}

/* There is an entry for each point, and one for each value of x. */
int tri_shape_compare(tri_shape a, tri_shape b)
{
    int order = compare(points(a), points(b));
    order = order ? order : compare(a.entries, b.entries);
    order = order ? order : compare(a.count, b.count);
    for (size_t i = 0; !order && i < a.count; i++)
        order = a.set[i].n == b.set[i].n ? compare(a.set[i].m, b.set[i].m)
                                         : compare(a.set[i].n, b.set[i].n);
    return order;
}

bool tri_shape_is_generic(tri_shape shape, const tri_curves *curves)
{
    return shape.count == 1 && shape.set->m == tri_curves_bezout(curves);
}

/* In the scratch memory. */
static tri_coeff *vector_of(const tri_field *F, tri_bisets sets)
{
    tri_coeff *image = tri_scratch(F, tri_shape_of(&F->ctx->scratch, sets).entries), *next = image;
    for (const tri_biset *set = sets.set; set < sets.set + sets.count; set++) {
        TRI_SCOPE(F->ctx);
        const size_t m = set->V.nx;
        const tri_tower *T = tri_quotient_ring(F, set->U);
        const tri_span derivative = tri_span_derivative(F, set->U);
        tri_coeff *factor = tri_scratch(F, m);
        tri_vec_resize(F, factor, m, derivative.at, derivative.length);

        tri_vec_copy(F, next, set->U.at, m);
        for (size_t j = 0; j + 1 < set->V.ny; j++)
            tri_tower_mulmod(T, tri_tower_at(T, next, j + 1), tri_tower_at(T, set->V.at, j),
                             factor);
        next = tri_tower_at(T, next, set->V.ny);
    }
    return image;
}

/* Over Q, N s_1 = U' s_0 modulo U, where S_1 = s_1 y + s_0. If R keeps its degree modulo p, then U
 * and N have images (bivariate/generic_shape.h) and the relation holds for them, be U squarefree or
 * not. */
static bool solve_generic(const tri_field *F, tri_bisets *sets, tri_bipoly f, tri_bipoly g,
                          size_t m)
{
    if (!tri_bipoly_trim(F, f).ny || !tri_bipoly_trim(F, g).ny)
        return false;
    const tri_elimination E = tri_eliminate(F, f, g);
    return E.R.length == m + 1 &&
           tri_bisets_add_monic(F, sets, tri_span_monic(F, E.R), E.S).length == 1;
}

tri_prime_form tri_small_form_of(const tri_field *F, tri_bipoly f, tri_bipoly g, size_t generic)
{
    tri_bisets sets = tri_bisets_make(F, 1);
    if (!generic || !solve_generic(F, &sets, f, g, generic))
        sets = tri_nonsingular_direct(F, f, g);
    return (tri_prime_form){tri_shape_of(&F->ctx->scratch, sets), vector_of(F, sets)};
}

tri_prime_form tri_small_form_modulo(const tri_field *F, const tri_curves *curves, tri_shape shown)
{
    return tri_small_form_of(F, tri_integer_bipoly_mod(F, curves->f),
                             tri_integer_bipoly_mod(F, curves->g),
                             tri_shape_is_generic(shown, curves) ? shown.set->m : 0);
}
