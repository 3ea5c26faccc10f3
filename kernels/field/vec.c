#include "field/vec.h"

void tri_vec_from_words(const tri_field *F, tri_coeff *out, const uint64_t *words, size_t n)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, words[i] < F->p ? words[i] : tri_reduce(F, words[i]));
}

void tri_vec_to_words(const tri_field *F, uint64_t *words, const tri_coeff *a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        words[i] = tri_get(F, a, i);
}

void tri_vec_random(const tri_field *F, tri_coeff *out, size_t n, tri_random *random)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, tri_random_below(random, F->p));
}
