/* Subresultants as the minors of Sylvester's matrix, by Bareiss's elimination over F_p[x]. */

#include "reference/bivariate.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    uint64_t p, *entries;
    size_t rows, columns, width;
} matrix;

static uint64_t *entry(matrix M, size_t i, size_t j)
{
    return M.entries + (i * M.columns + j) * M.width;
}

/* The rows y^(count-1) f, ..., f from row `first` on; the highest power of y is on the left. */
static void write_shifts(matrix M, size_t first, size_t count, ref_bipoly f)
{
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < f.ny; j++)
            memcpy(entry(M, first + i, i + f.ny - 1 - j), f.at + j * f.nx, f.nx * sizeof *f.at);
}

/* Brings an entry that is not zero to (c, c), and keeps the minors; false if there is none. */
static bool find_pivot(matrix M, size_t c)
{
    size_t r = c;
    while (r < M.rows && !ref_poly_length(entry(M, r, c), M.width))
        r++;
    for (size_t i = 0; r != c && r < M.rows && i < M.columns * M.width; i++) {
        const uint64_t kept = entry(M, c, 0)[i];
        entry(M, c, 0)[i] = entry(M, r, 0)[i];
        entry(M, r, 0)[i] = ref_sub(M.p, 0, kept);
    }
    return r < M.rows;
}

/* a = (a b - c d) / e, which is exact. */
static void cross(matrix M, uint64_t *a, const uint64_t *b, const uint64_t *c, const uint64_t *d,
                  const uint64_t *e)
{
    const size_t w = M.width;
    uint64_t *ab = ref_zeros(5 * w), *cd = ab + 2 * w, *rest = cd + 2 * w;
    ref_poly_mul(M.p, ab, a, ref_poly_length(a, w), b, ref_poly_length(b, w));
    ref_poly_mul(M.p, cd, c, ref_poly_length(c, w), d, ref_poly_length(d, w));
    for (size_t i = 0; i < 2 * w; i++)
        ab[i] = ref_sub(M.p, ab[i], cd[i]);
    memset(a, 0, w * sizeof *a);
    ref_poly_divrem(M.p, a, rest, ab, ref_poly_length(ab, 2 * w), e, ref_poly_length(e, w));
    free(ab);
}

void ref_subresultant(uint64_t p, uint64_t *out, size_t width, ref_bipoly f, ref_bipoly g, size_t k)
{
    const size_t of_f = g.ny - 1 - k, of_g = f.ny - 1 - k, n = of_f + of_g;
    memset(out, 0, (k + 1) * width * sizeof *out);
    if (!n) {
        out[0] = 1;
        return;
    }
    uint64_t *one = ref_zeros((1 + n * (n + k)) * width);
    const matrix M = {p, one + width, n, n + k, width};
    one[0] = 1;
    write_shifts(M, 0, of_f, f);
    write_shifts(M, of_f, of_g, g);

    /* After step c, entry (i, j) is the minor of the rows 0..c, i and the columns 0..c, j. */
    size_t c = 0;
    for (; c + 1 < n && find_pivot(M, c); c++)
        for (size_t i = c + 1; i < n; i++)
            for (size_t j = c + 1; j < M.columns; j++)
                cross(M, entry(M, i, j), entry(M, c, c), entry(M, i, c), entry(M, c, j),
                      c ? entry(M, c - 1, c - 1) : one);
    for (size_t j = 0; c + 1 == n && j <= k; j++)
        memcpy(out + j * width, entry(M, n - 1, M.columns - 1 - j), width * sizeof *out);
    free(one);
}
