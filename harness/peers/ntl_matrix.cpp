#include "harness/peers/ntl.h"

#include <NTL/mat_lzz_p.h>

struct ntl_matrices {
    const ntl_task *task;
    NTL::mat_zz_p a, b, product;
};

namespace
{

NTL::mat_zz_p matrix_of(const uint64_t *words, size_t rows, size_t columns)
{
    NTL::mat_zz_p M(NTL::INIT_SIZE, static_cast<long>(rows), static_cast<long>(columns));
    for (long i = 0; i < M.NumRows(); i++)
        for (NTL::zz_p &entry : M[i])
            entry.LoopHole() = static_cast<long>(*words++);
    return M;
}

} // namespace

ntl_matrices *ntl_matrices_new(const ntl_task *task, const uint64_t *a, const uint64_t *b,
                               size_t rows, size_t inner, size_t columns)
{
    return new ntl_matrices{task, matrix_of(a, rows, inner), matrix_of(b, inner, columns), {}};
}

void ntl_matrices_free(void *matrices)
{
    delete static_cast<ntl_matrices *>(matrices);
}

void ntl_matrices_mul(ntl_matrices *matrices)
{
    ntl_enter(matrices->task);
    mul(matrices->product, matrices->a, matrices->b);
}

void ntl_matrices_get(const ntl_matrices *matrices, uint64_t *product)
{
    for (long i = 0; i < matrices->product.NumRows(); i++)
        for (const NTL::zz_p &entry : matrices->product[i])
            *product++ = rep(entry);
}
