#include "harness/checks/chains.h"

#include <math.h>

#include "harness/oracle/flint_words.h"
#include "harness/oracle/oracle.h"

#include <flint/fq_default_poly.h>

/* Above the degree in x of any minor. */
static size_t width_of(chain_query c)
{
    return (c.f.ny + c.g.ny) * (tri_max(c.f.nx, c.g.nx) - 1) + 1;
}

static size_t first_wanted(chain_query c, size_t k)
{
    return c.principal ? k : 0;
}

bool chain_reference(problem *q, chain_query c, answer *right)
{
    if (!c.f.ny || !c.g.ny) {
        for (size_t k = c.from; k < c.to; k++)
            answer_add(right, 0);
        return true;
    }
    const size_t n = c.f.ny + c.g.ny, width = n * tri_max(c.f.nx, c.g.nx);
    if (!is_affordable(pow((double)n, 3) * pow((double)width, 2) / 200))
        return false;
    for (size_t k = c.from; k < c.to; k++) {
        uint64_t *rows = problem_words(q, (k + 1) * width);
        ref_subresultant(q->p, rows, width, c.f, c.g, k);
        for (size_t j = first_wanted(c, k); j <= k; j++)
            answer_add_trimmed(right, rows + j * width, width);
    }
    return true;
}

/* A random root of a random irreducible polynomial m, and Euclid's algorithm there. */
typedef struct {
    nmod_poly_struct *m, *row;
    fq_default_ctx_t K;
    fq_default_poly_t a, b, r;
    fq_default_t scale, factor, x, y;
    bool negated[2]; /* for an even k, and for an odd one */
} point;

static void point_init(point *P, problem *q, size_t degree)
{
    P->m = flint_polys(q->home, q->p, 2);
    P->row = P->m + 1;
    flint_poly_set(P->m, random_irreducible(q, degree), degree + 1);
    fq_default_ctx_init_modulus_nmod(P->K, P->m, "x");
    fq_default_poly_init(P->a, P->K);
    fq_default_poly_init(P->b, P->K);
    fq_default_poly_init(P->r, P->K);
    fq_default_init(P->scale, P->K);
    fq_default_init(P->factor, P->K);
    fq_default_init(P->x, P->K);
    fq_default_init(P->y, P->K);
    fq_default_one(P->scale, P->K);
    P->negated[0] = P->negated[1] = false;
}

static void point_clear(point *P)
{
    fq_default_poly_clear(P->a, P->K);
    fq_default_poly_clear(P->b, P->K);
    fq_default_poly_clear(P->r, P->K);
    fq_default_clear(P->scale, P->K);
    fq_default_clear(P->factor, P->K);
    fq_default_clear(P->x, P->K);
    fq_default_clear(P->y, P->K);
    fq_default_ctx_clear(P->K);
}

static void evaluate(point *P, fq_default_t value, const uint64_t *words, size_t length)
{
    flint_poly_set(P->row, words, length);
    nmod_poly_rem(P->row, P->row, P->m);
    fq_default_set_nmod_poly(value, P->row, P->K);
}

static size_t length_of(point *P, const fq_default_poly_t a)
{
    return (size_t)fq_default_poly_length(a, P->K);
}

/* False if the leading coefficient vanishes. */
static bool specialise(point *P, fq_default_poly_t out, ref_bipoly f)
{
    for (size_t j = f.ny; j--;) {
        evaluate(P, P->x, f.at + j * f.nx, f.nx);
        fq_default_poly_set_coeff(out, (slong)j, P->x, P->K);
    }
    return length_of(P, out) == f.ny;
}

/* out *= (the coefficient of y^i in a)^exponent */
static void times_power(point *P, fq_default_t out, const fq_default_poly_t a, size_t i,
                        size_t exponent)
{
    fq_default_poly_get_coeff(P->x, a, (slong)i, P->K);
    for (; exponent; exponent--)
        fq_default_mul(out, out, P->x, P->K);
}

/* Row operations give, for degrees a, b > k, the remainder R of A by B, and its degree r:
 *
 *     (-1)^((a-k)(b-k)) S_k(A, B) = lead(B)^(a-r) S_k(B, R)          if r > k,
 *                                   lead(B)^(a-k) R_k^(b-k-1) R      otherwise.
 *
 * Leaves S_k = factor r. Each call has a smaller k than the last. */
static void descend(point *P, size_t k)
{
    size_t a = length_of(P, P->a) - 1, b = length_of(P, P->b) - 1;
    while (length_of(P, P->r) > k + 1) {
        const size_t r = length_of(P, P->r) - 1;
        times_power(P, P->scale, P->b, b, a - r);
        P->negated[0] ^= a & b & 1;
        P->negated[1] ^= ~a & ~b & 1;
        fq_default_poly_swap(P->a, P->b, P->K);
        fq_default_poly_swap(P->b, P->r, P->K);
        fq_default_poly_rem(P->r, P->a, P->b, P->K);
        a = b;
        b = r;
    }
    fq_default_set(P->factor, P->scale, P->K);
    times_power(P, P->factor, P->b, b, a - k);
    if (b)
        times_power(P, P->factor, P->r, k, b - k - 1);
    else
        fq_default_poly_one(P->r, P->K); /* B is a constant, and the matrix is diagonal */
    if (P->negated[k % 2] ^ ((a - k) & (b - k) & 1))
        fq_default_neg(P->factor, P->factor, P->K);
}

static bool agrees(point *P, chain_query c, const answer *a)
{
    const word_array *part = a->part + a->parts;
    fq_default_poly_rem(P->r, P->a, P->b, P->K);
    for (size_t k = c.to; k-- > c.from;) {
        descend(P, k);
        for (size_t j = k + 1; j-- > first_wanted(c, k);) {
            fq_default_set(P->y, P->factor, P->K);
            times_power(P, P->y, P->r, j, 1);
            part--;
            evaluate(P, P->x, part->at, part->length);
            if (!fq_default_equal(P->x, P->y, P->K))
                return false;
        }
    }
    return true;
}

static bool is_well_formed(chain_query c, const answer *a)
{
    size_t parts = 0;
    for (size_t k = c.from; k < c.to; k++)
        parts += k + 1 - first_wanted(c, k);
    for (size_t i = 0; i < a->parts; i++)
        if (a->part[i].length > width_of(c) || trimmed(a->part[i]).length != a->part[i].length)
            return false;
    return !a->status && a->parts == parts;
}

/* A polynomial of degree D that is not zero vanishes at a random point of degree e with a chance
 * below 2 D / p^e (oracle.c), and twice that once the roots of the leading coefficients are left
 * out. One point tells constants apart. */
const char *chain_check(problem *q, chain_query c, const answer *a)
{
    if (!is_well_formed(c, a))
        return "it has the wrong number of coefficients, or one of a wrong length";
    const size_t D = width_of(c) - 1;
    const double bits = log2((double)q->p), lost = D ? log2(4 * (double)D) : -40;
    const size_t degree = bits >= lost + 8 ? 1 : (size_t)ceil((lost + 40) / bits);
    for (size_t left = (size_t)ceil(40 / ((double)degree * bits - lost)); left;) {
        point P;
        point_init(&P, q, degree);
        const bool usable = specialise(&P, P.a, c.f) && specialise(&P, P.b, c.g);
        const bool wrong = usable && !agrees(&P, c, a);
        point_clear(&P);
        if (wrong)
            return "it differs from Euclid's algorithm at a random point";
        left -= usable;
    }
    return NULL;
}
