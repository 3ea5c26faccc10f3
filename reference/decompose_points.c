/* The definition, on a list of points: split them by the sizes of their fibres under each
 * projection, from the longest to the shortest, and interpolate. */

#include "reference/decompose.h"

#include <stdlib.h>
#include <string.h>

/* Its coordinates in the new order, then the inverse of the element or else 0. */
typedef struct {
    uint64_t x[REF_MAX_VARIABLES], inverse;
} point;

typedef struct {
    ref_sink sink;
    uint64_t p;
    size_t n, degrees[REF_MAX_VARIABLES];
} setting;

static void interpolate(const setting *s, const point *V, size_t count)
{
    uint64_t *one = ref_zeros((s->n + 2) * count), *inverse = one + count, *X = inverse + count;
    for (size_t k = 0; k < count; k++) {
        one[k] = 1;
        inverse[k] = V[k].inverse;
        for (size_t i = 0; i < s->n; i++)
            X[i * count + k] = V[k].x[i];
    }
    ref_emit_set(s->sink, (ref_algebra){.p = s->p, .dim = count}, one, X, s->n, s->degrees,
                 V->inverse ? inverse : NULL);
    free(one);
}

/* Under the projection on `level` coordinates, each fibre has `above` points. */
static void split(setting *s, const point *V, size_t count, size_t level, size_t above)
{
    if (!level) {
        interpolate(s, V, count);
        return;
    }
    uint64_t *fibre = ref_zeros(count);
    for (size_t a = 0; a < count; a++)
        for (size_t b = 0; b < count; b++)
            fibre[a] += !memcmp(V[a].x, V[b].x, (level - 1) * sizeof(uint64_t));
    point *part = ref_allocate(count, sizeof(point));
    for (size_t size = above; size <= count; size += above) {
        size_t found = 0;
        for (size_t a = 0; a < count; a++)
            if (fibre[a] == size)
                part[found++] = V[a];
        s->degrees[level - 1] = size / above;
        if (found)
            split(s, part, found, level - 1, size);
    }
    free(part);
    free(fibre);
}

size_t ref_total_degree(ref_set_problem q)
{
    size_t total = 0;
    for (size_t i = 0; i < q.plus + q.minus; i++)
        total += ref_tower_dim(q.sets[i]);
    return total;
}

void ref_decompose_points(ref_sink sink, ref_set_problem q, const uint64_t *points)
{
    setting s = {.sink = sink, .p = q.sets->p, .n = q.sets->variables};
    const size_t all = ref_total_degree(q);
    q.minus = 0;
    const size_t wanted = ref_total_degree(q);

    point *V[2] = {ref_allocate(all, sizeof(point)), ref_allocate(all, sizeof(point))};
    size_t count[2] = {0, 0};
    for (size_t a = 0; a < wanted; a++) {
        const uint64_t *x = points + a * s.n;
        bool again = false; /* later in the union, or among those removed */
        for (size_t b = a + 1; b < all; b++)
            again |= !memcmp(x, points + b * s.n, s.n * sizeof *x);
        if (again)
            continue;
        const uint64_t value =
            q.element ? ref_box_evaluate(s.p, s.n, q.element, q.sets->degrees, x) : 0;
        point *next = &V[value != 0][count[value != 0]++];
        next->inverse = value ? ref_inv(s.p, value) : 0;
        for (size_t i = 0; i < s.n; i++)
            next->x[i] = x[q.order[i]];
    }
    for (size_t k = 0; k < 2; k++) {
        split(&s, V[k], count[k], s.n, 1);
        free(V[k]);
    }
}
