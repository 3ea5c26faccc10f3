/* What lies behind a tri_answer. */

#ifndef TRI_API_ANSWER_H
#define TRI_API_ANSWER_H

#include "api/system.h"
#include "points/real.h"
#include "solve/solve.h"

typedef struct {
    tri_answer answer;
    tri_arena *owner;
    const tri_system *system;
    tri_solve_answer found;
    tri_real_solution *real;
} tri_held_answer;

static inline const tri_held_answer *tri_held(const tri_answer *answer)
{
    return (const tri_held_answer *)answer;
}

#endif
