/* zz_pE serves as the ring F_p[X_1]/T_1. NTL does not test its modulus, and nothing but a unit is
 * ever inverted, so T_1 may be reducible. */

#include "harness/peers/ntl.h"

#include <NTL/lzz_pEX.h>

#include <algorithm>
#include <array>

using NTL::zz_pEX;
using NTL::zz_pX;

struct ntl_task {
    NTL::zz_pContext field;
    NTL::zz_pEContext ring;
    int variables = 0;
    bool by_fft = false;
    NTL::zz_pEXModulus T2;
    NTL::fftRep values;
    std::array<zz_pX, NTL_SLOTS> poly;
    std::array<zz_pEX, NTL_SLOTS> bivariate;
};

namespace
{

/* NTL keeps its moduli in global state. They are switched only when the task changes. */
thread_local const ntl_task *current;

void enter(const ntl_task *task)
{
    if (current == task)
        return;
    task->field.restore();
    task->ring.restore();
    current = task;
}

void set_words(zz_pX &poly, const uint64_t *words, long length)
{
    poly.SetLength(length);
    NTL::zz_p *coefficients = poly.rep.elts();
    for (long i = 0; i < length; i++)
        coefficients[i].LoopHole() = static_cast<long>(words[i]);
    poly.normalize();
}

void get_words(const zz_pX &poly, uint64_t *words, long length)
{
    const NTL::zz_p *coefficients = poly.rep.elts();
    long stored = std::min(length, poly.rep.length());
    for (long i = 0; i < stored; i++)
        words[i] = rep(coefficients[i]);
    std::fill(words + stored, words + length, 0);
}

void set_words(zz_pEX &poly, const uint64_t *words, long length)
{
    long d = NTL::zz_pE::degree();
    poly.SetLength(length / d);
    for (long i = 0; i < length / d; i++)
        set_words(poly[i].LoopHole(), words + i * d, d);
    poly.normalize();
}

void get_words(const zz_pEX &poly, uint64_t *words, long length)
{
    long d = NTL::zz_pE::degree();
    for (long i = 0; i < length / d; i++)
        get_words(rep(coeff(poly, i)), words + i * d, d);
}

template <class Poly> Poly monic(const uint64_t *tail, long degree, long coefficient_length)
{
    Poly poly;
    set_words(poly, tail, degree * coefficient_length);
    SetCoeff(poly, degree);
    return poly;
}

template <class Poly, class Modulus>
void mulmod(std::array<Poly, NTL_SLOTS> &slots, ntl_slot b, const Modulus &modulus)
{
    if (b == NTL_SLOT_A)
        SqrMod(slots[NTL_SLOT_RESULT], slots[b], modulus);
    else
        MulMod(slots[NTL_SLOT_RESULT], slots[NTL_SLOT_A], slots[b], modulus);
}

/* NTL refuses the primes up to 7, and proves the others by about sqrt(p)/2^roots trial divisions.
 * A large prime with few roots serves only lengths where NTL takes no transform. */
bool is_fft_prime(long p, long levels)
{
    long roots = NTL::CalcMaxRoot(p);
    return p > 7 && roots >= levels && p >> roots >> roots < 1L << 40;
}

} // namespace

const char *ntl_obstacle(uint64_t p, size_t longest)
{
    if (p >= NTL_SP_BOUND)
        return NTL_SP_NBITS == 50 ? "an NTL with the AVX FFT takes only primes below 2^50"
                                  : "the prime is past NTL's single-precision bound";
    return longest > (1UL << NTL_FFTMaxRoot) ? "the product is too long for NTL's FFT" : nullptr;
}

/* With enough roots of unity NTL transforms modulo p itself. Otherwise a bound on the length lets
 * it take the fewest transform primes. */
ntl_task *ntl_task_new(uint64_t p, size_t longest)
{
    auto *task = new ntl_task;
    long prime = static_cast<long>(p), levels = NTL::NextPowerOfTwo(static_cast<long>(longest));
    if (is_fft_prime(prime, levels))
        task->field = NTL::zz_pContext(NTL::INIT_USER_FFT, prime);
    else
        task->field = NTL::zz_pContext(prime, levels);
    return task;
}

void ntl_task_free(void *task)
{
    current = nullptr;
    delete static_cast<ntl_task *>(task);
}

void ntl_enter(const ntl_task *task)
{
    enter(task);
}

void ntl_extend(ntl_task *task, const uint64_t *tail, size_t degree)
{
    enter(task);
    if (++task->variables == 1) {
        task->ring = NTL::zz_pEContext(monic<zz_pX>(tail, static_cast<long>(degree), 1));
        task->ring.restore();
    } else {
        build(task->T2, monic<zz_pEX>(tail, static_cast<long>(degree), NTL::zz_pE::degree()));
    }
}

void ntl_force_fft(ntl_task *task, bool force)
{
    task->by_fft = force;
}

void ntl_adjoin(ntl_task *task)
{
    task->variables = 2;
}

void ntl_set(ntl_task *task, ntl_slot slot, const uint64_t *words, size_t length)
{
    enter(task);
    if (task->variables == 2)
        set_words(task->bivariate[slot], words, static_cast<long>(length));
    else
        set_words(task->poly[slot], words, static_cast<long>(length));
}

void ntl_get(ntl_task *task, ntl_slot slot, uint64_t *words, size_t length)
{
    enter(task);
    if (task->variables == 2)
        get_words(task->bivariate[slot], words, static_cast<long>(length));
    else
        get_words(task->poly[slot], words, static_cast<long>(length));
}

void ntl_mullow(ntl_task *task, ntl_slot b, size_t n)
{
    enter(task);
    zz_pX &result = task->poly[NTL_SLOT_RESULT];
    const zz_pX &A = task->poly[NTL_SLOT_A], &B = task->poly[b];
    long length = static_cast<long>(n);
    const bool whole = length > deg(A) + deg(B), square = b == NTL_SLOT_A;
    if (task->by_fft && square)
        whole ? FFTSqr(result, A) : FFTSqrTrunc(result, A, length);
    else if (task->by_fft)
        whole ? FFTMul(result, A, B) : FFTMulTrunc(result, A, B, length);
    else if (square)
        whole ? sqr(result, A) : SqrTrunc(result, A, length);
    else
        whole ? mul(result, A, B) : MulTrunc(result, A, B, length);
}

void ntl_mulmod(ntl_task *task, ntl_slot b)
{
    enter(task);
    if (task->variables == 2)
        mulmod(task->bivariate, b, task->T2);
    else
        mulmod(task->poly, b, NTL::zz_pE::modulus());
}

long ntl_invmod(ntl_task *task)
{
    enter(task);
    if (task->variables == 2)
        return InvModStatus(task->bivariate[NTL_SLOT_RESULT], task->bivariate[NTL_SLOT_A],
                            task->T2.val());
    return InvModStatus(task->poly[NTL_SLOT_RESULT], task->poly[NTL_SLOT_A],
                        NTL::zz_pE::modulus().val());
}

void ntl_gcd_over_ring(ntl_task *task)
{
    enter(task);
    auto &poly = task->bivariate;
    GCD(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
}

void ntl_inv_series(ntl_task *task, size_t n)
{
    enter(task);
    InvTrunc(task->poly[NTL_SLOT_RESULT], task->poly[NTL_SLOT_A], static_cast<long>(n));
}

void ntl_divrem(ntl_task *task)
{
    enter(task);
    auto &poly = task->poly;
    if (task->by_fft)
        FFTDivRem(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_REST], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
    else
        DivRem(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_REST], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
}

void ntl_div(ntl_task *task)
{
    enter(task);
    auto &poly = task->poly;
    if (task->by_fft)
        FFTDiv(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
    else
        div(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
}

void ntl_rem(ntl_task *task)
{
    enter(task);
    auto &poly = task->poly;
    if (task->by_fft)
        FFTRem(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
    else
        rem(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B]);
}

void ntl_gcd(ntl_task *task)
{
    enter(task);
    GCD(task->poly[NTL_SLOT_RESULT], task->poly[NTL_SLOT_A], task->poly[NTL_SLOT_B]);
}

void ntl_xgcd(ntl_task *task)
{
    enter(task);
    auto &poly = task->poly;
    XGCD(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_REST], poly[NTL_SLOT_THIRD], poly[NTL_SLOT_A],
         poly[NTL_SLOT_B]);
}

uint64_t ntl_resultant(ntl_task *task)
{
    enter(task);
    return rep(resultant(task->poly[NTL_SLOT_A], task->poly[NTL_SLOT_B]));
}

size_t ntl_choose_points(ntl_task *task, size_t n)
{
    enter(task);
    if (!NTL::zz_p::IsFFTPrime())
        return 0;
    long count = static_cast<long>(n);
    TofftRep_trunc(task->values, zz_pX(1), NTL::NextPowerOfTwo(count), count);
    return task->values.len;
}

void ntl_evaluate(void *task, uint64_t *values, const uint64_t *a, size_t length)
{
    auto *t = static_cast<ntl_task *>(task);
    ntl_set(t, NTL_SLOT_RESULT, a, length);
    TofftRep_trunc(t->values, t->poly[NTL_SLOT_RESULT], t->values.k, t->values.len);
    std::copy_n(t->values.tbl[0].get(), t->values.len, values);
}

void ntl_interpolate(void *task, uint64_t *out, const uint64_t *values)
{
    auto *t = static_cast<ntl_task *>(task);
    enter(t);
    std::copy_n(values, t->values.len, t->values.tbl[0].get());
    FromfftRep(t->poly[NTL_SLOT_RESULT], t->values, 0, t->values.len - 1);
    ntl_get(t, NTL_SLOT_RESULT, out, t->values.len);
}

void ntl_reduce(ntl_task *task)
{
    enter(task);
    rem(task->poly[NTL_SLOT_RESULT], task->poly[NTL_SLOT_A], NTL::zz_pE::modulus());
}

void ntl_compose(ntl_task *task)
{
    enter(task);
    auto &poly = task->poly;
    CompMod(poly[NTL_SLOT_RESULT], poly[NTL_SLOT_A], poly[NTL_SLOT_B], NTL::zz_pE::modulus());
}

void ntl_project(ntl_task *task, size_t n)
{
    enter(task);
    auto &poly = task->poly;
    ProjectPowers(poly[NTL_SLOT_RESULT].rep, poly[NTL_SLOT_A].rep, static_cast<long>(n),
                  poly[NTL_SLOT_B], NTL::zz_pE::modulus());
    poly[NTL_SLOT_RESULT].normalize();
}

void ntl_charpoly(ntl_task *task)
{
    enter(task);
    CharPolyMod(task->poly[NTL_SLOT_RESULT], task->poly[NTL_SLOT_A], NTL::zz_pE::modulus().val());
}
