#include "text/pile.h"

#include "text/extent.h"

enum { HEIGHT = 30 };
_Static_assert(TRI_MAX_FILE_BYTES < (size_t)1 << HEIGHT, "a file has fewer operands than bytes");

tri_pile tri_pile_make(const tri_ring *R, const tri_scanner *in, int kind)
{
    return (tri_pile){R, in, kind, 0, 0, NULL};
}

/* The polynomials of one operand. */
static size_t width(const tri_pile *pile)
{
    return pile->kind == TRI_NEST ? 2 : 1;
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

static void add(const tri_pile *pile, tri_sparse *a, const tri_sparse *b)
{
    if (!pile->R->p)
        check_denominator(pile, a, b);
    tri_sparse_add(pile->R, a, b);
}

static void join_top(tri_pile *pile)
{
    tri_sparse *b = pile->partial + --pile->height * width(pile), *a = b - width(pile);
    if (pile->kind == TRI_SUM)
        add(pile, a, b);
    else
        tri_sparse_mul(pile->R, a, b);
    if (pile->kind == TRI_NEST) {
        tri_sparse_mul(pile->R, a + 1, b);
        add(pile, a + 1, b + 1);
        tri_sparse_zero(pile->R, b + 1);
    }
    tri_sparse_zero(pile->R, b);
}

void tri_pile_push(tri_pile *pile, tri_sparse *operand)
{
    if (!pile->partial)
        pile->partial = tri_sparse_new(&pile->in->ctx->scratch, pile->R, HEIGHT * width(pile));
    for (size_t i = 0; i < width(pile); i++)
        tri_sparse_swap(pile->partial + pile->height * width(pile) + i, operand + i);
    pile->height++;
    for (size_t count = ++pile->operands; count % 2 == 0; count /= 2)
        join_top(pile);
}

void tri_pile_finish(tri_pile *pile, tri_sparse *out)
{
    while (pile->height > 1)
        join_top(pile);
    tri_sparse_swap(out, pile->partial + width(pile) - 1);
    pile->operands = pile->height = 0;
}
