/* The parts of an answer, for callers that do not use FLINT. */

#include "api/answer.h"
#include "api/numerals.h"
#include "trikern_flint.h"

static tri_ctx *context(const tri_answer *answer)
{
    return tri_held(answer)->owner->ctx;
}

static tri_status no_such_part(const tri_answer *answer)
{
    return tri_fail(context(answer), TRI_BAD_INPUT,
                    "an index is past the answer's %zu components, %zu real solutions or %zu "
                    "coordinates",
                    answer->component_count, answer->real_count, answer->variables);
}

static tri_status give_polynomial(char **text, const tri_answer *answer, const fmpz_poly_struct *f,
                                  const char *parameter)
{
    return f ? tri_fmpz_poly_text(text, f, parameter, context(answer)) : no_such_part(answer);
}

tri_status tri_answer_polynomial_text(char **text, const tri_answer *answer, size_t k,
                                      const char *parameter)
{
    return give_polynomial(text, answer, tri_answer_polynomial(answer, k), parameter);
}

tri_status tri_answer_denominator_text(char **text, const tri_answer *answer, size_t k,
                                       const char *parameter)
{
    return give_polynomial(text, answer, tri_answer_denominator(answer, k), parameter);
}

tri_status tri_answer_numerator_text(char **text, const tri_answer *answer, size_t k, size_t i,
                                     const char *parameter)
{
    return give_polynomial(text, answer, tri_answer_numerator(answer, k, i), parameter);
}

static tri_status give_fraction(char **text, const tri_answer *answer, const fmpq *x)
{
    tri_ctx *ctx = context(answer);
    TRI_ENTER(ctx);
    return x ? tri_give_text(text, ctx, tri_fraction_text(&ctx->scratch, x)) : no_such_part(answer);
}

tri_status tri_answer_low_text(char **text, const tri_answer *answer, size_t k, size_t i)
{
    return give_fraction(text, answer, tri_answer_low(answer, k, i));
}

tri_status tri_answer_high_text(char **text, const tri_answer *answer, size_t k, size_t i)
{
    return give_fraction(text, answer, tri_answer_high(answer, k, i));
}

tri_status tri_answer_decimal(char **text, const tri_answer *answer, size_t k, size_t i)
{
    const fmpq *low = tri_answer_low(answer, k, i), *high = tri_answer_high(answer, k, i);
    return low ? tri_fmpq_decimal(text, low, high, answer->precision, context(answer))
               : no_such_part(answer);
}

double tri_answer_approximation(const tri_answer *answer, size_t k, size_t i)
{
    const fmpq *low = tri_answer_low(answer, k, i), *high = tri_answer_high(answer, k, i);
    return low ? fmpq_get_d(low) / 2 + fmpq_get_d(high) / 2 : 0;
}
