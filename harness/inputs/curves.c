#include "harness/inputs/curves.h"

#include "harness/inputs/products.h"
#include "harness/oracle/flint_words.h"
#include "text/limits.h"

size_t curve_width(const spec *s)
{
    const size_t d = spec_number(s, "d");
    return 1 + tri_min(d, number_or(s, "xdegree", d));
}

size_t curves_resultant_length(const spec *s)
{
    const size_t d = spec_number(s, "d");
    return 1 + d * tri_min(d, 2 * (curve_width(s) - 1));
}

const char *curves_obstacle(const spec *s)
{
    if (curve_width(s) * (spec_number(s, "d") + 1) > TRI_MAX_TERMS)
        return "written densely, a curve is past the limit of 2^24 coefficients";
    if (curves_resultant_length(s) > TRI_MAX_TERMS)
        return "the resultant may be past the limit of 2^24 coefficients";
    return NULL;
}

/* Bounds on the degrees, and the power of y in which the curve is a polynomial. */
typedef struct {
    size_t total, in_x, in_y, step;
} support;

static size_t up_to(problem *q, size_t most)
{
    return tri_random_below(&q->random, most + 1);
}

static uint64_t *draw(problem *q, support s)
{
    const size_t nx = curve_width(&q->spec);
    uint64_t *f = problem_words(q, nx * (spec_number(&q->spec, "d") + 1));
    for (size_t j = 0; j <= s.in_y; j += s.step)
        problem_fill(q, f + j * nx, 1 + tri_min(s.in_x, s.total - j));
    return f;
}

/* A curve whose leading coefficient in y has consecutive roots, from `root` on. */
static uint64_t *draw_with_asymptotes(problem *q, support s, uint64_t root)
{
    uint64_t *f = draw(q, s);
    const size_t count = tri_min(s.in_x, s.total - s.in_y);
    uint64_t *roots = problem_words(q, count);
    for (size_t i = 0; i < count; i++)
        roots[i] = (root + i) % q->p;
    nmod_t mod;
    nmod_init(&mod, q->p);
    _nmod_poly_product_roots_nmod_vec(f + s.in_y * curve_width(&q->spec), roots, (slong)count, mod);
    return f;
}

/* The rows are wide enough for the product, so it is one in a single variable. */
static void draw_multiples(problem *q, uint64_t *curves[2], support whole, size_t size)
{
    const size_t e = tri_min(whole.total, 1 + up_to(q, whole.total / 2));
    const size_t in_x = up_to(q, tri_min(e, whole.in_x)), rest = whole.total - e;
    const uint64_t *common = draw(q, (support){e, in_x, e, 1});
    nmod_t mod;
    nmod_init(&mod, q->p);
    for (size_t i = 0; i < 2; i++)
        flint_mullow(&mod, curves[i] = problem_words(q, size), size, common, size,
                     draw(q, (support){rest, whole.in_x - in_x, rest, 1}), size);
}

void curves_generate(problem *q)
{
    const size_t d = spec_number(&q->spec, "d"), nx = curve_width(&q->spec), size = nx * (d + 1);
    const support whole = {d, nx - 1, d, 1};
    uint64_t *curves[2];
    switch ((curves_shape)spec_number(&q->spec, "shape")) {
    case CURVES_UNEQUAL:
        for (size_t i = 0; i < 2; i++)
            curves[i] = up_to(q, 11) ? draw(q, (support){d, nx - 1, up_to(q, d), 1})
                                     : problem_words(q, size);
        break;
    case CURVES_ASYMPTOTES: {
        const uint64_t root = up_to(q, q->p - 1);
        for (size_t i = 0; i < 2; i++)
            curves[i] = draw_with_asymptotes(q, (support){d, nx - 1, d - up_to(q, d / 2), 1},
                                             root + up_to(q, 2));
        break;
    }
    case CURVES_GAPS: {
        const size_t step = 2 + up_to(q, 1);
        for (size_t i = 0; i < 2; i++)
            curves[i] = draw(q, (support){d, nx - 1, d - up_to(q, d / 3), step});
        break;
    }
    case CURVES_CLOSE:
        curves[0] = draw(q, whole);
        curves[1] = draw_with_asymptotes(q, (support){d, nx - 1, up_to(q, d), 1}, up_to(q, q->p));
        for (size_t i = 0; i < size; i++)
            curves[1][i] = ref_add(q->p, curves[0][i], curves[1][i]);
        break;
    case CURVES_COMMON:
        draw_multiples(q, curves, whole, size);
        break;
    default:
        curves[0] = draw(q, whole);
        curves[1] = draw(q, whole);
    }
    for (size_t i = 0; i < 2; i++)
        q->in[q->inputs++] = (word_array){curves[i], size};
}
