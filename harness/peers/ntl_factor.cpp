#include "harness/peers/ntl.h"

#include <NTL/lzz_pXFactoring.h>

#include <vector>

using NTL::zz_pX;

struct ntl_factors {
    const ntl_task *task;
    zz_pX f;
    bool splits; /* into distinct linear factors */
    NTL::vec_pair_zz_pX_long powers;
};

namespace
{

/* The product of the distinct linear factors of f, which is not constant. */
zz_pX linear_part(const zz_pX &f)
{
    const zz_pX x(NTL::INIT_MONO, 1);
    return GCD(f, PowerXMod(NTL::zz_p::modulus(), NTL::zz_pXModulus(f)) - x);
}

void append_linear_factors(ntl_factors *factors, const zz_pX &product, long multiplicity)
{
    const zz_pX x(NTL::INIT_MONO, 1);
    for (const NTL::zz_p &root : FindRoots(product))
        factors->powers.append(NTL::cons(x - root, multiplicity));
}

} // namespace

ntl_factors *ntl_factors_new(const ntl_task *task, const uint64_t *a, size_t length)
{
    ntl_enter(task);
    auto *factors = new ntl_factors{task, {}, false, {}};
    for (long i = static_cast<long>(length); i--;)
        SetCoeff(factors->f, i, static_cast<long>(a[i]));
    MakeMonic(factors->f);
    factors->splits = length == 1 || linear_part(factors->f) == factors->f;
    return factors;
}

void ntl_factors_free(void *factors)
{
    delete static_cast<ntl_factors *>(factors);
}

void ntl_factors_find(ntl_factors *factors)
{
    ntl_enter(factors->task);
    CanZass(factors->powers, factors->f);
}

void ntl_factors_find_linear(ntl_factors *factors)
{
    ntl_enter(factors->task);
    factors->powers.SetLength(0);
    if (factors->splits) {
        append_linear_factors(factors, factors->f, 1);
        return;
    }
    for (const auto &part : SquareFreeDecomp(factors->f))
        append_linear_factors(factors, linear_part(part.a), part.b);
}

void ntl_factors_get(const ntl_factors *factors, ntl_factor_sink *take, void *state)
{
    for (const auto &power : factors->powers) {
        std::vector<uint64_t> words;
        for (const NTL::zz_p &coefficient : power.a.rep)
            words.push_back(rep(coefficient));
        take(state, words.data(), words.size(), power.b);
    }
}
