#include "harness/verify/draw.h"

#include <math.h>

const uint64_t awkward_primes[] = {
    /* Tiny, and with few roots of unity. */
    2, 3, 5, 7, 17, 257, 7681, 65537,
    /* Below 2^30: three with many roots, the last of them 2^30 - 2^18 + 1; and the largest. */
    469762049, 962592769, 1073479681, 1073741789,
    /* The first past 2^30; 15 2^27 + 1; 2^31 - 1; the two around 2^32. */
    1073741827, 2013265921, 2147483647, 4294967291, 4294967311,
    /* Below 2^50: two with many roots, and the largest. */
    1108307720798209, 1125899437080577, 1125899906842597,
    /* 51 bits: the first, one with many roots, and the last. */
    1125899906842679, 2251799696244737, 2251799813685119,
    /* The last of 60 bits. Of 62 bits: 29 2^57 + 1, another with many roots, and the last. */
    1152921504606846883, 4179340454199820289, 4611686018326724609, 4611686018427387847};

const size_t awkward_prime_count = sizeof awkward_primes / sizeof *awkward_primes;

const uint64_t prime_of_kind[TRI_KINDS] = {
    [TRI_KIND_FFT30] = 962592769,           [TRI_KIND_ANY30] = 1073741789,
    [TRI_KIND_FFT50] = 1108307720798209,    [TRI_KIND_ANY50] = 1125899906842597,
    [TRI_KIND_ANY62] = 4611686018427387847,
};

static bool one_in(tri_random *random, uint64_t n)
{
    return !tri_random_below(random, n);
}

static uint64_t between(tri_random *random, uint64_t least, uint64_t most)
{
    return least + tri_random_below(random, tri_max(least, most) - least + 1);
}

/* Of the edges in [least, most], the one of this index, counting round. */
static uint64_t edge(uint64_t least, uint64_t most, size_t index)
{
    uint64_t edges[3 * 64] = {least, least + 1};
    size_t count = least < most ? 2 : 1;
    for (unsigned k = 1; k < 63; k++)
        for (uint64_t n = ((uint64_t)1 << k) - 1, end = n + 3; n < end && n <= most; n++)
            if (n > edges[count - 1])
                edges[count++] = n;
    return edges[index % count];
}

/* An edge, or a size whose bit length is uniform. */
static uint64_t draw_size(tri_random *random, uint64_t least, uint64_t most)
{
    if (most <= least || one_in(random, 3))
        return edge(least, most, tri_random_word(random));
    unsigned bits = between(random, tri_bit_length(least), tri_bit_length(most));
    uint64_t power = (uint64_t)1 << bits;
    return between(random, tri_max(least, power / 2), tri_min(most, power - 1));
}

/* The degrees share out a bound on their product, in like or in very unlike parts. */
static void draw_degrees(case_value *value, const case_key *key, tri_random *random)
{
    size_t usual_count = one_in(random, 8) ? tri_bit_length(key->tested) : 4;
    value->count = between(random, tri_max(key->variables[0], 1),
                           tri_min(usual_count, key_most_variables(key)));
    uint64_t room = one_in(random, 2) ? key->tested : draw_size(random, 1, key->tested);
    bool unlike = one_in(random, 3);
    for (size_t i = 0; i < value->count; i++) {
        double share = 1.5 * pow((double)room, 1 / (double)(value->count - i));
        uint64_t most = tri_min(room, (uint64_t)share);
        uint64_t degree = unlike ? draw_size(random, key->least, room)
                                 : between(random, tri_max(key->least, (most + 1) / 2), most);
        room /= tri_max(degree, 1);

        size_t place = tri_random_below(random, i + 1);
        value->degrees[i] = value->degrees[place];
        value->degrees[place] = degree;
    }
}

void offer_prime(spec *s, uint64_t p)
{
    for (size_t i = 0; i < key_count(s->operation); i++) {
        const case_key *key = &s->operation->keys[i];
        if (key->type == KEY_PRIME && !key->optional && !s->values[i].given)
            s->values[i] = (case_value){.given = true, .number = p};
    }
}

spec draw_spec(const spec *fixed, size_t index, tri_random *random)
{
    spec s = *fixed;
    bool sweep = index % 2 == 0;
    for (size_t i = 0; i < key_count(s.operation); i++) {
        const case_key *key = &s.operation->keys[i];
        case_value *value = &s.values[i];
        if (value->given || (key->optional && one_in(random, 2)))
            continue;
        value->given = true;
        if (key->type == KEY_PRIME) {
            bool rational = key->zero && one_in(random, 4);
            value->number = rational ? 0 : awkward_primes[index % awkward_prime_count];
        } else if (key->type == KEY_WORD) {
            value->number = tri_random_below(random, word_count(key->words));
        } else if (key->type == KEY_DEGREES) {
            draw_degrees(value, key, random);
        } else {
            value->number = sweep ? edge(key->least, key->tested, index / 2)
                                  : draw_size(random, key->least, key->tested);
            sweep = false;
        }
    }
    return s;
}

fill_kind draw_fill(tri_random *random)
{
    if (one_in(random, 2))
        return one_in(random, 2) ? FILL_RANDOM : FILL_LARGEST;
    return (fill_kind)tri_random_below(random, FILLS);
}
