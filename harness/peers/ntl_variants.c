/* The variants `ntl`: from a job to the calls of ntl.h. */

#include "harness/inputs/products.h"
#include "harness/inputs/quotients.h"
#include "harness/inputs/towers.h"
#include "harness/oracle/word_tower.h"
#include "harness/peers/fastest.h"
#include "harness/peers/ntl.h"
#include "harness/peers/outputs.h"
#include "harness/peers/peers.h"
#include "poly/mul.h"

typedef struct {
    peer_outputs out; /* by Kronecker substitution; otherwise the results stay in the slots */
    ntl_task *task;
    ntl_slot b; /* the second operand: A again for a square */
    size_t d;   /* the degree of T_1 */
    word_array x, y;
    const word_tower *tower;
} state;

static state *state_new(job *j, size_t longest, void (*run)(job *))
{
    state *s = peer_state(j, sizeof *s, run);
    s->task = ntl_task_new(j->problem->p, longest);
    tri_defer(j->home, ntl_task_free, s->task);
    return s;
}

static void collect_slots(job *j, answer *a)
{
    const state *s = j->state;
    for (size_t i = 0; i < j->problem->outputs; i++) {
        size_t length = j->problem->out_length[i];
        ntl_get(s->task, i ? NTL_SLOT_REST : NTL_SLOT_RESULT, answer_add(a, length), length);
    }
}

static void set_operands(state *s, word_array a, word_array b)
{
    s->b = a.at == b.at && a.length == b.length ? NTL_SLOT_A : NTL_SLOT_B;
    ntl_set(s->task, NTL_SLOT_A, a.at, a.length);
    if (s->b == NTL_SLOT_B)
        ntl_set(s->task, NTL_SLOT_B, b.at, b.length);
}

/* One variable. */

/* A bound on the products within a division or a series inverse. */
static size_t longest_product(const problem *q)
{
    return 2 * tri_max(q->out_length[0], tri_max(q->in[0].length, second_factor(q).length));
}

const char *ntl_poly_obstacle(const problem *q)
{
    return ntl_obstacle(q->p, longest_product(q));
}

static void prepare_poly(job *j, size_t longest, void (*run)(job *))
{
    set_operands(state_new(j, longest, run), j->problem->in[0], second_factor(j->problem));
    j->collect = collect_slots;
}

static void try_fft(void *object, unsigned force)
{
    job *j = object;
    ntl_force_fft(((state *)j->state)->task, force);
    j->run(j);
}

/* NTL's cut-offs were set for its scalar FFT, and are too late for the vectorised one. */
static void choose_fft(job *j)
{
    enum { SHORTEST = 16, LONGEST = 2048 };
    const size_t n = tri_min(j->problem->in[0].length, second_factor(j->problem).length);
    if (n >= SHORTEST && n <= LONGEST)
        ntl_force_fft(((state *)j->state)->task, fastest_way(1 << 0 | 1 << 1, n, try_fft, j));
}

static void mullow(job *j)
{
    const state *s = j->state;
    ntl_mullow(s->task, s->b, j->problem->out_length[0]);
}

void ntl_prepare_mullow(job *j)
{
    const problem *q = j->problem;
    prepare_poly(j, tri_product_length(q->in[0].length, second_factor(q).length), mullow);
    choose_fft(j);
}

static void inv_series(job *j)
{
    ntl_inv_series(((state *)j->state)->task, j->problem->out_length[0]);
}

void ntl_prepare_inv_series(job *j)
{
    prepare_poly(j, longest_product(j->problem), inv_series);
}

static void divrem(job *j)
{
    ntl_divrem(((state *)j->state)->task);
}

static void quotient(job *j)
{
    ntl_div(((state *)j->state)->task);
}

static void rest(job *j)
{
    ntl_rem(((state *)j->state)->task);
}

void ntl_prepare_divrem(job *j)
{
    void (*const runs[])(job *) = {
        [WANT_BOTH] = divrem, [WANT_QUOTIENT] = quotient, [WANT_REMAINDER] = rest};
    prepare_poly(j, longest_product(j->problem), runs[wanted_results(j->problem)]);
    choose_fft(j);
}

/* Towers. */

/* NTL's inverse of T_2 takes products a little longer than that of two elements. */
static size_t longest_tower_product(const problem *q)
{
    ref_tower set = problem_tower(q);
    return (set.variables == 2 ? 2 : 1) * unreduced_size(set);
}

const char *ntl_tower_obstacle(const problem *q)
{
    return ntl_obstacle(q->p, longest_tower_product(q));
}

static void mulmod(job *j)
{
    const state *s = j->state;
    ntl_mulmod(s->task, s->b);
}

static void mullow_words(void *context, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                         const uint64_t *b, size_t nb)
{
    state *s = context;
    set_operands(s, (word_array){(uint64_t *)a, na}, (word_array){(uint64_t *)b, nb});
    ntl_mullow(s->task, s->b, n);
    ntl_get(s->task, NTL_SLOT_RESULT, out, n);
}

static void rem_words(void *context, uint64_t *out, const uint64_t *a)
{
    const state *s = context;
    ntl_set(s->task, NTL_SLOT_A, a, 2 * s->d - 1);
    ntl_reduce(s->task);
    ntl_get(s->task, NTL_SLOT_RESULT, out, s->d);
}

static void mulmod_kronecker(job *j)
{
    const state *s = j->state;
    word_tower_mullow(s->tower, s->out.at[0], 1, s->x.at, 1, s->y.at, 1);
}

void ntl_prepare_tower_mul(job *j)
{
    ref_tower set = problem_tower(j->problem);
    state *s = state_new(j, longest_tower_product(j->problem), mulmod);
    s->d = set.degrees[0];
    s->x = tower_operand(j->problem, 0);
    s->y = tower_operand(j->problem, 1);
    ntl_extend(s->task, set.tails[0], s->d);
    if (set.variables > 2) {
        s->tower = word_tower_make(j->home, set, (word_arithmetic){s, mullow_words, rem_words});
        j->run = mulmod_kronecker;
        return;
    }
    if (set.variables == 2)
        ntl_extend(s->task, set.tails[1], set.degrees[1]);
    set_operands(s, s->x, s->y);
    j->collect = collect_slots;
}

static void invmod(job *j)
{
    if (ntl_invmod(((state *)j->state)->task))
        j->status = TRI_NOT_INVERTIBLE;
}

static state *state_modulo_set(job *j, size_t longest, void (*run)(job *))
{
    ref_tower set = problem_tower(j->problem);
    state *s = state_new(j, longest, run);
    for (size_t i = 0; i < set.variables; i++)
        ntl_extend(s->task, set.tails[i], set.degrees[i]);
    j->collect = collect_slots;
    return s;
}

void ntl_prepare_tower_inv(job *j)
{
    word_array a = tower_operand(j->problem, 0);
    set_operands(state_modulo_set(j, 2 * longest_tower_product(j->problem), invmod), a, a);
}

static void gcd_over_ring(job *j)
{
    ntl_gcd_over_ring(((state *)j->state)->task);
}

void ntl_prepare_tower_gcd(job *j)
{
    state *s = state_modulo_set(j, 4 * j->problem->out_length[0], gcd_over_ring);
    ntl_adjoin(s->task);
    set_operands(s, tower_operand(j->problem, 0), tower_operand(j->problem, 1));
}
