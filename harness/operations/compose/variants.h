/* Our variants of `compose` and `project`, which differ only in the kernels that they call. */

#ifndef HARNESS_OPERATIONS_COMPOSE_VARIANTS_H
#define HARNESS_OPERATIONS_COMPOSE_VARIANTS_H

#include "harness/inputs/powers.h"

void powers_prepare(job *j);

void powers_auto(job *j);
void powers_naive(job *j);
void powers_brent_kung(job *j);
void powers_by_decomposition(job *j);
void powers_kedlaya_umans(job *j);

const char *naive_obstacle(const problem *q);
const char *by_decomposition_obstacle(const problem *q);
const char *kedlaya_umans_obstacle(const problem *q);
const char *kedlaya_umans_twice_obstacle(const problem *q);
bool by_decomposition_is_slow(const problem *q);
bool kedlaya_umans_is_slow(const problem *q);

#define POWERS_VARIANT(name, run, ...)                                                             \
    {                                                                                              \
        name, run, .prepare = powers_prepare, __VA_ARGS__                                          \
    }

/* The method is the least number of rounds that Kedlaya and Umans's algorithm allows. */
#define POWERS_VARIANTS                                                                            \
    POWERS_VARIANT("auto", powers_auto, .obstacle = NULL),                                         \
        POWERS_VARIANT("naive", powers_naive, .obstacle = naive_obstacle),                         \
        POWERS_VARIANT("brent-kung", powers_brent_kung, .obstacle = NULL),                         \
        POWERS_VARIANT("by-decomposition", powers_by_decomposition,                                \
                       .obstacle = by_decomposition_obstacle,                                      \
                       .is_slow = by_decomposition_is_slow),                                       \
        POWERS_VARIANT("kedlaya-umans", powers_kedlaya_umans, .method = 1,                         \
                       .obstacle = kedlaya_umans_obstacle, .is_slow = kedlaya_umans_is_slow),      \
        POWERS_VARIANT("kedlaya-umans-twice", powers_kedlaya_umans, .method = 2,                   \
                       .obstacle = kedlaya_umans_twice_obstacle, .is_slow = kedlaya_umans_is_slow)

#endif
