#include "harness/peers/outputs.h"

static void collect(job *j, answer *a)
{
    const peer_outputs *outputs = j->state;
    for (size_t i = 0; i < j->problem->outputs; i++) {
        size_t length = j->problem->out_length[i];
        memcpy(answer_add(a, length), outputs->at[i], length * sizeof(uint64_t));
    }
}

static void *zeros(job *j, size_t count, size_t size)
{
    return memset(tri_alloc(j->home, count, size), 0, count * size);
}

void *peer_state(job *j, size_t size, void (*run)(job *))
{
    peer_outputs *outputs = zeros(j, 1, size);
    for (size_t i = 0; i < j->problem->outputs; i++)
        outputs->at[i] = zeros(j, j->problem->out_length[i], sizeof(uint64_t));
    j->state = outputs;
    j->run = run;
    j->collect = collect;
    return outputs;
}
