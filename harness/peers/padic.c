#include "harness/peers/padic.h"

#include "integer/integers.h"

#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>

#include "harness/peers/ntl_padic.h"

enum { U, A, B, INVERSE, RESULT, POLYS };

typedef struct {
    const problem *q;
    size_t n, precision;
    fmpz_mod_ctx_t ring;
    fmpz_mod_poly_t poly[POLYS];
} flint_task;

static void clear_task(void *object)
{
    flint_task *task = object;
    for (int k = 0; k < POLYS; k++)
        fmpz_mod_poly_clear(task->poly[k], task->ring);
    fmpz_mod_ctx_clear(task->ring);
}

static flint_task *new_task(tri_arena *home, const problem *q)
{
    flint_task *task = TRI_NEW(home, flint_task, 1);
    const size_t n = task->n = spec_number(&q->spec, "n");
    task->precision = spec_number(&q->spec, "precision");
    task->q = q;
    fmpz *c = tri_integers(home, 1);
    fmpz_set_ui(c, q->p);
    fmpz_pow_ui(c, c, task->precision);
    fmpz_mod_ctx_init(task->ring, c);
    for (int k = 0; k < POLYS; k++)
        fmpz_mod_poly_init(task->poly[k], task->ring);
    tri_defer(home, clear_task, task);

    for (int k = U; k <= B; k++)
        for (size_t i = n; i--;) {
            fmpz_zero(c);
            for (size_t j = task->precision; j--;) {
                fmpz_mul_ui(c, c, q->p);
                fmpz_add_ui(c, c, q->in[k].at[j * n + i]);
            }
            fmpz_mod_poly_set_coeff_fmpz(task->poly[k], (slong)i, c, task->ring);
        }
    fmpz_mod_poly_set_coeff_ui(task->poly[U], (slong)n, 1, task->ring);
    fmpz_mod_poly_reverse(task->poly[RESULT], task->poly[U], (slong)n + 1, task->ring);
    fmpz_mod_poly_inv_series(task->poly[INVERSE], task->poly[RESULT], (slong)n + 1, task->ring);
    return task;
}

static void multiply(flint_task *task)
{
    fmpz_mod_poly_mulmod_preinv(task->poly[RESULT], task->poly[A], task->poly[B], task->poly[U],
                                task->poly[INVERSE], task->ring);
}

static void append_result(const flint_task *task, answer *a)
{
    uint64_t *digits = answer_add(a, task->n * task->precision);
    mpz_t c;
    mpz_init(c);
    for (slong i = 0; i < task->poly[RESULT]->length; i++) {
        fmpz_get_mpz(c, task->poly[RESULT]->coeffs + i);
        for (size_t j = 0; j < task->precision; j++)
            digits[j * task->n + (size_t)i] = mpz_fdiv_q_ui(c, c, task->q->p);
    }
    mpz_clear(c);
}

void flint_mulmod_padic(problem *q, answer *right)
{
    flint_task *task = new_task(q->home, q);
    multiply(task);
    append_result(task, right);
}

static void run_flint(job *j)
{
    multiply(j->state);
}

static void collect_flint(job *j, answer *a)
{
    append_result(j->state, a);
}

void flint_prepare_mulmod_padic(job *j)
{
    j->state = new_task(j->home, j->problem);
    j->run = run_flint;
    j->collect = collect_flint;
}

static void run_ntl(job *j)
{
    ntl_padic_mulmod(j->state);
}

static void collect_ntl(job *j, answer *a)
{
    ntl_padic_result(j->state, answer_add(a, j->problem->out_length[0]));
}

void ntl_prepare_mulmod_padic(job *j)
{
    const problem *q = j->problem;
    j->state = ntl_padic_new(q->p, spec_number(&q->spec, "precision"), spec_number(&q->spec, "n"),
                             q->in[U].at, q->in[A].at, q->in[B].at);
    tri_defer(j->home, ntl_padic_free, j->state);
    j->run = run_ntl;
    j->collect = collect_ntl;
}
