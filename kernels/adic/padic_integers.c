/* Between integers and their digits to the base p, by halves. */

#include "adic/padic.h"

#include <math.h>

enum { PLAIN_DIGITS = 32 };

/* A number of more than 2^k digits, and no more than twice that, is cut at p^(2^k). */
typedef struct {
    uint64_t p;
    size_t stride;
    fmpz *powers, *halves; /* for each k: that power, and room for the upper part */
} radix;

static radix radix_for(const tri_field *F, tri_digits a)
{
    const size_t levels = tri_ceil_log2(a.digits) + 1;
    fmpz *powers = tri_integers(&F->ctx->scratch, 2 * levels);
    fmpz_set_ui(powers, F->p);
    for (size_t k = 1; k + 1 < levels; k++)
        fmpz_mul(powers + k, powers + k - 1, powers + k - 1);
    return (radix){F->p, a.stride, powers, powers + levels};
}

/* a is lost. */
static void write_digits(const radix *r, uint64_t *out, size_t digits, fmpz *a)
{
    if (digits <= PLAIN_DIGITS) {
        for (size_t j = 0; j < digits; j++) {
            out[j * r->stride] = fmpz_fdiv_ui(a, r->p);
            fmpz_fdiv_q_ui(a, a, r->p);
        }
        return;
    }
    const size_t k = tri_ceil_log2(digits) - 1, low = (size_t)1 << k;
    fmpz_fdiv_qr(r->halves + k, a, a, r->powers + k);
    write_digits(r, out, low, a);
    write_digits(r, out + low * r->stride, digits - low, r->halves + k);
}

static void read_digits(const radix *r, fmpz *out, const uint64_t *a, size_t digits)
{
    if (digits <= PLAIN_DIGITS) {
        mp_limb_t limbs[PLAIN_DIGITS + 1] = {0};
        mp_size_t size = 1;
        for (size_t j = digits; j--;) {
            limbs[size] = mpn_mul_1(limbs, limbs, size, r->p);
            limbs[size] += mpn_add_1(limbs, limbs, size, a[j * r->stride]);
            size += limbs[size] != 0;
        }
        fmpz_set_ui_array(out, limbs, size);
        return;
    }
    const size_t k = tri_ceil_log2(digits) - 1, low = (size_t)1 << k;
    read_digits(r, out, a, low);
    read_digits(r, r->halves + k, a + low * r->stride, digits - low);
    fmpz_addmul(out, r->halves + k, r->powers + k);
}

void tri_padic_from_integers(const tri_field *F, tri_digits out, const fmpz *a)
{
    TRI_SCOPE(F->ctx);
    const radix r = radix_for(F, out);
    fmpz *rest = tri_integers(&F->ctx->scratch, 1);
    for (size_t i = 0; i < out.length; i++) {
        fmpz_set(rest, a + i);
        write_digits(&r, out.at + i, out.digits, rest);
    }
}

void tri_padic_to_integers(const tri_field *F, fmpz *out, tri_digits a)
{
    TRI_SCOPE(F->ctx);
    const radix r = radix_for(F, a);
    for (size_t i = 0; i < a.length; i++)
        read_digits(&r, out + i, a.at + i, a.digits);
}

size_t tri_padic_precision(const tri_field *F, size_t bits)
{
    return (size_t)((double)(bits + 1) / log2((double)F->p)) + 1;
}

tri_adic_bipoly tri_padic_bipoly(const tri_field *F, tri_integer_bipoly f)
{
    tri_arena *scratch = &F->ctx->scratch;
    const size_t n = f.nx * f.ny, digits = tri_padic_precision(F, tri_integers_bits(f.at, n));
    const tri_digits part[] = {tri_digits_new(scratch, n, digits),
                               tri_digits_new(scratch, n, digits)};
    TRI_SCOPE(F->ctx);
    fmpz *size = tri_integers(scratch, 2 * n);
    for (size_t i = 0; i < n; i++)
        fmpz_abs(size + i + (fmpz_sgn(f.at + i) < 0 ? n : 0), f.at + i);
    tri_padic_from_integers(F, part[0], size);
    tri_padic_from_integers(F, part[1], size + n);
    return (tri_adic_bipoly){tri_digits_trim(part[0]), tri_digits_trim(part[1]), tri_max(f.nx, 1)};
}
