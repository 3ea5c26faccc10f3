#include "harness/peers/flint_multiplier.h"

#include "harness/peers/fastest.h"

/* Lengths of the shorter factor. Outside these bounds the winner is known. */
enum { LONGEST_CLASSICAL = 128, LONGEST_KRONECKER = 1024, SHORTEST_FFT = 16, LONGEST_TRIAL = 8192 };

/* A tower meets a few shapes in each level. Any beyond these get FLINT's own choice. */
enum { MOST_SHAPES = 512 };

typedef struct {
    size_t na, nb, from, to;
    bool square;
    flint_entry entry;
} shape;

struct flint_multiplier {
    nmod_t mod;
    const fft_small_functions *fft; /* or NULL */
    kept_roots *roots;              /* or NULL */
    size_t shape_count;
    shape shapes[MOST_SHAPES];
};

flint_multiplier *flint_multiplier_new(tri_arena *home, uint64_t p)
{
    flint_multiplier *M = TRI_NEW(home, flint_multiplier, 1);
    nmod_init(&M->mod, p);
    M->fft = fft_small();
    M->roots = M->fft ? M->fft->keep_roots(home, p) : NULL;
    M->shape_count = 0;
    return M;
}

unsigned flint_entries(const flint_multiplier *M, const word_slice *s)
{
    const size_t length = s->na + s->nb - 1;
    const bool whole = !s->from && s->to == length;
    const bool kept = M->roots && fft_small_has_roots(M->mod.n, length);
    if (s->nb > LONGEST_TRIAL)
        return 1U << (kept ? FLINT_KEPT_ROOTS : FLINT_OWN_CHOICE);
    unsigned entries = 1U << FLINT_OWN_CHOICE;
    if (!s->from && s->nb <= LONGEST_CLASSICAL)
        entries |= 1U << FLINT_CLASSICAL;
    if (whole && s->nb <= LONGEST_KRONECKER)
        entries |= 1U << FLINT_KS2 | 1U << FLINT_KS4;
    if (M->fft && s->nb >= SHORTEST_FFT)
        entries |= 1U << FLINT_FFT_SMALL | (unsigned)kept << FLINT_KEPT_ROOTS;
    return entries;
}

void flint_multiply_by(flint_multiplier *M, flint_entry entry, uint64_t *out, const word_slice *s)
{
    const slong na = (slong)s->na, nb = (slong)s->nb;
    if (entry == FLINT_CLASSICAL && s->to == s->na + s->nb - 1)
        _nmod_poly_mul_classical(out, s->a, na, s->b, nb, M->mod);
    else if (entry == FLINT_CLASSICAL)
        _nmod_poly_mullow_classical(out, s->a, na, s->b, nb, (slong)s->to, M->mod);
    else if (entry == FLINT_KS2)
        _nmod_poly_mul_KS2(out, s->a, na, s->b, nb, M->mod);
    else if (entry == FLINT_KS4)
        _nmod_poly_mul_KS4(out, s->a, na, s->b, nb, M->mod);
    else if (entry == FLINT_FFT_SMALL)
        M->fft->product(out, s, M->mod);
    else if (entry == FLINT_KEPT_ROOTS)
        M->fft->product_with(M->roots, out, s);
#if TRI_FLINT_HAS_MULMID
    else if (s->from)
        _nmod_poly_mulmid(out, s->a, na, s->b, nb, (slong)s->from, (slong)s->to, M->mod);
#endif
    else
        flint_mullow(&M->mod, out, s->to, s->a, s->na, s->b, s->nb);
}

typedef struct {
    flint_multiplier *M;
    uint64_t *out;
    const word_slice *slice;
} trial;

static void try_entry(void *state, unsigned entry)
{
    const trial *t = state;
    flint_multiply_by(t->M, (flint_entry)entry, t->out, t->slice);
}

/* The shapes that came last are those of the timed work, so the search starts with them. */
static flint_entry entry_for(flint_multiplier *M, uint64_t *out, const word_slice *s)
{
    const bool square = s->a == s->b;
    for (size_t i = M->shape_count; i--;) {
        const shape *known = M->shapes + i;
        if (known->na == s->na && known->nb == s->nb && known->from == s->from &&
            known->to == s->to && known->square == square)
            return known->entry;
    }
    if (M->shape_count == MOST_SHAPES)
        return FLINT_OWN_CHOICE;
    const flint_entry entry =
        (flint_entry)fastest_way(flint_entries(M, s), s->na, try_entry, &(trial){M, out, s});
    M->shapes[M->shape_count++] = (shape){s->na, s->nb, s->from, s->to, square, entry};
    return entry;
}

void flint_multiply(flint_multiplier *M, uint64_t *out, word_slice s)
{
    if (s.na < s.nb)
        s = (word_slice){s.b, s.a, s.nb, s.na, s.from, s.to};
    flint_multiply_by(M, entry_for(M, out, &s), out, &s);
}

void flint_fastest_mullow(void *multiplier, uint64_t *out, size_t n, const uint64_t *a, size_t na,
                          const uint64_t *b, size_t nb)
{
    flint_multiply(multiplier, out, (word_slice){a, b, na, nb, 0, n});
}
