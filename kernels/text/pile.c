#include "text/pile.h"

#include "text/extent.h"

enum { HEIGHT = 29 };
_Static_assert(TRI_MAX_FILE_BYTES < (size_t)1 << HEIGHT, "a file has fewer operands than bytes");

tri_pile tri_pile_make(const tri_ring *R, const tri_scanner *in, int kind)
{
    return (tri_pile){R, in, kind, 0, 0, tri_sparse_new(&in->ctx->scratch, R, HEIGHT)};
}

/* The denominators of parentheses are known only once those are expanded. */
static void check_denominator(const tri_pile *pile, const tri_sparse *a, const tri_sparse *b)
{
    TRI_SCOPE(pile->in->ctx);
    fmpz *common = fmpq_denref(tri_fraction_new(&pile->in->ctx->scratch));
    fmpz_lcm(common, fmpq_denref(a->rational->content), fmpq_denref(b->rational->content));
    size_t terms = tri_sparse_length(pile->R, a) + tri_sparse_length(pile->R, b);
    tri_check_denominator(pile->in->ctx, pile->in->place, common, (double)terms);
}

static void join_top(tri_pile *pile)
{
    tri_sparse *b = &pile->partial[--pile->height], *a = b - 1;
    if (pile->kind == TRI_PRODUCT) {
        tri_sparse_mul(pile->R, a, b);
    } else {
        if (!pile->R->p)
            check_denominator(pile, a, b);
        tri_sparse_add(pile->R, a, b);
    }
    tri_sparse_zero(pile->R, b);
}

void tri_pile_push(tri_pile *pile, tri_sparse *operand)
{
    tri_sparse_swap(&pile->partial[pile->height++], operand);
    for (size_t count = ++pile->operands; count % 2 == 0; count /= 2)
        join_top(pile);
}

void tri_pile_finish(tri_pile *pile, tri_sparse *out)
{
    while (pile->height > 1)
        join_top(pile);
    tri_sparse_swap(out, &pile->partial[0]);
    pile->operands = pile->height = 0;
}
