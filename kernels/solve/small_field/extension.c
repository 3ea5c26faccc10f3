#include "solve/small_field/extension.h"

static void clear_nmod_poly(void *a)
{
    nmod_poly_clear(a);
}

static nmod_poly_struct *flint_poly(const tri_field *F, tri_span a)
{
    nmod_poly_struct *out = TRI_NEW(&F->ctx->scratch, nmod_poly_struct, 1);
    nmod_poly_init(out, F->p);
    tri_defer(&F->ctx->scratch, clear_nmod_poly, out);
    for (size_t i = a.length; i--;)
        nmod_poly_set_coeff_ui(out, (slong)i, tri_get(F, a.at, i));
    return out;
}

/* n coefficients. */
static void from_flint(const tri_field *F, tri_coeff *out, size_t n, const nmod_poly_t a)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, nmod_poly_get_coeff_ui(a, (slong)i));
}

static void clear_extension(void *K)
{
    fq_nmod_ctx_clear(((tri_extension *)K)->ctx);
}

const tri_extension *tri_extension_make(const tri_field *F, tri_span modulus)
{
    tri_extension *K = TRI_NEW(&F->ctx->scratch, tri_extension, 1);
    K->F = F;
    fq_nmod_ctx_init_modulus(K->ctx, flint_poly(F, modulus), "t");
    tri_defer(&F->ctx->scratch, clear_extension, K);
    return K;
}

fq_nmod_struct *tri_extension_element(const tri_extension *K, tri_span a)
{
    nmod_poly_struct *element = flint_poly(K->F, a);
    nmod_poly_rem(element, element, K->ctx->modulus);
    return element;
}

typedef struct {
    const tri_extension *K;
    size_t n;
    fq_nmod_poly_struct *polys;
} poly_row;

static void clear_polys(void *held)
{
    const poly_row *row = held;
    for (size_t i = 0; i < row->n; i++)
        fq_nmod_poly_clear(row->polys + i, row->K->ctx);
}

fq_nmod_poly_struct *tri_extension_polys(const tri_extension *K, size_t n)
{
    tri_arena *scratch = &K->F->ctx->scratch;
    poly_row *row = TRI_NEW(scratch, poly_row, 1);
    *row = (poly_row){K, n, TRI_NEW(scratch, fq_nmod_poly_struct, n)};
    for (size_t i = 0; i < n; i++)
        fq_nmod_poly_init(row->polys + i, K->ctx);
    tri_defer(scratch, clear_polys, row);
    return row->polys;
}

/* Where K has few elements for the degree of a, trying them all is far quicker than splitting a at
 * random. Moves the linear factors from a to `found`. */
static void take_roots(const tri_extension *K, fq_nmod_poly_factor_t found, fq_nmod_poly_t a)
{
    enum { ELEMENTS_FOR_A_ROOT = 8 };
    const uint64_t p = K->F->p, most = ELEMENTS_FOR_A_ROOT * (uint64_t)a->length;
    uint64_t size = 1;
    for (slong i = fq_nmod_ctx_degree(K->ctx); i--; size *= p)
        if (p > most / size)
            return;

    fq_nmod_poly_struct *linear = tri_extension_polys(K, 1);
    fq_nmod_struct *c = tri_extension_element(K, (tri_span){0});
    fq_nmod_struct *value = tri_extension_element(K, (tri_span){0});
    fq_nmod_poly_gen(linear, K->ctx);
    for (uint64_t index = 0; index < size && a->length > 1; index++) {
        fq_nmod_zero(c, K->ctx);
        for (uint64_t digits = index, i = 0; digits; digits /= p)
            nmod_poly_set_coeff_ui(c, (slong)i++, digits % p);
        fq_nmod_poly_evaluate_fq_nmod(value, a, c, K->ctx);
        if (!fq_nmod_is_zero(value, K->ctx))
            continue;
        fq_nmod_neg(c, c, K->ctx);
        fq_nmod_poly_set_coeff(linear, 0, c, K->ctx);
        fq_nmod_poly_factor_insert(found, linear, (slong)fq_nmod_poly_remove(a, linear, K->ctx),
                                   K->ctx);
    }
}

size_t tri_extension_factors(const tri_extension *K, tri_bipoly **factors, tri_bipoly a)
{
    const tri_field *F = K->F;
    const size_t m = (size_t)fq_nmod_ctx_degree(K->ctx);
    *factors = TRI_NEW(&F->ctx->scratch, tri_bipoly, a.ny);
    tri_coeff *room = tri_scratch(F, 2 * a.ny * m);
    fq_nmod_poly_struct *whole = tri_extension_polys(K, 1);
    for (size_t j = a.ny; j--;)
        fq_nmod_poly_set_coeff(whole, (slong)j, tri_extension_element(K, tri_bipoly_row(F, a, j)),
                               K->ctx);
    fq_nmod_struct *lead = tri_extension_element(K, (tri_span){room, 0});

    fq_nmod_poly_factor_t found, others;
    fq_nmod_poly_factor_init(found, K->ctx);
    fq_nmod_poly_factor_init(others, K->ctx);
    take_roots(K, found, whole);
    if (whole->length > 1)
        fq_nmod_poly_factor(others, lead, whole, K->ctx);
    fq_nmod_poly_factor_concat(found, others, K->ctx);
    fq_nmod_poly_factor_clear(others, K->ctx);
    const size_t count = (size_t)found->num;
    for (size_t i = 0; i < count; i++) {
        (*factors)[i] = (tri_bipoly){room, m, (size_t)found->poly[i].length};
        for (slong j = 0; j < found->poly[i].length; j++, room = tri_at(F, room, m))
            from_flint(F, room, m, found->poly[i].coeffs + j);
    }
    fq_nmod_poly_factor_clear(found, K->ctx);
    return count;
}
