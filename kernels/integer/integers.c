#include "integer/integers.h"

#include "field/vec.h"

/* Defines `name`, which holds n objects of one of FLINT's types. */
#define DEFINE_HOLDER(name, type, prefix)                                                          \
    typedef struct {                                                                               \
        size_t n;                                                                                  \
        type at[];                                                                                 \
    } prefix##_row;                                                                                \
                                                                                                   \
    static void prefix##_row_clear(void *object)                                                   \
    {                                                                                              \
        prefix##_row *row = object;                                                                \
        for (size_t i = 0; i < row->n; i++)                                                        \
            prefix##_clear(row->at + i);                                                           \
    }                                                                                              \
                                                                                                   \
    __typeof__(type) *name(tri_arena *home, size_t n)                                              \
    {                                                                                              \
        prefix##_row *row = tri_alloc(home, n + 1, sizeof(type));                                  \
        row->n = n;                                                                                \
        for (size_t i = 0; i < n; i++)                                                             \
            prefix##_init(row->at + i);                                                            \
        tri_defer(home, prefix##_row_clear, row);                                                  \
        return row->at;                                                                            \
    }

DEFINE_HOLDER(tri_integers, fmpz, fmpz)
DEFINE_HOLDER(tri_rationals, fmpq, fmpq)
DEFINE_HOLDER(tri_integer_polys, fmpz_poly_struct, fmpz_poly)
DEFINE_HOLDER(tri_rational_polys, fmpq_poly_struct, fmpq_poly)

static inline uint64_t residue(const tri_field *F, const fmpz *a)
{
    if (COEFF_IS_MPZ(*a))
        return fmpz_fdiv_ui(a, F->p);
    uint64_t size = (uint64_t)FLINT_ABS(*a);
    if (size >= F->p)
        size = tri_reduce(F, size);
    return *a < 0 ? tri_neg(F, size) : size;
}

uint64_t tri_integer_mod(const tri_field *F, const fmpz_t a)
{
    return residue(F, a);
}

void tri_integers_mod(const tri_field *F, tri_coeff *out, const fmpz *a, size_t n)
{
    for (size_t i = 0; i < n; i++)
        tri_set(F, out, i, residue(F, a + i));
}

tri_span tri_integer_poly_mod(const tri_field *F, const fmpz_poly_t a)
{
    tri_coeff *at = tri_scratch(F, (size_t)a->length);
    tri_integers_mod(F, at, a->coeffs, (size_t)a->length);
    return tri_span_of(F, at, (size_t)a->length);
}

void tri_integer_poly_of_span(fmpz_poly_t out, const tri_field *F, tri_span a)
{
    fmpz_poly_zero(out);
    for (size_t i = a.length; i--;)
        fmpz_poly_set_coeff_ui(out, (slong)i, tri_get(F, a.at, i));
}

void tri_set_quotient(fmpq_poly_t out, const fmpz *numerators, size_t n, const fmpz_t divisor)
{
    fmpq_poly_fit_length(out, (slong)n);
    _fmpz_vec_set(out->coeffs, numerators, (slong)n);
    _fmpq_poly_set_length(out, (slong)n);
    fmpz_set(out->den, divisor);
    fmpq_poly_canonicalise(out);
}

tri_fractions tri_fractions_make(tri_arena *home, size_t n)
{
    fmpz *all = tri_integers(home, n + 1);
    fmpz_one(all + n);
    return (tri_fractions){all, all + n, n};
}

void tri_fractions_cancel(tri_fractions a)
{
    fmpz_t common;
    fmpz_init_set(common, a.denominator);
    for (size_t i = 0; i < a.n && !fmpz_is_one(common); i++)
        fmpz_gcd(common, common, a.numerators + i);
    if (!fmpz_is_one(common)) {
        _fmpz_vec_scalar_divexact_fmpz(a.numerators, a.numerators, (slong)a.n, common);
        fmpz_divexact(a.denominator, a.denominator, common);
    }
    fmpz_clear(common);
}

bool tri_fractions_mod(const tri_field *F, tri_coeff *out, tri_fractions a)
{
    const uint64_t denominator = residue(F, a.denominator);
    if (!denominator)
        return false;
    tri_integers_mod(F, out, a.numerators, a.n);
    if (denominator != 1)
        tri_vec_scale(F, out, out, tri_inv(F, denominator), a.n);
    return true;
}
