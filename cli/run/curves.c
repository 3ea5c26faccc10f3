#include "cli/run/curves.h"

#include "harness/inputs/curves.h"

static void input_curve(run *r, const tri_sparse *f)
{
    problem *q = r->problem;
    uint64_t degrees[2], exponents[2];
    tri_sparse_degrees(r->ring, degrees, f);
    const size_t nx = curve_width(&q->spec), size = nx * (degrees[1] + 1);
    uint64_t *words = problem_words(q, size);
    for (size_t term = 0; term < tri_sparse_length(r->ring, f); term++) {
        tri_sparse_exponents(r->ring, exponents, f, term);
        words[exponents[0] + nx * exponents[1]] = f->modular->coeffs[term];
    }
    q->in[q->inputs++] = (word_array){words, size};
}

void read_curves(run *r, const tri_sparse *curves[2])
{
    size_t total = 0, in_x = 0;
    for (size_t i = 0; i < 2; i++) {
        curves[i] = source_take(&r->in, i ? "G" : "F");
        for (size_t term = 0; term < tri_sparse_length(r->ring, curves[i]); term++) {
            uint64_t exponents[2];
            tri_sparse_exponents(r->ring, exponents, curves[i], term);
            total = tri_max(total, exponents[0] + exponents[1]);
            in_x = tri_max(in_x, exponents[0]);
        }
        run_set_key(r, "d", &total, 1);
        run_set_key(r, "xdegree", &in_x, 1);
    }
    run_check_case(r);
    for (size_t i = 0; r->ring->p && i < 2; i++)
        input_curve(r, curves[i]);
}

tri_integer_bipoly integer_curve(run *r, const tri_sparse *f)
{
    uint64_t degrees[2], exponents[2];
    tri_sparse_degrees(r->ring, degrees, f);
    const size_t nx = degrees[0] + 1, ny = degrees[1] + 1;
    fmpz *at = tri_integers(r->problem->home, nx * ny);
    for (size_t term = 0; term < tri_sparse_length(r->ring, f); term++) {
        tri_sparse_exponents(r->ring, exponents, f, term);
        fmpz *c = at + exponents[0] + nx * exponents[1];
        if (r->ring->p)
            fmpz_set_ui(c, f->modular->coeffs[term]);
        else
            fmpz_set(c, f->rational->zpoly->coeffs + term);
    }
    return (tri_integer_bipoly){at, nx, ny};
}
