#include "harness/peers/fastest.h"

#include <math.h>
#include <time.h>

enum { ROUNDS = 5, WORDS_IN_A_TURN = 1000, LARGEST_REHEARSAL = 1 << 16 };

static double seconds_of(peer_way *call, void *state, unsigned way, size_t calls)
{
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    for (size_t i = 0; i < calls; i++)
        call(state, way);
    clock_gettime(CLOCK_MONOTONIC, &end);
    return (double)(end.tv_sec - start.tv_sec) + 1e-9 * (double)(end.tv_nsec - start.tv_nsec);
}

/* A disturbance only adds time, so the shortest of all turns decides. */
unsigned fastest_way(unsigned ways, size_t words, peer_way *call, void *state)
{
    unsigned best = (unsigned)__builtin_ctz(ways);
    double least = INFINITY;
    for (int round = 0; round < ROUNDS && ways & (ways - 1); round++) {
        for (unsigned left = ways; left; left &= left - 1) {
            const unsigned way = (unsigned)__builtin_ctz(left);
            const double seconds = seconds_of(call, state, way, 1 + WORDS_IN_A_TURN / words);
            if (seconds < least) {
                least = seconds;
                best = way;
            }
        }
    }
    return best;
}

void peer_rehearse(job *j)
{
    size_t words = 0;
    for (size_t i = 0; i < j->problem->inputs; i++)
        words += j->problem->in[i].length;
    if (words <= LARGEST_REHEARSAL)
        j->run(j);
}
