#include "transform/borrow.h"

#include "transform/roots.h"

const tri_field *tri_field_borrow(tri_ctx *worker, const tri_field *F)
{
    if (F->ctx == worker)
        return F;
    tri_field *copy = TRI_NEW(&worker->scratch, tri_field, 1);
    *copy = *F;
    copy->ctx = worker;
    copy->tables = tri_arena_within(&worker->scratch);
    if (F->roots) {
        copy->roots = TRI_NEW(&worker->scratch, tri_roots, 1);
        *copy->roots = *F->roots;
    }
    return copy;
}
