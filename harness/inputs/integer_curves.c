/* A curve is held as a polynomial in x, with y = x^(d+1); no product passes the total degree d. */

#include "harness/inputs/integer_curves.h"

typedef struct {
    tri_arena *home;
    tri_random *random;
    size_t d, bits;
    size_t tdegree, spacing;
} maker;

/* Bounds on the degrees. The curve is a polynomial in y^step, and has one term in `rarity`. */
typedef struct {
    size_t total, in_x, in_y, step, rarity;
} support;

static size_t up_to(const maker *M, size_t most)
{
    return tri_random_below(M->random, most + 1);
}

static fmpz_poly_struct *draw(const maker *M, support s)
{
    fmpz_poly_struct *f = tri_integer_polys(M->home, 1);
    fmpz *c = tri_integers(M->home, 2), *sum = c + 1;
    ulong *limbs = TRI_NEW(M->home, ulong, M->bits / 64 + 1);
    for (size_t j = 0; j <= s.in_y; j += s.step)
        for (size_t i = 0; i <= s.in_x && i + j <= s.total; i++) {
            fmpz_zero(sum);
            for (size_t power = 0; power <= M->tdegree; power++) {
                for (size_t k = 0; k <= M->bits / 64; k++)
                    limbs[k] = tri_random_word(M->random);
                fmpz_set_ui_array(c, limbs, (slong)(M->bits / 64 + 1));
                fmpz_fdiv_r_2exp(c, c, M->bits);
                if (up_to(M, 1))
                    fmpz_neg(c, c);
                fmpz_mul_2exp(sum, sum, M->spacing);
                if (!up_to(M, s.rarity - 1))
                    fmpz_add(sum, sum, c);
            }
            fmpz_poly_set_coeff_fmpz(f, (slong)(i + (M->d + 1) * j), sum);
        }
    return f;
}

static fmpz_poly_struct *dense(const maker *M, size_t d)
{
    return draw(M, (support){d, d, d, 1, 1});
}

static fmpz_poly_struct *sparse(const maker *M, size_t d)
{
    const size_t in_x = up_to(M, 5) ? d : 0, in_y = up_to(M, 2) ? d : up_to(M, d);
    return draw(M, (support){d, in_x, in_y, 1, 1 + up_to(M, d)});
}

static fmpz_poly_struct *times(fmpz_poly_struct *a, const fmpz_poly_struct *b)
{
    fmpz_poly_mul(a, a, b);
    return a;
}

static fmpz_poly_struct *plus(fmpz_poly_struct *a, const fmpz_poly_struct *b)
{
    fmpz_poly_add(a, a, b);
    return a;
}

static fmpz_poly_struct *lines(const maker *M)
{
    fmpz_poly_struct *f = dense(M, 1);
    for (size_t i = 1; i < M->d; i++)
        times(f, dense(M, 1));
    return f;
}

/* The leading coefficient in y is a multiple of `line`. */
static fmpz_poly_struct *with_asymptote(const maker *M, const fmpz_poly_struct *line)
{
    const size_t k = up_to(M, M->d - 1), rest = M->d - 1 - k;
    fmpz_poly_struct *top = times(draw(M, (support){rest, rest, 0, 1, 1}), line);
    fmpz_poly_shift_left(top, top, (slong)(k * (M->d + 1)));
    return k ? plus(top, draw(M, (support){M->d, M->d, k - 1, 1, 1})) : top;
}

static fmpz_poly_struct *derivative_in_y(const maker *M, const fmpz_poly_struct *f)
{
    const slong nx = (slong)M->d + 1;
    fmpz_poly_struct *g = tri_integer_polys(M->home, 1);
    fmpz_poly_shift_right(g, f, nx);
    for (slong k = 0; k < g->length; k++)
        fmpz_mul_si(g->coeffs + k, g->coeffs + k, k / nx + 1);
    return g;
}

static void draw_pair(const maker *M, curves_family family, fmpz_poly_struct *pair[2])
{
    const size_t d = M->d;
    const fmpz_poly_struct *shared[2];
    switch (d ? family : FAMILY_DENSE) {
    case FAMILY_MASKED:
        for (int i = 0; i < 2; i++)
            shared[i] =
                dense(&(maker){M->home, M->random, d, 2, tri_min(M->tdegree, 1), M->spacing}, d);
        for (int i = 0; i < 2; i++) {
            pair[i] = times(dense(M, 0), shared[0]);
            plus(pair[i], times(dense(M, 0), shared[1]));
        }
        break;
    case FAMILY_ASYMPTOTES:
        shared[0] = draw(M, (support){1, 1, 0, 1, 1});
        for (int i = 0; i < 2; i++)
            pair[i] = with_asymptote(M, shared[0]);
        break;
    case FAMILY_STACKED:
        for (size_t i = 0, step = 2 + up_to(M, 1); i < 2; i++)
            pair[i] = draw(M, (support){d, d, d, step, 1});
        break;
    case FAMILY_SINGULAR:
        pair[0] = dense(M, d / 2);
        times(pair[0], dense(M, d - d / 2));
        pair[1] = derivative_in_y(M, pair[0]);
        break;
    case FAMILY_COMMON:
        shared[0] = sparse(M, (d + 2) / 3);
        for (int i = 0; i < 2; i++)
            pair[i] = times(dense(M, d - (d + 2) / 3), shared[0]);
        break;
    default:
        for (int i = 0; i < 2; i++)
            pair[i] = d && family == FAMILY_LINES ? lines(M)
                      : family == FAMILY_SPARSE   ? sparse(M, d)
                                                  : dense(M, d);
    }
}

tri_curves integer_curves_in_t(tri_arena *home, tri_random *random, curves_family family, size_t d,
                               size_t bits, size_t tdegree, size_t *spacing)
{
    /* The sum of the sizes of the coefficients at most multiplies in a product. */
    const size_t factor_bits = bits + 2 + tri_bit_length((d + 1) * (d + 1) * (tdegree + 1));
    *spacing = (family == FAMILY_LINES ? d + 1 : 2) * factor_bits + tri_bit_length(d) + 2;
    fmpz_poly_struct *pair[2];
    draw_pair(&(maker){home, random, d, bits, tdegree, *spacing}, family, pair);
    const size_t size = (d + 1) * (d + 1);
    fmpz *at = tri_integers(home, 2 * size);
    for (size_t i = 0; i < 2; i++)
        _fmpz_vec_set(at + i * size, pair[i]->coeffs, pair[i]->length);
    return (tri_curves){{at, d + 1, d + 1}, {at + size, d + 1, d + 1}};
}

tri_curves integer_curves_generate(tri_arena *home, tri_random *random, curves_family family,
                                   size_t d, size_t bits)
{
    return integer_curves_in_t(home, random, family, d, bits, 0, &(size_t){0});
}
