#include "bivariate/triangular.h"

#include "bivariate/subresultants.h"
#include "poly/gcd.h"
#include "poly/squarefree.h"
#include "tower/quotient_ring.h"

static tri_span top_row(const tri_field *F, tri_bipoly f)
{
    return tri_bipoly_row(F, f, f.ny - 1);
}

bool tri_leads_are_coprime(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    TRI_SCOPE(F->ctx);
    return f.ny && g.ny && tri_gcd(F, top_row(F, f), top_row(F, g), TRI_GCD_AUTO).length == 1;
}

tri_subresultant_sequence tri_subresultant_sequence_make(const tri_field *F, tri_bipoly f,
                                                         tri_bipoly g, size_t first)
{
    const size_t q = tri_min(f.ny, g.ny) - 1;
    tri_subresultant_sequence sequence = {
        .F = F, .q = q, .deepest = tri_max(f.ny, g.ny) - 1, .highest = 1};
    sequence.member = TRI_NEW(&F->ctx->scratch, tri_bipoly, q + 2);
    memset(sequence.member, 0, (q + 2) * sizeof *sequence.member);
    sequence.member[q] = f.ny < g.ny ? f : g;
    sequence.member[q + 1] = f.ny < g.ny ? g : f;
    if (q > 1) {
        tri_subresultants(F, sequence.member, 0, tri_min(q, first + 1), f, g, TRI_RESULTANT_AUTO);
        sequence.resultant = tri_bipoly_row(F, sequence.member[0], 0);
    } else {
        sequence.resultant = tri_bipoly_resultant(F, f, g, TRI_RESULTANT_AUTO);
    }
    return sequence;
}

tri_bipoly tri_subresultant_at(tri_subresultant_sequence *sequence, size_t level)
{
    tri_bipoly *member = sequence->member;
    sequence->highest = tri_max(sequence->highest, level);
    if (!member[level].ny)
        tri_subresultants(sequence->F, member + level, level, level + 1, member[sequence->q + 1],
                          member[sequence->q], TRI_RESULTANT_AUTO);
    return member[level];
}

static tri_span leading_coefficient(tri_subresultant_sequence *sequence, size_t level)
{
    const tri_bipoly *member = sequence->member;
    const size_t q = sequence->q;
    if (member[level].ny)
        return top_row(sequence->F, member[level]);
    if (!sequence->principal.ny)
        sequence->principal =
            tri_principal_subresultants(sequence->F, 2, tri_min(q, sequence->deepest + 1),
                                        member[q + 1], member[q], TRI_RESULTANT_AUTO);
    return tri_bipoly_row(sequence->F, sequence->principal, level - 2);
}

tri_triangles tri_triangular_decomposition(tri_subresultant_sequence *sequence, tri_span A)
{
    const tri_field *F = sequence->F;
    tri_triangles sets = {0, TRI_NEW(&F->ctx->scratch, tri_triangle, sequence->q + 1)};
    for (size_t level = 1; A.length > 1; level++) {
        const tri_span G = tri_gcd(F, A, leading_coefficient(sequence, level), TRI_GCD_AUTO);
        if (G.length < A.length)
            sets.set[sets.count++] = (tri_triangle){tri_span_quotient(F, A, G), level};
        A = G;
    }
    return sets;
}

/* The sum of deg gcd(B, dB/dy) over the roots of A, at which B keeps its degree. */
static size_t repeated_roots(const tri_field *F, tri_span A, tri_bipoly B)
{
    TRI_SCOPE(F->ctx);
    const size_t n = A.length - 1;
    tri_coeff *inverse = tri_scratch(F, n);
    tri_invmod(F, inverse, top_row(F, B), A, TRI_GCD_AUTO);
    const tri_tower *T = tri_quotient_ring(F, A);
    B = tri_bipoly_mod(T, tri_bipoly_mul(T->below, B, (tri_bipoly){inverse, n, 1}));

    tri_subresultant_sequence sequence =
        tri_subresultant_sequence_make(F, B, tri_bipoly_dy(F, B), 1);
    const tri_triangles sets =
        tri_triangular_decomposition(&sequence, tri_gcd(F, A, sequence.resultant, TRI_GCD_AUTO));
    size_t sum = 0;
    for (size_t i = 0; i < sets.count; i++)
        sum += sets.set[i].level * (sets.set[i].A.length - 1);
    return sum;
}

size_t tri_count_solutions(tri_subresultant_sequence *sequence)
{
    const tri_field *F = sequence->F;
    const tri_triangles sets =
        tri_triangular_decomposition(sequence, tri_squarefree_part(F, sequence->resultant));
    size_t count = 0;
    for (size_t i = 0; i < sets.count; i++) {
        const tri_span A = sets.set[i].A;
        const tri_bipoly B = tri_subresultant_at(sequence, sets.set[i].level);
        count += (B.ny - 1) * (A.length - 1) - (B.ny > 2 ? repeated_roots(F, A, B) : 0);
    }
    return count;
}
