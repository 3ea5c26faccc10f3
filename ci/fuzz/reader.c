/* The reader and the writer of polynomials. The limits are the low ones of text/limits.h, so an
 * input that takes seconds or many megabytes has slipped past one. */

#include "ci/fuzz/target.h"

#include <math.h>

#include "text/number.h"
#include "text/read.h"
#include "text/write.h"

/* The reader's bounds on bits are estimates, which may be out by this factor. */
enum { SLACK = 4 };

static const tri_read_options defaults = {.max_variables = TRI_MAX_RING_VARIABLES};

static char *held(tri_ctx *ctx, char *text)
{
    tri_defer(&ctx->scratch, free, text);
    return text;
}

/* Reads `body` under a header with the variables of R and the characteristic p. */
static tri_status read_under(tri_system *S, tri_ctx *ctx, const tri_ring *R, uint64_t p,
                             const char *body)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    for (size_t i = 0; i < R->variables; i++)
        fprintf(out, "%s%s", i ? "," : "", R->names[i]);
    fprintf(out, "\n%ju\n%s", (uintmax_t)p, body);
    fclose(out);
    return tri_read(S, &ctx->scratch, INPUT, held(ctx, text), size, defaults);
}

static bool equal(const tri_ring *R, const tri_sparse *a, const tri_sparse *b)
{
    return R->p ? nmod_mpoly_equal(a->modular, b->modular, R->modular)
                : fmpq_mpoly_equal(a->rational, b->rational, R->rational);
}

/* Returns the bits of the largest coefficient. */
static double require_within_limits(tri_ctx *ctx, const tri_ring *R, const tri_sparse *a)
{
    REQUIRE(tri_sparse_length(R, a) <= TRI_MAX_TERMS);
    fmpq *c = tri_fraction_new(&ctx->scratch);
    double bits = 0;
    for (size_t term = 0; term < tri_sparse_length(R, a); term++) {
        uint64_t exponents[TRI_MAX_RING_VARIABLES], room = TRI_MAX_DEGREE;
        tri_sparse_exponents(R, exponents, a, term);
        for (size_t i = 0; i < R->variables; room -= exponents[i++])
            REQUIRE(exponents[i] <= room);
        tri_sparse_coefficient(R, c, a, term);
        REQUIRE(!fmpq_is_zero(c));
        bits = fmax(bits, tri_number_bits(R, c));
    }
    REQUIRE(bits <= SLACK * TRI_MAX_COEFFICIENT_BITS);
    return bits;
}

static void require_round_trip(tri_ctx *ctx, const tri_ring *R, const tri_sparse *a)
{
    TRI_SCOPE(ctx);
    const double bits = SLACK * require_within_limits(ctx, R, a);
    const bool near_limit = bits > TRI_MAX_COEFFICIENT_BITS ||
                            bits * (double)tri_sparse_length(R, a) > TRI_MAX_EXPANDED_BITS;
    tri_system again;
    const tri_status status = read_under(&again, ctx, R, R->p, tri_write(&ctx->scratch, R, a));
    if (status == TRI_TOO_LARGE && near_limit)
        return;
    REQUIRE(status == TRI_OK && again.count == 1 && equal(R, a, again.polys));
}

/* Where FLINT's parser takes the text too, it finds the same polynomial. */
static void require_agreement_with_flint(tri_ctx *ctx, const tri_system *S, const char *text)
{
    const tri_ring *R = S->ring;
    const char *names[TRI_MAX_RING_VARIABLES];
    for (size_t i = 0; i < R->variables; i++)
        names[tri_generator(R, i)] = R->names[i];
    tri_sparse *theirs = tri_sparse_new(&ctx->scratch, R, 1);
    if (!fmpq_mpoly_set_str_pretty(theirs->rational, text, names, R->rational))
        REQUIRE(S->count == 1 && equal(R, S->polys, theirs));
}

/* To read modulo p is to read over Q and reduce, unless the text divides by p. */
static void require_agreement_modulo(tri_ctx *ctx, const tri_system *S, const char *text,
                                     uint64_t p)
{
    tri_system direct, reduced;
    if (read_under(&direct, ctx, S->ring, p, text)) {
        REQUIRE(strstr(tri_ctx_error(ctx), "division by a multiple") ||
                strstr(tri_ctx_error(ctx), "limit"));
        return;
    }
    REQUIRE(direct.count == S->count);
    for (size_t i = 0; i < S->count; i++) {
        const char *written = tri_write(&ctx->scratch, S->ring, S->polys + i);
        const tri_status status = read_under(&reduced, ctx, S->ring, p, written);
        REQUIRE(status == TRI_TOO_LARGE ||
                (status == TRI_OK && equal(direct.ring, direct.polys + i, reduced.polys)));
    }
}

/* Text that no dialect touches: it means the same under a header that lists its unknowns. */
static bool is_plain(const tri_system *S, const char *text, size_t size)
{
    return !S->has_header && !S->warning_count && strlen(text) == size &&
           strspn(text, "xyz0123456789+-*/^()=,. ") == size && !strstr(text, "/*") &&
           !strstr(text, "//") && !strstr(text, "(*") && !strstr(text, "..") && *text != '.';
}

static void examine(tri_ctx *ctx, const uint8_t *bytes, size_t size, const char *text)
{
    tri_system S;
    const tri_status status = tri_read(&S, &ctx->scratch, INPUT, bytes, size, defaults);
    if (status) {
        REQUIRE(status == TRI_BAD_INPUT || status == TRI_TOO_LARGE);
        require_place(tri_ctx_error(ctx), size);
        return;
    }
    REQUIRE(S.count > 0);
    for (size_t i = 0; i < S.warning_count; i++)
        require_place(S.warnings[i], size);
    for (size_t i = 0; i < S.count; i++)
        require_round_trip(ctx, S.ring, S.polys + i);
    if (is_plain(&S, text, size)) {
        require_agreement_with_flint(ctx, &S, text);
        require_agreement_modulo(ctx, &S, text, size % 2 ? 7 : 4611686018427387847);
    }
}
