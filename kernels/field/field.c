#include "field/field.h"

#include <inttypes.h>

#include "core/flint_compat.h"
#include "field/vec.h"

/* A prime with 2^this | p - 1 counts as having its own transforms when rules are chosen. */
enum { MANY_ROOTS_LOG = 14 };

static tri_backend backend_for(tri_isa isa, uint64_t p, bool narrow)
{
    if (isa == TRI_ISA_AVX2 && p >> 50 == 0)
        return narrow ? TRI_AVX2_32 : TRI_AVX2_64;
    if (isa == TRI_ISA_AVX512 && p >> 50 == 0)
        return narrow ? TRI_AVX512_32 : TRI_AVX512_64;
    if (isa == TRI_ISA_NEON && p >> 50 == 0)
        return narrow ? TRI_NEON_32 : TRI_NEON_64;
    return narrow ? TRI_SCALAR_32 : TRI_SCALAR_64;
}

static tri_kind kind_of(uint64_t p)
{
    bool many_roots = __builtin_ctzll(p - 1) >= MANY_ROOTS_LOG;
    if (p >> 30 == 0)
        return many_roots ? TRI_KIND_FFT30 : TRI_KIND_ANY30;
    if (p >> 50 == 0)
        return many_roots ? TRI_KIND_FFT50 : TRI_KIND_ANY50;
    return TRI_KIND_ANY62;
}

/* 1/p mod 2^64. An odd p is its own inverse mod 8, and each step doubles the bits. */
static uint64_t inverse_mod_word(uint64_t p)
{
    uint64_t inverse = p;
    for (int bits = 3; bits < 64; bits *= 2)
        inverse *= 2 - p * inverse;
    return inverse;
}

/* Tables grow within later scopes, so they cannot lie in the scratch itself. */
static tri_arena *home_of_tables(tri_arena *home)
{
    return home == &home->ctx->scratch ? tri_arena_within(home) : home;
}

static tri_field *make(tri_arena *home, uint64_t p, bool narrow)
{
    TRI_ASSERT(p >= 2 && p >> 62 == 0);
    tri_field *F = TRI_NEW(home, tri_field, 1);
    unsigned shift = (unsigned)__builtin_clzll(p);
    *F = (tri_field){.ctx = home->ctx,
                     .p = p,
                     .word_log = narrow ? 2 : 3,
                     .kind = kind_of(p),
                     .backend = backend_for(home->ctx->isa, p, narrow),
                     .shift = shift,
                     .reciprocal = (uint64_t)(~(tri_u128)0 / (p << shift)),
                     .montgomery = inverse_mod_word(p),
                     .tables = home_of_tables(home)};
    const tri_vec_kernels *kernels = tri_vec_table[F->backend];
    F->lanes = kernels->lanes;
    F->montgomery_bits = kernels->montgomery_bits;
    F->one = tri_fix(F, 1);
    F->half = tri_fix(F, (p + 1) / 2);
    F->carry = tri_fix(F, tri_reduce(F, (tri_u128)1 << kernels->carry_bits));
    return F;
}

tri_field *tri_field_make(tri_arena *home, uint64_t p)
{
    return make(home, p, p >> 30 == 0);
}

tri_field *tri_field_make_wide(tri_arena *home, uint64_t p)
{
    return make(home, p, false);
}

tri_field *tri_residue_ring_make(tri_arena *home, uint64_t q)
{
    tri_field *ring = tri_field_make(home, q);
    ring->composite = true;
    return ring;
}

static tri_status make_field(tri_field **field, tri_arena *home, uint64_t p)
{
    TRI_ENTER(home->ctx);
    if (!n_is_prime(p))
        return tri_fail(home->ctx, TRI_BAD_INPUT, "%" PRIu64 " is not a prime", p);
    *field = tri_field_make(home, p);
    (*field)->owner = home;
    return TRI_OK;
}

tri_status tri_field_new(tri_field **field, tri_ctx *ctx, uint64_t p)
{
    if (p >> 62)
        return tri_fail(ctx, TRI_TOO_LARGE, "%" PRIu64 " is past the limit of 2^62 for a prime", p);
    tri_arena *home;
    tri_status status = tri_arena_new(&home, ctx);
    if (!status && (status = make_field(field, home, p)))
        tri_arena_delete(home);
    return status;
}

void tri_field_free(tri_field *field)
{
    if (field)
        tri_arena_delete(field->owner);
}

uint64_t tri_field_prime(const tri_field *field)
{
    return field->p;
}

uint64_t tri_pow(const tri_field *F, uint64_t a, uint64_t exponent)
{
    uint64_t power = 1;
    for (; exponent; exponent >>= 1, a = tri_mul(F, a, a))
        if (exponent & 1)
            power = tri_mul(F, power, a);
    return power;
}

/* Kaliski's binary algorithm, for odd p. With a sign that each exchange turns, it keeps
 * a s = 2^k v and a r = -2^k u modulo p, and u s + v r = p, which bounds r and s. */
static uint64_t invert_binary(const tri_field *F, uint64_t a)
{
    unsigned k = (unsigned)__builtin_ctzll(a);
    uint64_t u = F->p, v = a >> k, r = 0, s = 1, turned = 0;
    while (u != v) {
        const uint64_t exchange = -(uint64_t)(u < v), difference = u - v;
        const unsigned zeros = (unsigned)__builtin_ctzll(difference);
        const uint64_t kept = s ^ ((r ^ s) & exchange);
        v += difference & exchange;
        u = ((difference ^ exchange) - exchange) >> zeros;
        r += s;
        s = kept << zeros;
        k += zeros;
        turned ^= exchange;
    }

    /* Montgomery's reduction divides by 2^k. */
    s = turned ? r : s;
    for (unsigned bits; k; k -= bits) {
        bits = (unsigned)tri_min(k, 63);
        const uint64_t multiple = -s * F->montgomery & (((uint64_t)1 << bits) - 1);
        s = (uint64_t)(((tri_u128)multiple * F->p + s) >> bits);
    }
    return s;
}

uint64_t tri_inv(const tri_field *F, uint64_t a)
{
    TRI_ASSERT(a && a < F->p);
    if (a == 1)
        return 1;
    return F->p % 2 ? invert_binary(F, a) : n_invmod(a, F->p);
}
