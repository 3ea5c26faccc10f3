/* The choice of a plan. More variables mean fewer points and smaller primes, but a table of more
 * dimensions. A further round of primes shrinks the tables, but there are more of them. There are
 * few plans, so we estimate the cost of each. */

#include "compose/kedlaya_umans.h"

#include <math.h>

/* Rough costs, in steps of a matrix product: of an entry of such a product, beyond its steps; of a
 * word that goes to another field; of a new field; and of a point, at each level of a tree. */
enum { ENTRY_COST = 10, WORD_COST = 25, FIELD_COST = 30000, TREE_COST = 200 };

/* The words for each point that products and divisions of the size of the tree's root take. */
enum { WORDS_AT_ROOT = 24 };

typedef struct {
    double cost, bytes;
} price;

static double word_bytes(uint64_t p)
{
    return p >> 30 ? 8 : 4;
}

/* The cubes that lead from d^m to q^m entries; the last but one is also packed. */
static price table_price(tri_multipoint shape, uint64_t p)
{
    const double d = (double)shape.length, q = (double)p;
    double entries = (double)shape.terms, all = 0;
    for (size_t axis = 0; axis < shape.variables; axis++)
        all += entries *= q / d;
    return (price){all * (d + ENTRY_COST), word_bytes(p) * (all + entries * d / q + 4 * d * q)};
}

/* A round of primes, given the price at the largest. On average, q^m is 1 / (m + 1) of that. */
static price round_price(tri_multipoint shape, tri_prime_run primes, price largest, double share)
{
    const double words = (double)(shape.variables + 2) * (double)shape.points + (double)shape.terms;
    return (price){(double)primes.count * (share * largest.cost + WORD_COST * words + FIELD_COST),
                   largest.bytes + word_bytes(primes.last) * words +
                       16 * (double)tri_max(shape.points, shape.terms)};
}

static price evaluation_price(tri_multipoint shape, uint64_t p)
{
    const tri_prime_run primes = tri_multipoint_primes(shape, p);
    if (!primes.count)
        return table_price(shape, p);
    shape.rounds--;
    const bool last = !tri_multipoint_primes(shape, primes.last).count;
    return round_price(shape, primes, evaluation_price(shape, primes.last),
                       last ? 1 / (double)(shape.variables + 1) : 1);
}

/* With the tree of the points, which serves m evaluations and an interpolation. */
static price total_price(tri_multipoint shape, uint64_t p)
{
    const double N = (double)shape.points, m = (double)shape.variables, levels = log2(N + 1);
    const price evaluation = evaluation_price(shape, p);
    const double row = word_bytes(p) * N;
    return (price){evaluation.cost + TREE_COST * (m + 3) * N * levels,
                   row * (m + 2 + levels) + fmax(evaluation.bytes, row * WORDS_AT_ROOT)};
}

tri_ku_plan tri_ku_plan_with(tri_ku_task task, size_t variables, unsigned rounds)
{
    tri_multipoint shape = {variables, 1, .rounds = rounds, .transposed = task.transposed};
    do {
        shape.terms = ++shape.length;
        for (size_t i = 1; i < variables; i++)
            shape.terms *= shape.length;
    } while (shape.terms < task.terms);
    const size_t degree = tri_multipoint_degree(shape);
    shape.points = degree * (task.degree - 1) + 1;

    /* Over Z, the coefficients of each G_i sum to at most n (p - 1). */
    tri_prime_run hosts = {0};
    if (task.p < shape.points) {
        const double most = (double)(task.p - 1);
        hosts =
            tri_prime_run_for(shape.points, log2((double)shape.terms * most) +
                                                (double)degree * log2((double)task.degree * most));
    }
    price total = total_price(shape, hosts.count ? hosts.last : task.p);
    if (hosts.count)
        total = round_price(shape, hosts, total, 1);
    return (tri_ku_plan){task, shape, hosts, total.cost, total.bytes};
}

bool tri_ku_plan_is_better(const tri_ku_plan *a, const tri_ku_plan *b)
{
    return tri_ku_plan_fits(a) == tri_ku_plan_fits(b) ? a->cost < b->cost : tri_ku_plan_fits(a);
}

tri_ku_plan tri_ku_plan_best(tri_ku_task task, unsigned least_rounds)
{
    tri_ku_plan best = {.cost = INFINITY};
    for (size_t m = 2; m <= tri_max(2, tri_ceil_log2(task.terms)); m++)
        for (unsigned rounds = least_rounds; rounds <= tri_max(least_rounds, TRI_KU_MOST_ROUNDS);
             rounds++) {
            const tri_ku_plan plan = tri_ku_plan_with(task, m, rounds);
            if (tri_ku_plan_is_better(&plan, &best))
                best = plan;
        }
    return best;
}
