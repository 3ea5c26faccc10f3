#include "bivariate/bipoly.h"

#include "poly/mul.h"

static tri_coeff *row_of(const tri_field *F, tri_bipoly f, size_t j)
{
    return tri_at(F, f.at, j * f.nx);
}

static tri_bipoly zeros(const tri_field *F, size_t nx, size_t ny)
{
    tri_coeff *at = tri_scratch(F, nx * ny);
    tri_vec_zero(F, at, nx * ny);
    return (tri_bipoly){at, nx, ny};
}

size_t tri_bipoly_degree(const tri_field *F, tri_bipoly f)
{
    size_t degree = 0;
    for (size_t j = 0; j < f.ny; j++) {
        const size_t length = tri_bipoly_row(F, f, j).length;
        if (length)
            degree = tri_max(degree, length - 1 + j);
    }
    return degree;
}

tri_bipoly tri_bipoly_resize(const tri_field *F, tri_bipoly f, size_t nx)
{
    const tri_bipoly out = {tri_scratch(F, nx * f.ny), nx, f.ny};
    for (size_t j = 0; j < f.ny; j++)
        tri_vec_resize(F, row_of(F, out, j), nx, row_of(F, f, j), f.nx);
    return out;
}

static tri_bipoly difference(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    const tri_bipoly out = zeros(F, tri_max(f.nx, g.nx), tri_max(f.ny, g.ny));
    for (size_t j = 0; j < f.ny; j++)
        tri_vec_copy(F, row_of(F, out, j), row_of(F, f, j), f.nx);
    for (size_t j = 0; j < g.ny; j++)
        tri_vec_sub(F, row_of(F, out, j), row_of(F, out, j), row_of(F, g, j), g.nx);
    return out;
}

/* By Kronecker's substitution. */
tri_bipoly tri_bipoly_mul(const tri_tower *K, tri_bipoly f, tri_bipoly g)
{
    const tri_field *F = K->F;
    const size_t width = tri_product_length(f.nx / K->dim, g.nx / K->dim);
    const tri_bipoly out = zeros(F, width * K->dim, tri_product_length(f.ny, g.ny));
    TRI_SCOPE(F->ctx);
    const tri_span a = tri_tower_span_of(K, tri_bipoly_resize(F, f, out.nx).at, width * f.ny);
    const tri_span b = tri_tower_span_of(K, tri_bipoly_resize(F, g, out.nx).at, width * g.ny);
    const tri_span product = tri_tower_span_mul(K, a, b);
    tri_vec_copy(F, row_of(F, out, 0), product.at, product.length * K->dim);
    return out;
}

static tri_bipoly dx(const tri_tower *K, tri_bipoly f)
{
    const tri_bipoly out = zeros(K->F, f.nx ? f.nx - K->dim : 0, f.ny);
    for (size_t j = 0; j < f.ny; j++) {
        TRI_SCOPE(K->F->ctx);
        const tri_span row = tri_tower_span_derivative(K, tri_bipoly_row_over(K, f, j));
        tri_vec_copy(K->F, row_of(K->F, out, j), row.at, row.length * K->dim);
    }
    return out;
}

tri_bipoly tri_bipoly_dy(const tri_field *F, tri_bipoly f)
{
    const tri_bipoly out = zeros(F, f.nx, f.ny ? f.ny - 1 : 0);
    for (size_t j = 1; j < f.ny; j++)
        tri_vec_scale(F, row_of(F, out, j - 1), row_of(F, f, j), tri_reduce(F, j), f.nx);
    return out;
}

tri_bipoly tri_bipoly_jacobian(const tri_tower *K, tri_bipoly f, tri_bipoly g)
{
    return difference(K->F, tri_bipoly_mul(K, dx(K, f), tri_bipoly_dy(K->F, g)),
                      tri_bipoly_mul(K, tri_bipoly_dy(K->F, f), dx(K, g)));
}

tri_bipoly tri_bipoly_mod(const tri_tower *T, tri_bipoly f)
{
    const tri_bipoly out = {tri_scratch(T->F, T->dim * f.ny), T->dim, f.ny};
    for (size_t j = 0; j < f.ny; j++)
        tri_ring_element(T, row_of(T->F, out, j), tri_bipoly_row_over(T->below, f, j));
    return tri_bipoly_trim(T->F, out);
}
