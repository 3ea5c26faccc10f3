/* Between the polynomials of a system over F_p and dense arrays of words. */

#include <inttypes.h>
#include <string.h>

#include "api/system.h"

/* The product of the first n bounds. */
static size_t box_size(const tri_ring *R, const size_t *bounds, size_t n)
{
    if (!R->p)
        tri_throw(R->ctx, tri_fail(R->ctx, TRI_BAD_INPUT, "words need a prime characteristic"));
    size_t size = 1;
    for (size_t i = 0; i < n; size *= bounds[i++]) {
        if (!bounds[i])
            tri_throw(R->ctx, tri_fail(R->ctx, TRI_BAD_INPUT, "the bound of %s is 0", R->names[i]));
        if (bounds[i] > TRI_MAX_LENGTH / size)
            tri_throw(R->ctx, tri_fail(R->ctx, TRI_TOO_LARGE,
                                       "the product of the bounds is past the limit of 2^28"));
    }
    return size;
}

tri_status tri_system_get_words(uint64_t *words, const tri_system *system, size_t k,
                                const size_t *bounds)
{
    const tri_ring *R = system->ring;
    TRI_ENTER(R->ctx);
    const tri_sparse *a = tri_system_at(system, k);
    const size_t size = box_size(R, bounds, R->variables);
    uint64_t exponents[TRI_MAX_UNKNOWNS];
    tri_sparse_degrees(R, exponents, a);
    for (size_t i = 0; i < R->variables; i++)
        if (exponents[i] >= bounds[i])
            tri_system_refuse(system, k, TRI_BAD_INPUT,
                              "the degree in %s is %" PRIu64 ", and must be below %zu", R->names[i],
                              exponents[i], bounds[i]);

    memset(words, 0, size * sizeof *words);
    for (size_t term = 0; term < tri_sparse_length(R, a); term++) {
        tri_sparse_exponents(R, exponents, a, term);
        size_t index = 0;
        for (size_t i = R->variables; i--;)
            index = index * bounds[i] + exponents[i];
        words[index] = a->modular->coeffs[term];
    }
    return TRI_OK;
}

tri_status tri_system_append_words(tri_system *system, const uint64_t *words, size_t length,
                                   const size_t *bounds)
{
    const tri_ring *R = system->ring;
    TRI_ENTER(R->ctx);
    box_size(R, bounds, R->variables - 1);
    tri_sparse *a = tri_sparse_new(&R->ctx->scratch, R, 1);
    fmpq *c = tri_fraction_new(&R->ctx->scratch);
    for (size_t index = length; index--;) {
        if (!words[index])
            continue;
        uint64_t exponents[TRI_MAX_UNKNOWNS];
        tri_exponents_at(exponents, R->variables, bounds, index);
        fmpq_set_ui(c, words[index] < R->p ? words[index] : words[index] % R->p, 1);
        tri_sparse_push(R, a, c, exponents);
    }
    tri_sparse_sort(R, a);
    tri_system_adopt(system, a);
    return TRI_OK;
}
