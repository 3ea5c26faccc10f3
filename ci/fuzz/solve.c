/* Small systems, from the reader on to the real solutions. Each is solved twice: by Chinese
 * remaindering, and with its equations reversed and another seed, by lifting. */

#include "ci/fuzz/target.h"

#include "points/real.h"
#include "solve/solve.h"
#include "text/read.h"
#include "text/write.h"

enum { MAX_DEGREE = 5, MAX_WRITTEN = 600, PRECISION = 20 };

/* What does not depend on the separating form. */
typedef struct {
    tri_solve_answer answer;
    size_t with_multiplicity, real_count;
    tri_real_solution *real;
} outcome;

static outcome solve(tri_arena *home, const tri_system *S, tri_solve_options options)
{
    outcome O = {0};
    REQUIRE(tri_solve(&O.answer, home, S->ring, S->polys, S->count, options) == TRI_OK);
    const tri_integer_components *P = &O.answer.points;
    size_t distinct = 0;
    for (size_t i = 0; i < P->count; i++) {
        const size_t degree = (size_t)fmpz_poly_degree(P->at[i].U);
        distinct += degree;
        O.with_multiplicity += degree * P->at[i].multiplicity;
    }
    REQUIRE(distinct == O.answer.distinct);
    REQUIRE(O.with_multiplicity <= MAX_DEGREE * MAX_DEGREE); /* Bezout's bound */
    REQUIRE(O.answer.proved || !options.certify);
    if (!S->ring->p) {
        O.real_count = tri_real_solutions(home, &O.real, *P, O.answer.form, PRECISION);
        REQUIRE(O.real_count <= distinct && (distinct - O.real_count) % 2 == 0);
    }
    return O;
}

static bool boxes_meet(const tri_real_solution *a, const tri_real_solution *b)
{
    for (size_t k = 0; k < 2; k++)
        if (fmpq_cmp(a->high + k, b->low + k) < 0 || fmpq_cmp(b->high + k, a->low + k) < 0)
            return false;
    return true;
}

static void require_same_real_solutions(const outcome *A, const outcome *B)
{
    REQUIRE(A->real_count == B->real_count);
    for (size_t i = 0; i < A->real_count; i++) {
        bool found = false;
        for (size_t j = 0; j < A->real_count; j++) {
            REQUIRE(boxes_meet(A->real + i, A->real + j) == (i == j));
            found |= boxes_meet(A->real + i, B->real + j) &&
                     A->real[i].multiplicity == B->real[j].multiplicity;
        }
        REQUIRE(found);
    }
}

static void examine(tri_ctx *ctx, const uint8_t *bytes, size_t size, const char *text)
{
    (void)text;
    tri_arena *home = tri_arena_within(&ctx->scratch);
    const tri_read_options limits = {.max_degree = MAX_DEGREE, .max_variables = 2};
    tri_system S;
    if (tri_read(&S, home, INPUT, bytes, size, limits))
        return;
    size_t written = 0;
    for (size_t i = 0; i < S.count; i++)
        written += strlen(tri_write(home, S.ring, S.polys + i));
    if (written > MAX_WRITTEN)
        return;

    const outcome A = solve(home, &S, (tri_solve_options){.method = TRI_SOLVE_CRT, .seed = 1});
    for (size_t i = 0; i < S.count / 2; i++)
        tri_sparse_swap(S.polys + i, S.polys + S.count - 1 - i);
    const outcome B = solve(
        home, &S, (tri_solve_options){.method = TRI_SOLVE_LIFT, .certify = size % 2, .seed = 2});

    REQUIRE(A.answer.dimension == B.answer.dimension && A.answer.distinct == B.answer.distinct);
    REQUIRE(A.with_multiplicity == B.with_multiplicity && !A.answer.curve == !B.answer.curve);
    if (A.answer.curve)
        REQUIRE(!strcmp(tri_write(home, S.ring, A.answer.curve),
                        tri_write(home, S.ring, B.answer.curve)));
    require_same_real_solutions(&A, &B);
}
