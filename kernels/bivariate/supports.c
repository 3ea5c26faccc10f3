#include "bivariate/supports.h"

#include "core/flint_compat.h"

#include <flint/ulong_extras.h>

/* Heights on a Newton polygon are kept in fixed point. Rounding can only raise the bound, and by
 * far less than 1. */
enum { FRACTION_BITS = 24 };

/* The upper side of the Newton polygon: the least concave function of j that is at least the degree
 * of row j, rounded up. A zero row counts as a constant. */
static int64_t *upper_hull(const tri_field *F, tri_bipoly f)
{
    int64_t *height = TRI_NEW(&F->ctx->scratch, int64_t, f.ny);
    int64_t *vertex = TRI_NEW(&F->ctx->scratch, int64_t, f.ny), count = 0;
    for (int64_t j = 0; j < (int64_t)f.ny; j++) {
        height[j] = (int64_t)tri_max(tri_bipoly_row(F, f, (size_t)j).length, 1) - 1;
        for (; count > 1; count--) {
            const int64_t a = vertex[count - 2], b = vertex[count - 1];
            if ((height[b] - height[a]) * (j - a) > (height[j] - height[a]) * (b - a))
                break;
        }
        vertex[count++] = j;
    }
    for (size_t j = 0; j < f.ny; j++)
        height[j] <<= FRACTION_BITS;
    for (int64_t i = 1; i < count; i++) {
        const int64_t a = vertex[i - 1], b = vertex[i];
        for (int64_t j = a + 1; j < b; j++)
            height[j] = height[a] + (height[b] - height[a]) * (j - a) / (b - a) + 1;
    }
    return height;
}

/* Let A and B be the upper hulls of f and g, and C(c) the largest A(i) + B(j) with i + j = c. In
 * the column y^c of Sylvester's matrix, the row y^j f has a degree of at most C(c) - B(j), and the
 * row y^i g of at most C(c) - A(i). A term of a determinant takes each row and each column once, so
 * these bounds add up. For the resultant the sum is the mixed area of the two polygons. */
size_t tri_subresultant_degree_bound(const tri_field *F, size_t from, size_t to, tri_bipoly f,
                                     tri_bipoly g)
{
    TRI_SCOPE(F->ctx);
    const size_t p = f.ny - 1, q = g.ny - 1;
    const int64_t *A = upper_hull(F, f), *B = upper_hull(F, g);

    int64_t *C = TRI_NEW(&F->ctx->scratch, int64_t, p + q + 1), sum = 0, bound = 0;
    memset(C, 0, (p + q + 1) * sizeof *C);
    for (size_t i = 0; i <= p; i++)
        for (size_t j = 0; j <= q; j++)
            C[i + j] = FLINT_MAX(C[i + j], A[i] + B[j]);
    for (size_t c = 0; c < p + q; c++)
        sum += C[c] - (c < p ? A[c] : B[c - p]);

    /* S_k lacks the last k rows of f and of g, the last k columns, and all but one of the first
     * k + 1 columns. */
    for (int64_t k = 0, kept = 0; k < (int64_t)to; k++) {
        kept = FLINT_MAX(kept, C[k]);
        sum -= C[k];
        if (k >= (int64_t)from)
            bound = FLINT_MAX(bound, sum + kept);
        sum += A[p - k - 1] + B[q - k - 1] - C[p + q - k - 1];
    }
    return (size_t)(bound >> FRACTION_BITS);
}

tri_strides tri_common_strides(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    tri_strides S = {0, 0};
    for (size_t j = 0; j < f.ny + g.ny && (S.x != 1 || S.y != 1); j++) {
        const size_t index = j < f.ny ? j : j - f.ny;
        const tri_span row = tri_bipoly_row(F, j < f.ny ? f : g, index);
        if (row.length)
            S.y = n_gcd(S.y, index);
        for (size_t i = 1; i < row.length && S.x != 1; i++)
            if (tri_get(F, row.at, i))
                S.x = n_gcd(S.x, i);
    }
    return (tri_strides){tri_max(S.x, 1), tri_max(S.y, 1)};
}

tri_bipoly tri_bipoly_deflate(const tri_field *F, tri_bipoly f, tri_strides strides)
{
    if (strides.x == 1 && strides.y == 1)
        return f;
    const size_t nx = tri_ceil_div(f.nx, strides.x), ny = tri_ceil_div(f.ny, strides.y);
    tri_coeff *at = tri_scratch(F, nx * ny);
    for (size_t j = 0; j < ny; j++)
        for (size_t i = 0; i < nx; i++)
            tri_set(F, at, i + nx * j, tri_get(F, f.at, i * strides.x + f.nx * j * strides.y));
    return (tri_bipoly){at, nx, ny};
}

tri_bipoly tri_bipoly_inflate(const tri_field *F, tri_bipoly f, size_t k)
{
    if (k == 1 || !f.nx)
        return f;
    const size_t nx = (f.nx - 1) * k + 1;
    tri_coeff *at = tri_scratch(F, nx * f.ny);
    tri_vec_zero(F, at, nx * f.ny);
    for (size_t j = 0; j < f.ny; j++)
        for (size_t i = 0; i < f.nx; i++)
            tri_set(F, at, i * k + nx * j, tri_get(F, f.at, i + f.nx * j));
    return (tri_bipoly){at, nx, f.ny};
}

/* The sum of the g_(first + j) u^j v^(count - 1 - j) for j < count, by halves. A half without terms
 * costs nothing. */
static tri_span homogeneous_value(const tri_field *F, tri_bipoly g, size_t first, size_t count,
                                  tri_span u, tri_span v)
{
    if (count == 1)
        return tri_bipoly_row(F, g, first);
    const size_t half = count / 2;
    tri_span low = homogeneous_value(F, g, first, half, u, v);
    tri_span high = homogeneous_value(F, g, first + half, count - half, u, v);
    if (low.length)
        low = tri_span_mul(F, low, tri_span_pow(F, v, count - half));
    if (high.length)
        high = tri_span_mul(F, high, tri_span_pow(F, u, half));
    return tri_span_add(F, low, high);
}

/* For f = v y - u and g of degree n, it is v^n g(u / v). */
tri_span tri_resultant_with_linear(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    const tri_span u = tri_span_scale(F, tri_bipoly_row(F, f, 0), F->p - 1);
    return homogeneous_value(F, g, 0, g.ny, u, tri_bipoly_row(F, f, 1));
}
