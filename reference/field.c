#include "reference/field.h"

#include <stdio.h>
#include <stdlib.h>

uint64_t ref_pow(uint64_t p, uint64_t a, uint64_t exponent)
{
    if (exponent == 0)
        return 1;
    uint64_t even_part = ref_pow(p, ref_mul(p, a, a), exponent / 2);
    return exponent % 2 ? ref_mul(p, even_part, a) : even_part;
}

/* Fermat: a^(p-1) = 1. */
uint64_t ref_inv(uint64_t p, uint64_t a)
{
    return ref_pow(p, a, p - 2);
}

void *ref_allocate(size_t n, size_t size)
{
    void *zeros = calloc(n ? n : 1, size);
    if (!zeros) {
        fputs("trikern: the reference ran out of memory\n", stderr);
        exit(3);
    }
    return zeros;
}

uint64_t ref_dot(uint64_t p, const uint64_t *a, const uint64_t *b, size_t n)
{
    uint64_t value = 0;
    for (size_t i = 0; i < n; i++)
        value = ref_addmul(p, value, a[i], b[i]);
    return value;
}
