#include "harness/peers/ntl_padic.h"

#include <NTL/ZZ_pX.h>

struct ntl_padic {
    long p = 0, precision = 0, n = 0;
    NTL::ZZ_pContext ring;
    NTL::ZZ_pXModulus U;
    NTL::ZZ_pX a, b, result;
};

namespace
{

NTL::ZZ_pX from_digits(const ntl_padic *task, const uint64_t *digits)
{
    NTL::ZZ_pX poly;
    for (long i = task->n - 1; i >= 0; i--) {
        NTL::ZZ c;
        for (long j = task->precision - 1; j >= 0; j--) {
            c *= task->p;
            c += static_cast<long>(digits[j * task->n + i]);
        }
        SetCoeff(poly, i, NTL::conv<NTL::ZZ_p>(c));
    }
    return poly;
}

} // namespace

ntl_padic *ntl_padic_new(uint64_t p, size_t precision, size_t n, const uint64_t *tail,
                         const uint64_t *a, const uint64_t *b)
{
    const NTL::ZZ_pContext ring(NTL::power_ZZ(static_cast<long>(p), static_cast<long>(precision)));
    ring.restore();
    auto *task = new ntl_padic;
    task->p = static_cast<long>(p);
    task->precision = static_cast<long>(precision);
    task->n = static_cast<long>(n);
    task->ring = ring;
    NTL::ZZ_pX U = from_digits(task, tail);
    SetCoeff(U, task->n);
    build(task->U, U);
    task->a = from_digits(task, a);
    task->b = from_digits(task, b);
    return task;
}

void ntl_padic_free(void *task)
{
    delete static_cast<ntl_padic *>(task);
}

void ntl_padic_mulmod(ntl_padic *task)
{
    task->ring.restore();
    MulMod(task->result, task->a, task->b, task->U);
}

void ntl_padic_result(const ntl_padic *task, uint64_t *digits)
{
    task->ring.restore();
    for (long i = 0; i < task->n; i++) {
        NTL::ZZ c = rep(coeff(task->result, i));
        for (long j = 0; j < task->precision; j++)
            digits[j * task->n + i] = static_cast<uint64_t>(DivRem(c, c, task->p));
    }
}
