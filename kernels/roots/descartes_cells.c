/* On [0, 1] a polynomial lies between its Bernstein coefficients, whose signs are those that
 * Descartes' rule counts. If they have no variation and stay clear of the error, f has no root
 * there. If their differences do, f is monotonic. Otherwise de Casteljau's scheme halves the cell.
 *
 * Up to a power of two f = p + e, where p has degree m and the absolute values of the coefficients
 * of e add up to at most `error`.
 *
 * Roundings are bounded by a running error analysis. Every number here is a sum of coefficients
 * with positive weights. Beside it we keep its magnitude M, the same sum of their absolute values.
 * If no coefficient went through more than k roundings, the number is off by less than k 2^-52 M.
 * That is twice the usual bound, which pays for the roundings of M and of the tests. An underflow
 * is far below the error, which is at least 1. */

#include "roots/descartes_cells.h"

#include <float.h>
#include <math.h>

enum {
    TOP_BITS = 900,       /* of the largest coefficient: no sum overflows */
    LONGEST = 500,        /* coefficients: 2^-1074 times any binomial is tiny */
    DEEPEST = 12,         /* halvings; a closer cluster is left to Newton steps */
    SPARE_BITS = 7,       /* demanded beyond the roundings, so that roots come out narrow */
    FINEST_BITS = 48,     /* of a narrowed cell, whose ends are then exact doubles */
    MOST_ITERATIONS = 16, /* of Newton's method, which doubles its bits each time */
    LEAST_EXPONENT =
        -300,         /* of a term that is kept: even times a binomial, the others are below 1 */
    MOST_GROWTH = 40, /* of a term across an interval that is expanded directly, as a power of e */
    RANGE_BITS = 120  /* below the largest term on an interval, that a direct expansion covers */
};

/* A tail of p that is this small beside its first terms is below their roundings, and goes into the
 * error. The direct expansion pays more for each term, and stops sooner. */
static const double NEGLIGIBLE = 0x1p-60, NEGLIGIBLE_DIRECT = 0x1p-56;

/* A number, and its magnitude M. */
typedef double pair __attribute__((vector_size(2 * sizeof(double))));

typedef struct {
    tri_ctx *ctx;
    pair *p;
    slong m, degree;
    slong roundings; /* that p has been through */
    double error;
    tri_cell *cells;
} subdivision;

/* Each coefficient is cut to 53 bits, which counts as two roundings, or else goes into the error.
 */
static void convert(subdivision *S, const tri_local *local)
{
    const slong length = local->g->length, shift = TOP_BITS + local->unit - tri_local_size(local);
    S->p = TRI_NEW(&S->ctx->scratch, pair, (size_t)length);
    S->error = ldexp((double)local->error, (int)FLINT_MAX(shift, -TOP_BITS)) + (double)length;
    for (slong j = 0; j < length; j++) {
        slong exponent;
        const double mantissa = fmpz_get_d_2exp(&exponent, local->g->coeffs + j);
        const double c = exponent + shift > 0 ? ldexp(mantissa, (int)(exponent + shift)) : 0;
        S->p[j] = (pair){c, fabs(c)};
    }
    for (S->m = length - 1; S->m > 1 && S->p[S->m][1] < NEGLIGIBLE * (S->p[0][1] + S->p[1][1]);
         S->m--)
        S->error += S->p[S->m][1];
    S->roundings = 2;
}

/* a_i = f_i c^i 2^-unit, for c = low 2^-scale, after i + 3 roundings. */
static pair *scaled_terms(tri_ctx *ctx, const fmpz_poly_t f, tri_interval I, tri_terms T)
{
    pair *a = TRI_NEW(&ctx->scratch, pair, (size_t)T.count);
    slong step, shift = -T.unit;
    const double factor = fmpz_get_d_2exp(&step, I.low);
    double power = 1;
    for (slong i = 0; i < T.count; i++) {
        slong exponent;
        const double term = fmpz_get_d_2exp(&exponent, f->coeffs + i) * power;
        const double c =
            exponent + shift > LEAST_EXPONENT ? ldexp(term, (int)(exponent + shift)) : 0;
        a[i] = (pair){c, fabs(c)};
        power *= factor;
        shift += step - I.scale;
        if (power < 0.5)
            power *= 2, shift--;
    }
    return a;
}

/* With r = width / low, p_j is the sum of a_i binomial(i, j) r^j over the n terms that matter: each
 * row of Pascal's scheme gives one. M_(j+1) <= M_j n r / (j + 1), so once j >= 2 n r, all from j on
 * add up to at most 2 M_j. A term of f that is left out, or is flushed to 0, stays below 1. */
static void expand(subdivision *S, const fmpz_poly_t f, tri_interval I, tri_terms T, double r)
{
    const slong n = T.count;
    pair *a = scaled_terms(S->ctx, f, I, T);
    S->p = TRI_NEW(&S->ctx->scratch, pair, (size_t)n);
    S->error = (double)f->length + 1;
    for (S->m = -1; S->m + 1 < n; S->m++) {
        const slong j = S->m + 1;
        pair sum = {0, 0};
        for (slong i = n - 1; i >= j; i--) {
            sum += a[i];
            a[i] = sum * r;
        }
        if (j > 1 && (double)j >= 2 * (double)n * r &&
            sum[1] < NEGLIGIBLE_DIRECT * S->p[0][1] + 1) {
            S->error += 2 * sum[1];
            break;
        }
        S->p[j] = sum;
    }
    /* On any path there are at most n sums within the rows, and for each row a sum, and a product
     * by the rounded r. */
    S->roundings = 2 * n + 3 * (S->m + 2);
}

/* b_i is the sum of binomial(i, j) p_j / binomial(m, j), after 3m + 1 more roundings. */
static pair *bernstein(const subdivision *S)
{
    const slong m = S->m;
    pair *b = TRI_NEW(&S->ctx->scratch, pair, (size_t)m + 1);
    double weight = 1;
    for (slong j = 0; j <= m; j++) {
        b[j] = S->p[j] * weight;
        weight *= (double)(j + 1) / (double)FLINT_MAX(m - j, 1);
    }
    for (slong k = 0; k < m; k++)
        for (slong i = m; i > k; i--)
            b[i] += b[i - 1];
    return b;
}

/* De Casteljau's scheme: b becomes its upper half, after m more roundings. */
static void de_casteljau(pair *restrict lower, pair *restrict b, slong m)
{
    for (slong k = 0; k <= m; k++) {
        pair left = lower[k] = b[0];
        for (slong i = 0; i < m - k; i++) {
            const pair right = b[i + 1];
            b[i] = (left + right) * 0.5;
            left = right;
        }
    }
}

static int sign_beyond(double x, double margin)
{
    return (x > margin) - (x < -margin);
}

/* p(u), a bound on its distance from f(u) after 2m more roundings, and about p'(u). */
typedef struct {
    double value, noise, slope;
} sample;

static sample sample_at(const subdivision *S, double u)
{
    pair sum = S->p[S->m];
    double slope = 0;
    for (slong j = S->m - 1; j >= 0; j--) {
        slope = slope * u + sum[0];
        sum = sum * u + S->p[j];
    }
    return (sample){sum[0], (double)(S->roundings + 2 * S->m) * DBL_EPSILON * sum[1] + S->error,
                    slope};
}

/* Newton's method proposes a narrow cell, which is taken if the signs at its ends confirm it. */
static void narrow_by_newton(const subdivision *S, tri_cell *cell)
{
    const double from = ldexp((double)cell->from, (int)-cell->bits),
                 to = ldexp((double)cell->to, (int)-cell->bits);
    double low = from, high = to, u = (low + high) / 2;
    sample at = sample_at(S, u);
    for (int k = 0; k < MOST_ITERATIONS && fabs(at.value) > at.noise; k++) {
        *(at.value * cell->sign[0] > 0 ? &low : &high) = u;
        u -= at.value / at.slope;
        u = u > low && u < high ? u : (low + high) / 2;
        at = sample_at(S, u);
    }
    /* The root should lie well within four times the distance at which the tangent crosses the
     * noise. A cell that would not even shrink to a quarter is left as it is. */
    const double radius = 4 * (fabs(at.value) + at.noise) / fabs(at.slope);
    if (!(radius < (to - from) / 8))
        return;
    const int bits = FLINT_MIN(-ilogb(radius) - 1, FINEST_BITS);
    const slong centre = lround(ldexp(u, bits));
    for (int side = 0; side < 2; side++) {
        const double end = ldexp((double)(centre + 2 * side - 1), -bits);
        at = sample_at(S, end);
        if (end < from || end > to || sign_beyond(at.value, at.noise) != cell->sign[side])
            return;
    }
    cell->gained = bits - 1 - cell->bits;
    cell->from = centre - 1;
    cell->to = centre + 1;
    cell->bits = bits;
}

/* A Bernstein coefficient of f has a sure sign once that of p passes relative M + value. For the
 * difference of two, `difference` takes the place of `value`. */
typedef struct {
    double relative, value, difference;
} margins;

static int value_sign(const pair *b, margins M)
{
    return sign_beyond(b[0][0], M.relative * b[0][1] + M.value);
}

static int difference_sign(const pair *b, margins M)
{
    return sign_beyond(b[1][0] - b[0][0], M.relative * (b[0][1] + b[1][1]) + M.difference);
}

static inline bool have_one_sign(int (*sign)(const pair *, margins), const pair *b, slong n,
                                 margins M)
{
    const int first = sign(b, M);
    for (slong i = 1; first && i < n; i++)
        if (sign(b + i, M) != first)
            return false;
    return first;
}

/* The cell [index, index + 1] 2^-depth; b is lost. The upper half goes first, as M is larger there
 * and a failure should come early. */
static bool subdivide(subdivision *S, pair *b, slong index, int depth)
{
    /* In the cell's own variable |e'| <= degree error 2^-depth, and the Bernstein coefficients of
     * p' are m times the differences. */
    const slong m = S->m;
    const margins M = {(double)(S->roundings + ((depth + 3) * (m + 1) << SPARE_BITS)) * DBL_EPSILON,
                       S->error, S->error * (double)S->degree / (double)(FLINT_MAX(m, 1) << depth)};
    if (have_one_sign(value_sign, b, m + 1, M))
        return true;
    if (!m)
        return false;
    const int low = value_sign(b, M), high = value_sign(b + m, M);
    if (have_one_sign(difference_sign, b, m, M)) {
        if (low * high > 0)
            return true;
        tri_cell *cell = TRI_NEW(&S->ctx->scratch, tri_cell, 1);
        *cell = (tri_cell){index, index + 1, depth, {low, high}, 0, S->cells};
        S->cells = cell;
        return true;
    }
    /* No halving helps an end at which neither f nor f' has a sign. */
    if (depth == DEEPEST || !(low || difference_sign(b, M)) ||
        !(high || difference_sign(b + m - 1, M)))
        return false;
    pair *lower = TRI_NEW(&S->ctx->scratch, pair, (size_t)m + 1);
    de_casteljau(lower, b, m);
    return subdivide(S, b, 2 * index + 1, depth + 1) && subdivide(S, lower, 2 * index, depth + 1);
}

static bool find_cells(subdivision *S, const tri_cell **cells)
{
    S->error *= 1 + 0x1p-20; /* for the roundings of the error itself */
    if (S->m >= LONGEST || !subdivide(S, bernstein(S), 0, 0))
        return false;
    for (tri_cell *cell = S->cells; cell; cell = cell->next)
        if (cell->sign[0] && cell->sign[1])
            narrow_by_newton(S, cell);
    *cells = S->cells;
    return true;
}

bool tri_descartes_cells(tri_ctx *ctx, const tri_cell **cells, const tri_local *local, slong degree)
{
    if (tri_local_accuracy(local) < 0)
        return false;
    subdivision S = {.ctx = ctx, .degree = degree};
    convert(&S, local);
    return find_cells(&S, cells);
}

tri_cells_outcome tri_descartes_cells_on(tri_ctx *ctx, const tri_cell **cells, const fmpz_poly_t f,
                                         tri_interval I)
{
    const tri_terms T = tri_local_terms(f, I, RANGE_BITS);
    const double r = fmpz_get_d(I.width) / fmpz_get_d(I.low);
    if ((double)T.count * r > MOST_GROWTH)
        return TRI_CELLS_TOO_WIDE;
    subdivision S = {.ctx = ctx, .degree = f->length - 1};
    expand(&S, f, I, T, r);
    return find_cells(&S, cells) ? TRI_CELLS_FOUND : TRI_CELLS_TOO_COARSE;
}
