/* For tests of trikern_flint.h: FLINT's objects, which are cleared with the scratch. */

#ifndef TRI_API_TEST_OBJECTS_H
#define TRI_API_TEST_OBJECTS_H

#include "poly/test/objects.h"
#include "trikern_flint.h"

enum { ROOM = 16 };

static const char *names[] = {"x", "y", "z", "w"};

/* Defines TYPE_ring, a ring with ROOM polynomials `at`; TYPE_ring_of; and TYPE_parse. */
#define DEFINE_RING(type, ...)                                                                     \
    typedef struct {                                                                               \
        type##_mpoly_ctx_t ctx;                                                                    \
        type##_mpoly_struct at[ROOM];                                                              \
    } type##_ring;                                                                                 \
                                                                                                   \
    static inline void type##_ring_clear(void *object)                                             \
    {                                                                                              \
        type##_ring *R = object;                                                                   \
        for (size_t i = 0; i < ROOM; i++)                                                          \
            type##_mpoly_clear(R->at + i, R->ctx);                                                 \
        type##_mpoly_ctx_clear(R->ctx);                                                            \
    }                                                                                              \
                                                                                                   \
    static inline type##_ring *type##_ring_of(const tri_field *F, slong n, ordering_t order)       \
    {                                                                                              \
        type##_ring *R = TRI_NEW(&F->ctx->scratch, type##_ring, 1);                                \
        type##_mpoly_ctx_init(R->ctx, __VA_ARGS__);                                                \
        for (size_t i = 0; i < ROOM; i++)                                                          \
            type##_mpoly_init(R->at + i, R->ctx);                                                  \
        tri_defer(&F->ctx->scratch, type##_ring_clear, R);                                         \
        return R;                                                                                  \
    }                                                                                              \
                                                                                                   \
    static inline type##_mpoly_struct *type##_parse(type##_ring *R, size_t i, const char *text)    \
    {                                                                                              \
        assert_int_equal(type##_mpoly_set_str_pretty(R->at + i, text, names, R->ctx), 0);          \
        return R->at + i;                                                                          \
    }

DEFINE_RING(nmod, n, order, F->p)
DEFINE_RING(fmpz, n, order)

static const uint64_t primes[] = {2, 3, 962592769, 1108307720798209, 2305843009213693951};
static const ordering_t orders[] = {ORD_LEX, ORD_DEGLEX, ORD_DEGREVLEX};

/* At most this many terms, with exponent v below bounds[v]. */
static inline void nmod_draw(nmod_ring *R, size_t i, size_t terms, const size_t *bounds,
                             tri_random *random)
{
    nmod_mpoly_zero(R->at + i, R->ctx);
    while (terms--) {
        ulong exponents[COUNT(names)];
        for (slong v = 0; v < R->ctx->minfo->nvars; v++)
            exponents[v] = tri_random_below(random, bounds[v]);
        nmod_mpoly_set_coeff_ui_ui(R->at + i, tri_random_below(random, R->ctx->mod.n), exponents,
                                   R->ctx);
    }
}

#endif
