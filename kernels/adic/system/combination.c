#include "adic/system/combination.h"

#include "adic/residues.h"
#include "core/parallel.h"

TRI_DISPATCH(tri_combination_kernels, tri_combination_table);

size_t tri_combination_room(const tri_field *F, const fmpz_t c)
{
    return tri_ceil_div(fmpz_bits(c), tri_bit_length(F->p) - 1);
}

void tri_combination_append(const tri_field *F, tri_combination *sum, uint32_t value,
                            const fmpz_t c)
{
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_abs(rest, c);
    for (uint32_t shift = 0; !fmpz_is_zero(rest); shift++) {
        const int64_t digit = (int64_t)fmpz_fdiv_ui(rest, F->p);
        fmpz_fdiv_q_ui(rest, rest, F->p);
        if (digit)
            sum->term[sum->count++] = (tri_scaled_value){value, shift, fmpz_sgn(c) * digit};
    }
    fmpz_clear(rest);
}

typedef struct {
    const tri_adic *R;
    const tri_digits *values;
    size_t count;
    tri_assignment *part;
} combining;

static void combine_strips(tri_ctx *worker, size_t from, size_t to, void *data)
{
    enum { PIECE = 512 }; /* coefficients whose digits of one weight stay in the cache */
    TRI_SCOPE(worker);
    const combining *C = data;
    const tri_combination_kernels *kernels =
        tri_combination_table[((const tri_padic *)C->R)->prime[0]->backend];
    const size_t end = tri_min(to * TRI_RESIDUE_STRIP, C->part->out.length);
    uint64_t *carries = TRI_NEW(&worker->scratch, uint64_t, C->count * PIECE);
    for (size_t start = from * TRI_RESIDUE_STRIP; start < end; start += PIECE) {
        memset(carries, 0, C->count * PIECE * sizeof *carries);
        for (size_t j = 0; j < C->R->precision; j++, tri_checkpoint(worker))
            for (size_t k = 0; k < C->count; k++)
                kernels->combine_digit(C->R, C->part + k, C->values, j, carries + k * PIECE, start,
                                       tri_min(start + PIECE, end));
    }
}

/* A long sum is cut into parts, of which each is added to those before. */
void tri_combine(const tri_adic *R, const tri_assignment *assignments, size_t count,
                 const tri_digits *values)
{
    TRI_ASSERT(!(R->F->p >> TRI_COMBINATION_BITS));
    tri_ctx *ctx = R->F->ctx;
    TRI_SCOPE(ctx);
    size_t terms = 0;
    for (size_t k = 0; k < count; k++)
        terms += assignments[k].sum.count;
    combining C = {R, values, 0,
                   TRI_NEW(&ctx->scratch, tri_assignment, count + terms / TRI_COMBINATION_TERMS)};
    for (const tri_assignment *A = assignments; A < assignments + count; A++)
        for (size_t done = 0; !done || done < A->sum.count; done += TRI_COMBINATION_TERMS) {
            const size_t taken = tri_min(TRI_COMBINATION_TERMS, A->sum.count - done);
            C.part[C.count++] = (tri_assignment){
                A->out, {taken, taken ? A->sum.term + done : NULL}, A->add || done};
        }
    const size_t length = assignments->out.length;
    tri_parallel_ranges(ctx, tri_ceil_div(length, TRI_RESIDUE_STRIP),
                        length * R->precision * (8 * count + terms), combine_strips, &C);
}
