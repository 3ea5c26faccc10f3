#include "harness/inputs/function_field.h"

#include "harness/inputs/integer_curves.h"
#include "harness/inputs/spans.h"

static size_t side_of(const problem *q)
{
    return spec_number(&q->spec, "d") + 1;
}

tri_parametric_pair problem_curves_in_t(const problem *q, const tri_field *F,
                                        const tri_coeff *const *in)
{
    const size_t side = side_of(q), terms = side * side;
    return tri_parametric_make(F,
                               (tri_parametric_curve){in[0], q->in[0].length / terms, side, side},
                               (tri_parametric_curve){in[1], q->in[1].length / terms, side, side});
}

const char *function_field_obstacle(const spec *s)
{
    enum { MOST_COEFFICIENTS = 1 << 24 };
    const size_t d = spec_number(s, "d"), height = 2 * d * spec_number(s, "tdegree");
    if (!spec_prime(s))
        return "a degree in t needs a prime p";
    if (spec_value(s, "precision")->given)
        return "over F_p(t) there is no precision";
    return (d * d + 1) * (height + 1) > MOST_COEFFICIENTS
               ? "the resultant may have more than 2^24 coefficients in t and x"
               : NULL;
}

const char *function_field_lift_obstacle(const problem *q)
{
    TRI_SCOPE(q->F->ctx);
    const tri_coeff *in[2];
    for (size_t i = 0; i < 2; i++)
        in[i] = coeffs_of(&q->F->ctx->scratch, q->F, q->in[i].at, q->in[i].length);
    const tri_parametric_pair curves = problem_curves_in_t(q, q->F, in);
    return tri_parametric_lift_obstacle(&curves);
}

static void input_digits(problem *q, tri_integer_bipoly f, size_t spacing)
{
    const size_t terms = f.nx * f.ny, nt = tri_integers_bits(f.at, terms) / spacing + 1;
    uint64_t *words = problem_words(q, nt * terms);
    fmpz_poly_struct *digits = tri_integer_polys(q->home, 1);
    for (size_t i = 0; i < terms; i++) {
        fmpz_poly_bit_unpack(digits, f.at + i, spacing);
        for (slong k = 0; k < digits->length; k++)
            words[i * nt + (size_t)k] = fmpz_fdiv_ui(digits->coeffs + k, q->p);
    }
    q->in[q->inputs++] = (word_array){words, nt * terms};
}

void function_field_generate(problem *q, size_t bits)
{
    enum { WORD = 64 };
    size_t spacing;
    const tri_curves curves = integer_curves_in_t(
        q->home, &q->random, (curves_family)spec_number(&q->spec, "family"), side_of(q) - 1,
        tri_min(bits, WORD), spec_number(&q->spec, "tdegree"), &spacing);
    input_digits(q, curves.f, spacing);
    input_digits(q, curves.g, spacing);
}
