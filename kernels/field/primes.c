#include "field/primes.h"

#include <stdbool.h>

#include "core/flint_compat.h"

tri_primes tri_primes_make(unsigned bits, unsigned roots_log, tri_random *random)
{
    const unsigned k = (unsigned)tri_max(1, tri_min(roots_log, bits - 2));
    return (tri_primes){
        .bits = bits, .roots_log = k, .k = k, .start = random ? tri_random_word(random) : 0};
}

void tri_primes_force(tri_primes *primes, const uint64_t *forced, size_t count)
{
    primes->forced = forced;
    primes->forced_count = count;
}

static bool is_forced(const tri_primes *primes, uint64_t p)
{
    for (size_t i = 0; i < primes->forced_count; i++)
        if (primes->forced[i] == p)
            return true;
    return false;
}

uint64_t tri_primes_next(tri_primes *primes)
{
    if (primes->forced_given < primes->forced_count)
        return primes->forced[primes->forced_given++];
    for (;;) {
        /* c lies in [half, 2 half); below the first k, an even c has come already. */
        const uint64_t half = (uint64_t)1 << (primes->bits - 1 - primes->k);
        while (primes->step < half) {
            const uint64_t c = 2 * half - 1 - (primes->start + primes->step++) % half;
            const uint64_t p = (c << primes->k) + 1;
            if ((c % 2 || primes->k == primes->roots_log) && n_is_prime(p) && !is_forced(primes, p))
                return p;
        }
        primes->step = 0;
        if (!--primes->k) {
            primes->k = primes->roots_log;
            primes->bits++;
        }
    }
}
