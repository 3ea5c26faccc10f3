#include "adic/normal_form.h"
#include "adic/padic.h"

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

/* A polynomial of rows by columns coefficients, whose sizes and digits are checked. */
static tri_digits checked_digits(const tri_field *F, const char *name, const uint64_t *a,
                                 size_t columns, size_t rows, size_t precision)
{
    tri_ctx *ctx = F->ctx;
    if (!columns || !rows || !precision)
        tri_throw(ctx,
                  tri_fail(ctx, TRI_BAD_INPUT, "the sizes and the precision must be at least 1"));
    if (columns > TRI_MAX_LENGTH / precision / rows)
        tri_throw(ctx, tri_fail(ctx, TRI_TOO_LARGE, "%s has more than 2^28 digits", name));
    for (size_t i = 0; i < columns * rows * precision; i++)
        if (a[i] >= F->p)
            tri_throw(ctx, tri_fail(ctx, TRI_BAD_INPUT, "word %zu of %s is not below p", i, name));
    return digits_at(a, columns * rows, precision);
}

tri_status tri_padic_normal_form(uint64_t *form, const uint64_t *f, size_t nx, size_t ny,
                                 const uint64_t *u, const uint64_t *v, size_t m, size_t n,
                                 size_t precision, const tri_field *field)
{
    tri_ctx *ctx = field->ctx;
    TRI_ENTER(ctx);
    const tri_digits plus = checked_digits(field, "f", f, nx, ny, precision);
    const tri_digits v_digits = checked_digits(field, "v", v, m, n, precision);
    const tri_adic_set set = {checked_digits(field, "u", u, m, 1, precision), v_digits};
    const tri_adic_bipoly poly = {tri_digits_trim(plus), tri_digits_window(plus, 0, 0), nx};
    const tri_digits result = tri_digits_zero(&ctx->scratch, m * n, precision);
    const tri_adic *R = tri_padic_make(&ctx->scratch, field, precision);
    tri_normal_forms(&set, 1, &(tri_normal_batch){R, 1, &poly, &result}, 1);
    tri_digits_set(digits_at(form, m * n, precision), result);
    return TRI_OK;
}
