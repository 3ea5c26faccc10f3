/* The search through all p + 1 linear forms, for points that were found without one. */

#include "poly/squarefree.h"
#include "solve/small_field/small_field.h"
#include "tower/quotient_ring.h"

/* The functions on a component, with x and y end to end. */
typedef struct {
    const tri_tower *T;
    tri_coeff *coordinates;
} algebra;

static algebra algebra_of(const tri_field *F, tri_points P)
{
    const size_t n = P.U.length - 1;
    const algebra A = {tri_quotient_ring(F, P.U), tri_scratch(F, 2 * n)};
    const tri_span *values = tri_points_values(F, P);
    for (size_t i = 0; i < 2; i++)
        tri_vec_resize(F, tri_at(F, A.coordinates, i * n), n, values[i].at, values[i].length);
    return A;
}

/* If the form separates, rewrites the points with one component for each multiplicity. */
static bool try_form(tri_arena *home, const tri_field *F, tri_components *points,
                     const algebra *algebras, const int64_t form[2])
{
    TRI_SCOPE(F->ctx);
    const size_t count = points->count;
    tri_points *parts = TRI_NEW(&F->ctx->scratch, tri_points, count);
    for (size_t k = 0; k < count; k++) {
        const algebra A = algebras[k];
        tri_coeff *t = tri_scratch(F, A.T->dim);
        tri_vec_scale(F, t, A.coordinates, (uint64_t)form[0], A.T->dim);
        tri_vec_addmul(F, t, tri_tower_at(A.T, A.coordinates, 1), (uint64_t)form[1], A.T->dim);
        parts[k] = tri_points_of_tower(A.T, points->at[k].multiplicity, t, A.coordinates, 2);

        /* We test for a repeated value of the form whenever the number of components has doubled,
         * so that a bad form is dropped early. */
        const bool looks = k + 1 == count || !(k & (k + 1));
        if (!tri_is_squarefree(F, looks ? tri_points_union(F, parts, k + 1).U : parts[k].U))
            return false;
    }

    points->count = 0;
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && parts[end].multiplicity == parts[start].multiplicity)
            end++;
        points->at[points->count++] =
            tri_points_keep(home, F, tri_points_union(F, parts + start, end - start));
    }
    return true;
}

/* The forms are x + a y, and last y. Each pair of points rules out one of them, so this ends within
 * their number of pairs. */
void tri_adopt_form(int64_t form[2], tri_arena *home, const tri_field *F, tri_components *points)
{
    TRI_SCOPE(F->ctx);
    algebra *algebras = TRI_NEW(&F->ctx->scratch, algebra, points->count);
    for (size_t k = 0; k < points->count; k++)
        algebras[k] = algebra_of(F, points->at[k]);
    for (uint64_t a = 0; a <= F->p; a++) {
        form[0] = a < F->p;
        form[1] = a < F->p ? (int64_t)a : 1;
        if (try_form(home, F, points, algebras, form))
            return;
    }
    form[0] = form[1] = 0;
}
