/* Kronecker's substitution for elements of a tower, whose rows are often shorter than a vector. */

#include "field/lanes.h"
#include "tower/rem.h"

static void spread(const tri_tower *T, tri_coeff *out, const tri_coeff *a, size_t count)
{
    const size_t row = T->row, rows = T->dim / row, unreduced = T->unreduced;
    const size_t size = count * unreduced, whole = row / LANES * LANES;
    const uint32_t *starts = T->row_starts;
    const word *from = (const word *)a;
    memset(out, 0, size * sizeof(word));
    for (size_t element = 0; element < size; element += unreduced) {
        for (size_t r = 0; r < rows; r++, from += row) {
            const size_t start = element + starts[r];
            for (size_t i = 0; i < whole; i += LANES)
                v_store((word *)out + start + i, v_load(from + i));
            /* The zeros after a row's end may fall on later rows, which are still to come. */
            if (whole < row)
                v_store_within((word *)out, start + whole, size,
                               v_load_part(from + whole, row - whole));
        }
    }
}

const tri_tower_kernels TRI_EXPORT(tri_tower_table) = {spread};
