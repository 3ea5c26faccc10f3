#include "harness/inputs/big_numbers.h"

void draw_integer(fmpz_t a, tri_random *random, size_t bits)
{
    for (fmpz_zero(a); fmpz_is_zero(a); fmpz_fdiv_r_2exp(a, a, bits))
        for (size_t drawn = 0; drawn < bits; drawn += 64) {
            fmpz_mul_2exp(a, a, 64);
            fmpz_add_ui(a, a, tri_random_word(random));
        }
    if (tri_random_below(random, 2))
        fmpz_neg(a, a);
}

void answer_add_word(answer *a, uint64_t word)
{
    *answer_add(a, 1) = word;
}

uint64_t take_word(const word_array **part)
{
    return *(*part)++->at;
}

/* In two's complement. */
void answer_add_integer(answer *a, const fmpz_t x)
{
    const size_t limbs = fmpz_bits(x) / 64 + 1;
    fmpz_get_signed_ui_array(answer_add(a, limbs), (slong)limbs, x);
}

void take_integer(fmpz_t x, const word_array **part)
{
    fmpz_set_signed_ui_array(x, (*part)->at, (slong)(*part)->length);
    ++*part;
}

void answer_add_integer_poly(answer *a, const fmpz_poly_t f)
{
    answer_add_word(a, (uint64_t)f->length);
    for (slong i = 0; i < f->length; i++)
        answer_add_integer(a, f->coeffs + i);
}

void take_integer_poly(fmpz_poly_t f, const word_array **part)
{
    const slong length = (slong)take_word(part);
    fmpz_poly_fit_length(f, length);
    _fmpz_poly_set_length(f, length);
    for (slong i = 0; i < length; i++)
        take_integer(f->coeffs + i, part);
}

void answer_add_rational(answer *a, const fmpq_t x)
{
    answer_add_integer(a, fmpq_numref(x));
    answer_add_integer(a, fmpq_denref(x));
}

void take_rational(fmpq_t x, const word_array **part)
{
    take_integer(fmpq_numref(x), part);
    take_integer(fmpq_denref(x), part);
}

bool is_narrow(const fmpq_t low, const fmpq_t high, size_t bits)
{
    fmpq_t width, size;
    fmpq_init(width);
    fmpq_init(size);
    fmpq_sub(width, high, low);
    fmpq_mul_2exp(width, width, bits);
    fmpq_mul_si(size, fmpq_sgn(low) < 0 ? high : low, fmpq_sgn(low));
    const bool narrow = fmpq_sgn(width) >= 0 && fmpq_cmp(width, size) <= 0;
    fmpq_clear(width);
    fmpq_clear(size);
    return narrow;
}
