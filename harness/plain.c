#include "harness/plain.h"

word_array plain_counts(plain_problem *plain, const size_t *counts, size_t n)
{
    const word_array words = {TRI_NEW(plain->home, uint64_t, n), n};
    for (size_t i = 0; i < n; i++)
        words.at[i] = counts[i];
    return words;
}

word_array plain_joined(plain_problem *plain, const word_array *arrays, size_t n)
{
    word_array joined = {0};
    for (size_t i = 0; i < n; i++)
        joined.length += arrays[i].length;
    uint64_t *end = joined.at = TRI_NEW(plain->home, uint64_t, joined.length);
    for (size_t i = 0; i < n; i++)
        end = mempcpy(end, arrays[i].at, arrays[i].length * sizeof *end);
    return joined;
}

void answer_add_padded(answer *a, word_array words, size_t length)
{
    memcpy(answer_add(a, length), words.at, tri_min(words.length, length) * sizeof *words.at);
}

bool answer_take(answer *a, word_array *words, size_t length)
{
    if (length > words->length)
        return false;
    answer_add_padded(a, *words, length);
    *words = (word_array){words->at + length, words->length - length};
    return true;
}
