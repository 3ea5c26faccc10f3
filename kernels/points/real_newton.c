/* A solution x is known to lie near a point m: x_j = m_j (1 + d_j), with |d_j| <= r. A coordinate
 * that is zero is known to be, and drops out. Let the terms of equation i have the values T_k at m,
 * and exponents e_kj. With the row scaled so that the |T_k| add up to at most 1, and e the degree,
 *
 *     0 = f_i + sum_j A_ij d_j + R_i,    f_i = sum_k T_k,    A_ij = sum_k e_kj T_k,
 *
 * and |R_i| <= (e r)^2 if e r <= 1. As in Krawczyk's operator, let Y be a matrix with
 * |I - Y A| <= 1/2 in the maximum norm. Then any step s satisfies
 *
 *     |d - s| <= 2 |Y| (|f + A s| + (e r)^2).
 *
 * So Y may be a rough left inverse in floating point, and s be found in any way. All is relative,
 * so that the sizes of the coordinates do not matter. The solution is known to exist, and surplus
 * equations only give Y more rows to choose from. */

#include "points/real_newton.h"

#include <float.h>
#include <math.h>

#include "roots/local.h"

enum {
    LEAST_GAIN = 24,    /* bits of a step that one product by Y must give */
    LEAST_PROGRESS = 4, /* bits, in one iteration */
    LOST_BITS = 48,     /* at most, between the working precision and the result */
    GUARD_BITS = 16
};

typedef struct {
    uint32_t variable, exponent;
} factor;

typedef struct {
    const fmpz *coefficients;
    size_t length;
    const factor *factors; /* of each term in turn, closed by one with the exponent 0 */
} equation;

struct tri_real_equations {
    size_t variables, count;
    equation *equation;
    size_t *first_power;             /* x_j^k has the place first_power[j] + k - 1 in a table */
    size_t degree, longest, factors; /* the largest degree and length, and the factors in all */
};

static equation list_factors(tri_arena *home, size_t *listed, const tri_ring *R,
                             const tri_sparse *f)
{
    const size_t length = tri_sparse_length(R, f);
    const size_t most = tri_min(R->variables, tri_total_degree(R, f)) + 1;
    factor *const first = TRI_NEW(home, factor, length * most), *next = first;
    for (size_t term = 0; term < length; term++) {
        uint64_t exponents[TRI_MAX_RING_VARIABLES];
        tri_sparse_exponents(R, exponents, f, term);
        for (uint32_t j = 0; j < R->variables; j++)
            if (exponents[j])
                *next++ = (factor){j, (uint32_t)exponents[j]};
        *next++ = (factor){0, 0};
    }
    *listed += (size_t)(next - first);
    return (equation){f->rational->zpoly->coeffs, length, first};
}

const tri_real_equations *tri_real_equations_make(tri_arena *home, const tri_ring *R,
                                                  const tri_sparse *equations, size_t count)
{
    const size_t n = R->variables;
    tri_real_equations *E = TRI_NEW(home, tri_real_equations, 1);
    *E = (tri_real_equations){n, count, TRI_NEW(home, equation, count),
                              .first_power = TRI_NEW(home, size_t, n + 1)};
    uint64_t highest[TRI_MAX_RING_VARIABLES] = {0}, degrees[TRI_MAX_RING_VARIABLES];
    for (size_t i = 0; i < count; i++) {
        E->equation[i] = list_factors(home, &E->factors, R, equations + i);
        E->degree = tri_max(E->degree, tri_total_degree(R, equations + i));
        E->longest = tri_max(E->longest, E->equation[i].length);
        tri_sparse_degrees(R, degrees, equations + i);
        for (size_t j = 0; j < n; j++)
            highest[j] = tri_max(highest[j], degrees[j]);
    }
    E->first_power[0] = 0;
    for (size_t j = 0; j < n; j++)
        E->first_power[j + 1] = E->first_power[j] + tri_max(highest[j], 1);
    return E;
}

size_t tri_real_newton_work(const tri_real_equations *E)
{
    enum { PASSES = 4, FLOPS_PER_PRODUCT = 32 };
    const size_t entries = E->count * E->variables;
    return E->first_power[E->variables] + 2 * E->factors + PASSES * entries +
           entries * (E->count + E->variables) / FLOPS_PER_PRODUCT;
}

/* Numbers mantissa[i] 2^exponent[i]. */
typedef struct {
    fmpz *mantissa;
    slong *exponent;
} floats;

static floats floats_make(tri_arena *home, size_t n)
{
    return (floats){tri_integers(home, n), TRI_NEW(home, slong, n)};
}

/* Its relative error is below 2^(1 - precision). */
static void truncate_float(floats a, size_t i, slong precision)
{
    const slong excess = (slong)fmpz_bits(a.mantissa + i) - precision;
    if (excess <= 0)
        return;
    fmpz_tdiv_q_2exp(a.mantissa + i, a.mantissa + i, (ulong)excess);
    a.exponent[i] += excess;
}

typedef struct {
    tri_ctx *ctx;
    const tri_real_equations *E;
    floats powers, terms;    /* the first powers are the point m */
    size_t *column, columns; /* the coordinates that are not zero */

    slong precision; /* f, A and the step are integers, in units of 2^-precision */
    fmpz *f, *A, *step;

    double *Y;        /* `columns` rows */
    slong norm, gain; /* 2 |Y| <= 2^norm, and |I - Y A| <= 2^-gain */
} iteration;

static void multiply_by_power(const iteration *I, floats a, size_t to, size_t from, size_t power)
{
    fmpz_mul(a.mantissa + to, a.mantissa + from, I->powers.mantissa + power);
    a.exponent[to] = a.exponent[from] + I->powers.exponent[power];
    truncate_float(a, to, I->precision);
}

/* A term has at most e roundings as a product, and one in the unit of its row. So the errors of the
 * T_k add up to at most 4 e + length units. */
static void linearise_row(const iteration *I, size_t i)
{
    const equation f = I->E->equation[i];
    const floats T = I->terms;
    slong top = WORD_MIN / 2;
    const factor *x = f.factors;
    for (size_t k = 0; k < f.length; k++, x++) {
        fmpz_set(T.mantissa + k, f.coefficients + k);
        for (T.exponent[k] = 0; x->exponent; x++)
            multiply_by_power(I, T, k, k, I->E->first_power[x->variable] + x->exponent - 1);
        if (!fmpz_is_zero(T.mantissa + k))
            top = FLINT_MAX(top, (slong)fmpz_bits(T.mantissa + k) + T.exponent[k]);
    }

    const slong unit = top + (slong)tri_bit_length(f.length) - I->precision;
    fmpz *row = I->A + i * I->E->variables;
    fmpz_zero(I->f + i);
    _fmpz_vec_zero(row, (slong)I->E->variables);
    x = f.factors;
    for (size_t k = 0; k < f.length; k++, x++) {
        if (!fmpz_is_zero(T.mantissa + k))
            tri_integer_shift(T.mantissa + k, T.mantissa + k, T.exponent[k] - unit);
        fmpz_add(I->f + i, I->f + i, T.mantissa + k);
        for (; x->exponent; x++)
            fmpz_addmul_ui(row + x->variable, T.mantissa + k, x->exponent);
    }
    for (size_t c = 0; c < I->columns; c++)
        fmpz_swap(row + c, row + I->column[c]);
}

static void linearise(const iteration *I)
{
    const size_t *first = I->E->first_power;
    for (size_t j = 0; j < I->E->variables; j++)
        for (size_t k = first[j] + 1; k < first[j + 1]; k++)
            multiply_by_power(I, I->powers, k, k - 1, first[j]);
    for (size_t i = 0; i < I->E->count; i++, tri_checkpoint(I->ctx))
        linearise_row(I, i);
}

/* a 2^-scale */
static double scaled_double(const fmpz_t a, slong scale)
{
    slong exponent;
    const double mantissa = fmpz_get_d_2exp(&exponent, a);
    return ldexp(mantissa, (int)FLINT_MAX(exponent - scale, -(slong)DBL_MAX_EXP));
}

/* Gauss-Jordan elimination of A beside the identity, with the largest entry of each column for its
 * pivot. The first rows then hold a left inverse. */
static bool eliminate(double **row, size_t rows, size_t columns)
{
    for (size_t c = 0; c < columns; c++) {
        size_t best = c;
        for (size_t i = c + 1; i < rows; i++)
            best = fabs(row[i][c]) > fabs(row[best][c]) ? i : best;
        double *pivot = row[best];
        if (fabs(pivot[c]) < DBL_EPSILON)
            return false;
        row[best] = row[c];
        row[c] = pivot;
        for (size_t k = columns + rows; k-- > c;)
            pivot[k] /= pivot[c];
        for (size_t i = 0; i < rows; i++) {
            const double multiple = i == c ? 0 : row[i][c];
            for (size_t k = c; multiple && k < columns + rows; k++)
                row[i][k] -= multiple * pivot[k];
        }
    }
    return true;
}

/* A row of A adds up to at most e. So rounding A and the product changes a row of I - Y A by less
 * than 2 (rows + 2) e |Y| DBL_EPSILON. */
static bool invert(iteration *I)
{
    tri_arena *scratch = &I->ctx->scratch;
    TRI_SCOPE(I->ctx);
    const size_t rows = I->E->count, n = I->columns;
    double *A = TRI_NEW(scratch, double, rows *n), **row = TRI_NEW(scratch, double *, rows);
    for (size_t i = 0; i < rows; i++) {
        row[i] = TRI_NEW(scratch, double, n + rows);
        for (size_t c = 0; c < n; c++)
            row[i][c] = A[i * n + c] = scaled_double(I->A + i * I->E->variables + c, I->precision);
        for (size_t k = 0; k < rows; k++)
            row[i][n + k] = k == i;
    }
    if (rows < n || !eliminate(row, rows, n))
        return false;

    double norm = 1, defect = 0;
    for (size_t j = 0; j < n; j++) {
        const double *y = memcpy(I->Y + j * rows, row[j] + n, rows * sizeof *y);
        double size = 0, error = 0;
        for (size_t i = 0; i < rows; i++)
            size += fabs(y[i]);
        for (size_t c = 0; c < n; c++) {
            double entry = 0;
            for (size_t i = 0; i < rows; i++)
                entry += y[i] * A[i * n + c];
            error += fabs(entry - (c == j));
        }
        if (!isfinite(size + error))
            return false;
        norm = fmax(norm, size);
        defect = fmax(defect, error);
    }
    defect += 2 * (double)((rows + 2) * I->E->degree) * norm * DBL_EPSILON;
    I->norm = ilogb(norm) + 3;
    I->gain = -ilogb(defect) - 2;
    return I->gain >= LEAST_GAIN;
}

/* out = f + A s 2^shift, for which `kept` bits of A are read. With all of them, it is off by less
 * than one unit. */
static void residual(const iteration *I, fmpz *out, const fmpz *f, const fmpz *s, slong shift,
                     slong kept)
{
    TRI_SCOPE(I->ctx);
    fmpz *entry = tri_integers(&I->ctx->scratch, 2), *sum = entry + 1;
    for (size_t i = 0; i < I->E->count; i++) {
        fmpz_zero(sum);
        for (size_t c = 0; c < I->columns; c++) {
            fmpz_tdiv_q_2exp(entry, I->A + i * I->E->variables + c, (ulong)(I->precision - kept));
            fmpz_addmul(sum, entry, s + c);
        }
        tri_integer_shift(sum, sum, shift - kept);
        fmpz_add(out + i, f + i, sum);
    }
}

/* Finds s with a small f + A s, for an f of about `size` bits. Y gives a short one directly. A long
 * one is made of two halves, the second from the residual of the first. */
static void find_step(const iteration *I, fmpz *s, const fmpz *f, slong size)
{
    TRI_SCOPE(I->ctx);
    const size_t rows = I->E->count;
    if (size <= I->gain) {
        double *value = TRI_NEW(&I->ctx->scratch, double, rows);
        for (size_t i = 0; i < rows; i++)
            value[i] = fmpz_bits(f + i) < DBL_MAX_EXP / 2 ? fmpz_get_d(f + i) : 0;
        for (size_t c = 0; c < I->columns; c++) {
            double sum = 0;
            for (size_t i = 0; i < rows; i++)
                sum -= I->Y[c * rows + i] * value[i];
            fmpz_set_d(s + c, sum);
        }
        return;
    }
    const slong overlap = FLINT_MIN(GUARD_BITS, (slong)tri_bit_length(I->E->degree) + 3);
    const slong low = (size - overlap) / 2;
    fmpz *rest = tri_integers(&I->ctx->scratch, rows + I->columns), *high = rest + rows;
    _fmpz_vec_scalar_tdiv_q_2exp(rest, f, (slong)rows, (ulong)low);
    find_step(I, high, rest, size - low);
    residual(I, rest, f, high, low, FLINT_MIN(I->precision, size + I->norm + GUARD_BITS));
    find_step(I, s, rest, low + overlap);
    for (size_t c = 0; c < I->columns; c++) {
        fmpz_mul_2exp(high + c, high + c, (ulong)low);
        fmpz_add(s + c, s + c, high + c);
    }
}

/* Takes one step from a point with r = 2^-known, and returns the same number for the next. */
static slong iterate(iteration *I, slong known, slong wanted)
{
    const tri_real_equations *E = I->E;
    const slong degree_bits = (slong)tri_bit_length(E->degree);
    const slong P = I->precision = FLINT_MIN(2 * known, wanted + LOST_BITS) + GUARD_BITS;
    if (known < degree_bits + LEAST_PROGRESS)
        return 0;
    linearise(I);
    if (!invert(I))
        return 0;
    find_step(I, I->step, I->f, (slong)tri_integers_bits(I->f, E->count));
    if ((slong)tri_integers_bits(I->step, I->columns) > P - 2)
        return 0;

    /* The residual, the roundings in f and in A d, and R; then a bound on |d - s|, all in bits. */
    residual(I, I->f, I->f, I->step, 0, P);
    const slong rounding = (slong)tri_bit_length(2 * (4 * E->degree + E->longest) + 1);
    const slong curvature = P + 2 * (degree_bits - known);
    const slong left = (slong)tri_integers_bits(I->f, E->count);
    const slong error = I->norm + 2 + FLINT_MAX(left, FLINT_MAX(rounding, curvature));

    /* With |s| < 1/4, to round m (1 + s) and to measure from there at most doubles it twice. */
    for (size_t c = 0; c < I->columns; c++) {
        const size_t j = E->first_power[I->column[c]];
        fmpz *m = I->powers.mantissa + j;
        fmpz_mul(I->step + c, I->step + c, m);
        fmpz_mul_2exp(m, m, (ulong)P);
        fmpz_add(m, m, I->step + c);
        I->powers.exponent[j] -= P;
        truncate_float(I->powers, j, P);
    }
    return P - error - 2;
}

/* With a relative error below 2^-bits. */
static void set_float(floats a, size_t i, const fmpq_t x, slong bits)
{
    const slong shift = FLINT_MAX(0, bits + 2 + (slong)fmpz_bits(fmpq_denref(x)) -
                                         (slong)fmpz_bits(fmpq_numref(x)));
    fmpz_mul_2exp(a.mantissa + i, fmpq_numref(x), (ulong)shift);
    fmpz_tdiv_q(a.mantissa + i, a.mantissa + i, fmpq_denref(x));
    a.exponent[i] = -shift;
    truncate_float(a, i, bits + 3);
}

bool tri_real_newton(tri_ctx *ctx, fmpq (*bound)[2], const tri_real_equations *E, slong known,
                     slong wanted)
{
    tri_arena *scratch = &ctx->scratch;
    TRI_SCOPE(ctx);
    const size_t n = E->variables;
    iteration I = {.ctx = ctx,
                   .E = E,
                   .powers = floats_make(scratch, E->first_power[n]),
                   .terms = floats_make(scratch, E->longest),
                   .column = TRI_NEW(scratch, size_t, n),
                   .f = tri_integers(scratch, E->count),
                   .A = tri_integers(scratch, E->count * n),
                   .step = tri_integers(scratch, n),
                   .Y = TRI_NEW(scratch, double, E->count *n)};
    for (size_t j = 0; j < n; j++) {
        set_float(I.powers, E->first_power[j], bound[j], FLINT_MAX(known, 0) + 2);
        if (!fmpq_is_zero(bound[j]))
            I.column[I.columns++] = j;
    }

    /* The bounds will be twice the radius apart, and are rounded outward. */
    const slong radius_bits = wanted + 3;
    for (known--; known < radius_bits;) {
        const slong next = iterate(&I, known, radius_bits);
        if (next < FLINT_MIN(known + LEAST_PROGRESS, radius_bits))
            return false;
        known = next;
    }
    fmpz *radius = tri_integers(scratch, 2), *end = radius + 1;
    for (size_t j = 0; j < n; j++) {
        if (fmpq_equal(bound[j], bound[j] + 1))
            continue;
        fmpz *m = I.powers.mantissa + E->first_power[j];
        fmpz_abs(radius, m);
        fmpz_cdiv_q_2exp(radius, radius, (ulong)known);
        for (int side = 0; side < 2; side++) {
            (side ? fmpz_add : fmpz_sub)(end, m, radius);
            tri_dyadic(bound[j] + side, end, -I.powers.exponent[E->first_power[j]]);
        }
    }
    return true;
}
