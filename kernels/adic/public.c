#include "adic/padic.h"
#include "adic/tower.h"

static tri_digits digits_at(const uint64_t *a, size_t degree, size_t precision)
{
    return (tri_digits){(uint64_t *)a, degree, precision, degree};
}

tri_status tri_padic_mulmod(uint64_t *product, const uint64_t *a, const uint64_t *b,
                            const uint64_t *tail, size_t degree, size_t precision,
                            const tri_field *field)
{
    tri_ctx *ctx = field->ctx;
    TRI_ENTER(ctx);
    if (!degree || !precision)
        return tri_fail(ctx, TRI_BAD_INPUT, "the degree and the precision must be at least 1");
    if (degree > TRI_MAX_LENGTH / precision)
        return tri_fail(ctx, TRI_TOO_LARGE, "a polynomial has more than 2^28 digits");
    for (size_t i = 0; i < degree * precision; i++)
        if (a[i] >= field->p || b[i] >= field->p || tail[i] >= field->p)
            return tri_fail(ctx, TRI_BAD_INPUT,
                            "digit %zu of a coefficient of x^%zu is not below p", i / degree,
                            i % degree);

    uint64_t *result = TRI_NEW(&ctx->scratch, uint64_t, degree * precision);
    const tri_digits u = digits_at(tail, degree, precision);
    const tri_adic *R = tri_padic_make(&ctx->scratch, field, precision);
    tri_adic_tower_mul(tri_adic_tower_make(&ctx->scratch, R, (tri_adic_set){u, u}, 0),
                       digits_at(result, degree, precision), digits_at(a, degree, precision),
                       digits_at(b, degree, precision));
    memcpy(product, result, degree * precision * sizeof *result);
    return TRI_OK;
}
