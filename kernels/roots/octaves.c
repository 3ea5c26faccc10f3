#include "roots/octaves.h"

#include <stdlib.h>

#include "core/parallel.h"
#include "roots/descartes.h"
#include "roots/pellet.h"

enum {
    AT_ONCE_DEGREE =
        200,           /* up to here, one quadratic change of basis costs less than the octaves */
    SPLIT_DEGREE = 64, /* from here on the top octave, where most terms matter, is two tasks */
    AT_ONCE_WORK = 20, /* for core/parallel.h: for each pair of coefficients */
    OCTAVE_WORK = 2000 /* and for each coefficient */
};

typedef struct {
    const fmpz_poly_struct *f;
    tri_root_list *found;
    bool done;
} polynomial;

/* The interval [low, low + 1] 2^-scale. */
typedef struct {
    const polynomial *of;
    slong low, scale;
} task;

static void try_at_once(tri_ctx *worker, size_t index, void *polynomials)
{
    polynomial *P = (polynomial *)polynomials + index;
    P->done = tri_descartes_at_once(worker, P->found, P->f);
}

/* Appends the octaves with first <= e < end that may hold a root to `count` tasks, and returns the
 * new count. With out = NULL they are only counted. */
static size_t list_octaves(task *out, size_t count, const polynomial *P, slong first, slong end)
{
    if (tri_pellet_excludes(P->f, (double)-end, (double)-first))
        return count;
    if (end - first > 1) {
        /* Most roots lie near 1, so the first part is the shorter. */
        const slong middle = FLINT_MIN(2 * first + 1, (first + end) / 2);
        return list_octaves(out, list_octaves(out, count, P, first, middle), P, middle, end);
    }
    const slong split = !first && P->f->length > SPLIT_DEGREE;
    for (slong low = 1 << split; low < 2 << split; low++, count++)
        if (out)
            out[count] = (task){P, low, end + split};
    return count;
}

/* By Cauchy's bound, no root is smaller than 1 / (1 + the largest coefficient). */
static size_t list_tasks(task *out, const polynomial *polynomials, size_t n)
{
    size_t count = 0;
    for (const polynomial *P = polynomials; P < polynomials + n; P++)
        if (!P->done)
            count = list_octaves(out, count, P, 0,
                                 (slong)tri_integers_bits(P->f->coeffs, (size_t)P->f->length) + 1);
    return count;
}

/* The intervals nearest to 1 cost most, so they start first. */
static int highest_first(const void *first, const void *second)
{
    const task *a = first, *b = second;
    return a->low != b->low ? (int)(b->low - a->low)
                            : (a->scale > b->scale) - (a->scale < b->scale);
}

static void run_task(tri_ctx *worker, size_t index, void *tasks)
{
    const task *T = (task *)tasks + index;
    tri_descartes(worker, T->of->found, T->of->f, T->low, T->scale);
}

void tri_roots_below_one(tri_ctx *ctx, tri_root_list *const *found, const fmpz_poly_struct *f,
                         size_t n)
{
    TRI_SCOPE(ctx);
    const size_t length = (size_t)f->length;
    polynomial *polynomials = TRI_NEW(&ctx->scratch, polynomial, n);
    for (size_t i = 0; i < n; i++)
        polynomials[i] = (polynomial){f + i, found[i], false};
    if (length <= AT_ONCE_DEGREE + 1)
        tri_parallel_for_work(ctx, n, n * length * length * AT_ONCE_WORK, try_at_once, polynomials);

    const size_t count = list_tasks(NULL, polynomials, n);
    task *tasks = TRI_NEW(&ctx->scratch, task, count);
    list_tasks(tasks, polynomials, n);
    qsort(tasks, count, sizeof *tasks, highest_first);
    tri_parallel_for_work(ctx, count, count * length * OCTAVE_WORK, run_task, tasks);
}
