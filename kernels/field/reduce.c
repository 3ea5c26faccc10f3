/* Products by known factors: four ways to find the quotient by p without dividing.
 *
 * A word has w = 32 bits when p < 2^30, and w = 64 when p < 2^62. Each method is written once,
 * for a w that is a constant wherever it is inlined. */

#include "field/reduce.h"

#include <float.h>

#define SPECIALISED static inline __attribute__((always_inline))

/* The bits of a floating-point quotient. It serves the primes below 2^(bits - 2). */
enum { SHORT_BITS = 53, LONG_BITS = 64 };

struct tri_factors {
    const tri_field *F;
    tri_reduction method;
    size_t n;
    tri_coeff *words; /* the factors, as the method scales them */
    void *quotients;  /* Shoup's methods: the factors over p, as words, doubles or long doubles */
};

static bool has_short_quotients(uint64_t p)
{
    return p >> (SHORT_BITS - 2) == 0;
}

/* The n of p = c 2^n + 1, with c odd. */
static unsigned two_adicity(uint64_t p)
{
    return (unsigned)__builtin_ctzll(p - 1);
}

const char *tri_reduction_obstacle(tri_reduction method, uint64_t p)
{
    if (method == TRI_REDUCE_MONTGOMERY && p == 2)
        return "needs an odd prime";
    if (method == TRI_REDUCE_FOURIER && (p - 1) >> two_adicity(p) >> two_adicity(p))
        return "needs a prime c 2^n + 1 with c < 2^n";
    if (method == TRI_REDUCE_SHOUP_FLOAT && !has_short_quotients(p) && LDBL_MANT_DIG < LONG_BITS)
        return "needs a prime below 2^51";
    return NULL;
}

/* Preparing the factors. */

/* omega 2^shift = quotient p + remainder, for shift <= 64. */
typedef struct {
    uint64_t quotient, remainder;
} scaled;

static scaled scale(const tri_field *F, uint64_t omega, unsigned shift)
{
    scaled result;
    result.quotient = tri_divide_wide(F, (tri_u128)omega << shift, &result.remainder);
    return result;
}

/* omega / p in floating point, made too small by 1 to 2 units of 2^-bits. For a < 2^(bits - 2), the
 * rounded product by a is then at most a omega / p, and short of it by less than 3/4. */
static long double float_quotient(const tri_field *F, uint64_t omega, unsigned bits)
{
    uint64_t units = omega ? scale(F, omega, bits).quotient - 1 : 0;
    return (long double)(units << (64 - bits)) * 0x1p-64L;
}

static void prepare(const tri_factors *factors, size_t i, uint64_t omega)
{
    const tri_field *F = factors->F;
    unsigned w = 8U << F->word_log, l = tri_ceil_log2(F->p);
    uint64_t word = omega;
    if (factors->method == TRI_REDUCE_MONTGOMERY)
        word = scale(F, omega, w).remainder;
    else if (factors->method == TRI_REDUCE_FOURIER)
        word = scale(F, omega, l).remainder << (w - l);
    else if (factors->method == TRI_REDUCE_SHOUP)
        tri_set(F, factors->quotients, i, scale(F, omega, w).quotient);
    else if (has_short_quotients(F->p))
        ((double *)factors->quotients)[i] = (double)float_quotient(F, omega, SHORT_BITS);
    else
        ((long double *)factors->quotients)[i] = float_quotient(F, omega, LONG_BITS);
    tri_set(F, factors->words, i, word);
}

const tri_factors *tri_factors_make(tri_arena *home, const tri_field *F, tri_reduction method,
                                    const tri_coeff *factors, size_t n)
{
    /* Shoup's method has the fewest operations, and serves every p. */
    if (method == TRI_REDUCE_AUTO)
        method = TRI_REDUCE_SHOUP;

    size_t quotient_size = method == TRI_REDUCE_SHOUP ? (size_t)1 << F->word_log : 0;
    if (method == TRI_REDUCE_SHOUP_FLOAT)
        quotient_size = has_short_quotients(F->p) ? sizeof(double) : sizeof(long double);

    tri_factors *made = TRI_NEW(home, tri_factors, 1);
    *made = (tri_factors){F, method, n, tri_coeffs(home, F, n), tri_alloc(home, quotient_size, n)};
    for (size_t i = 0; i < n; i++)
        prepare(made, i, tri_get(F, factors, i));
    return made;
}

/* Words. */

typedef struct {
    uint64_t high, low;
} double_word;

SPECIALISED double_word mul_words(unsigned w, uint64_t a, uint64_t b)
{
    if (w == 32)
        return (double_word){a * b >> 32, (uint32_t)(a * b)};
    tri_u128 product = (tri_u128)a * b;
    return (double_word){(uint64_t)(product >> 64), (uint64_t)product};
}

SPECIALISED uint64_t load(unsigned w, const void *words, size_t i)
{
    return w == 32 ? ((const uint32_t *)words)[i] : ((const uint64_t *)words)[i];
}

/* The empty statement wants the value in a scalar register, so no compiler vectorises the loop. */
SPECIALISED void store(unsigned w, void *words, size_t i, uint64_t value)
{
    __asm__("" : "+r"(value));
    if (w == 32)
        ((uint32_t *)words)[i] = (uint32_t)value;
    else
        ((uint64_t *)words)[i] = value;
}

/* From [-p, p) to [0, p), with the sign bit as a mask. */
SPECIALISED uint64_t add_if_negative(uint64_t x, uint64_t p)
{
    return x + (p & (uint64_t)((int64_t)x >> 63));
}

/* The methods. */

/* With R = 2^w, the word is omega R mod p. For m = M/p mod R, the low words of M and m p agree. */
SPECIALISED void montgomery(unsigned w, tri_factors f, tri_coeff *out, const tri_coeff *a)
{
    uint64_t p = f.F->p, inverse = f.F->montgomery;
    for (size_t i = 0; i < f.n; i++) {
        double_word M = mul_words(w, load(w, a, i), load(w, f.words, i));
        uint64_t m = w == 32 ? (uint32_t)(M.low * inverse) : M.low * inverse;
        uint64_t r = M.high - mul_words(w, m, p).high;
        store(w, out, i, tri_min(r, r + p));
    }
}

/* The appendix of Li, Moreno Maza and Schost, for p = c 2^n + 1 and R = 2^l >= p. The word is
 * omega R mod p, shifted by w - l, so the halves of M_i are q_i and 2^(w-l) r_i.
 *
 * Their Proposition 7 leaves out a factor -1, but need not: M_1 <= (p-1)^2 < (p-1) R gives
 * q_1 < p - 1 for every factor, and so -p < A < 2p. */
SPECIALISED void fourier(unsigned w, tri_factors f, tri_coeff *out, const tri_coeff *a)
{
    uint64_t p = f.F->p, n = two_adicity(p), c = (p - 1) >> n;
    for (size_t i = 0; i < f.n; i++) {
        double_word M1 = mul_words(w, load(w, a, i), load(w, f.words, i));
        double_word M2 = mul_words(w, M1.low, p - 1);
        uint64_t q3 = (M2.low >> (w - n)) * c;
        uint64_t A = M1.high - M2.high + q3;
        store(w, out, i, add_if_negative(add_if_negative(A, p) - p, p));
    }
}

/* Both of Shoup's methods find floor(a omega/p) or one less, which leaves a rest in [0, 2p). */
SPECIALISED void shoup(unsigned w, unsigned float_bits, tri_factors f, tri_coeff *out,
                       const tri_coeff *a)
{
    uint64_t p = f.F->p;
    for (size_t i = 0; i < f.n; i++) {
        uint64_t x = load(w, a, i), q;
        if (float_bits == SHORT_BITS)
            q = (uint64_t)(int64_t)((double)(int64_t)x * ((const double *)f.quotients)[i]);
        else if (float_bits == LONG_BITS)
            q = (uint64_t)(int64_t)((long double)(int64_t)x * ((long double *)f.quotients)[i]);
        else
            q = mul_words(w, x, load(w, f.quotients, i)).high;
        uint64_t r = x * load(w, f.words, i) - q * p;
        store(w, out, i, tri_min(r, r - p));
    }
}

SPECIALISED void apply(unsigned w, tri_factors f, tri_coeff *out, const tri_coeff *a)
{
    if (f.method == TRI_REDUCE_MONTGOMERY)
        montgomery(w, f, out, a);
    else if (f.method == TRI_REDUCE_FOURIER)
        fourier(w, f, out, a);
    else if (f.method == TRI_REDUCE_SHOUP)
        shoup(w, 0, f, out, a);
    else if (w == 32 || has_short_quotients(f.F->p))
        shoup(w, SHORT_BITS, f, out, a);
    else
        shoup(w, LONG_BITS, f, out, a);
}

void tri_factors_apply(const tri_factors *factors, tri_coeff *out, const tri_coeff *a)
{
    if (factors->F->word_log == 2)
        apply(32, *factors, out, a);
    else
        apply(64, *factors, out, a);
}
