/* The direct algorithm (Lebreton, Mehrabi and Schost 2013, section 3) over the residue field
 * K = F_p[t] / m of a place, as a tower. The paper asks for a field with enough points instead.
 *
 * The subresultants are computed once for all places, over F_p[t], by Kronecker's substitution.
 * Above the roots of R, Euclid's algorithm gives the GCD, and R is split at each zero divisor. */

#include "bivariate/subresultants.h"
#include "field/matrix.h"
#include "nonsingular/direct.h"
#include "nonsingular/places.h"
#include "tower/gcd.h"
#include "tower/quotient_ring.h"

static tri_bipoly packed(const tri_field *F, tri_parametric_curve f, size_t stride)
{
    const size_t width = (f.nt - 1) * stride + f.nx;
    tri_coeff *at = tri_scratch(F, width * f.ny);
    tri_vec_zero(F, at, width * f.ny);
    for (size_t j = 0; j < f.ny; j++)
        tri_matrix_transpose(F, tri_at(F, at, j * width), stride,
                             (tri_matrix){tri_at(F, f.at, j * f.nx * f.nt), f.nx, f.nt, f.nt});
    return tri_bipoly_trim(F, (tri_bipoly){at, width, f.ny});
}

/* For curves with a common factor: the first principal subresultant that is not zero is a multiple
 * of the resultant of the cofactors. If there is none, one cofactor is free of y. */
static tri_span eliminate_cofactors(const tri_field *F, tri_bipoly f, tri_bipoly g)
{
    const tri_bipoly shorter = f.ny < g.ny ? f : g;
    const size_t q = shorter.ny - 1;
    const tri_bipoly principal = tri_principal_subresultants(F, 1, q, f, g, TRI_RESULTANT_AUTO);
    for (size_t k = 0; k < principal.ny; k++)
        if (tri_bipoly_row(F, principal, k).length)
            return tri_bipoly_row(F, principal, k);
    return tri_bipoly_row(F, shorter, q);
}

static tri_eliminant eliminant_of(tri_arena *home, const tri_parametric_pair *S)
{
    const tri_field *F = S->F;
    TRI_SCOPE(F->ctx);
    const size_t stride = tri_max(S->bezout + 1, tri_max(S->curve[0].nx, S->curve[1].nx));
    const tri_bipoly f = packed(F, S->curve[0], stride), g = packed(F, S->curve[1], stride);
    tri_elimination E = {.R = tri_span_monomial(F, 1, 0), .S = {f.at, 0, 0}};
    if (f.ny && g.ny)
        E = tri_eliminate(F, f, g);
    if (!E.R.length)
        E = (tri_elimination){eliminate_cofactors(F, f, g), {f.at, 0, 0}};
    E.S.at = tri_span_keep(home, F, (tri_span){E.S.at, E.S.nx * E.S.ny}).at;
    return (tri_eliminant){stride, tri_span_keep(home, F, E.R), E.S};
}

/* Polynomials in x over K. */

typedef tri_tower_span line;

static line unpacked(const tri_tower *K, tri_span a, size_t stride, tri_span place)
{
    const tri_field *F = K->F;
    const size_t nt = a.length / stride + 1;
    tri_coeff *padded = tri_scratch(F, nt * stride), *terms = tri_scratch(F, nt * stride);
    tri_vec_resize(F, padded, nt * stride, a.at, a.length);
    tri_matrix_transpose(F, terms, nt, (tri_matrix){padded, nt, stride, stride});
    return tri_tower_span_of(K, tri_functions_mod(F, (tri_bipoly){terms, nt, stride}, place).at,
                             stride);
}

static line product(const tri_tower *K, line a, line b)
{
    const size_t length = a.length + b.length - 1;
    tri_coeff *out = tri_scratch(K->F, length * K->dim);
    tri_tower_mul_slice(K, out, 0, length, a.at, a.length, b.at, b.length);
    return (line){out, length};
}

static line gcd(const tri_tower *K, line a, line b)
{
    return tri_tower_gcd(K, a, b, TRI_GCD_AUTO).gcd;
}

static line derivative(const tri_tower *K, line a)
{
    const tri_bipoly rows = tri_bipoly_dy(K->F, (tri_bipoly){a.at, K->dim, a.length});
    return tri_tower_span_of(K, rows.at, rows.ny);
}

/* Of a p-th power. In K, a p-th root is the power p^(k-1). */
static line pth_root(const tri_tower *K, line a)
{
    const tri_field *F = K->F;
    const size_t length = (a.length - 1) / F->p + 1;
    tri_coeff *root = tri_scratch(F, length * K->dim), *base = tri_scratch(F, K->dim);
    for (size_t i = 0; i < length; i++) {
        tri_coeff *c = tri_tower_at(K, root, i);
        tri_vec_copy(F, c, tri_tower_at(K, a.at, i * F->p), K->dim);
        for (size_t step = 1; step < K->dim; step++) {
            tri_vec_copy(F, base, c, K->dim);
            for (unsigned bit = tri_bit_length(F->p) - 1; bit--;) {
                tri_tower_mulmod(K, c, c, c);
                if (F->p >> bit & 1)
                    tri_tower_mulmod(K, c, c, base);
            }
        }
    }
    return (line){root, length};
}

/* Of a monic polynomial. `tame` has the roots whose multiplicity p does not divide. */
static line radical(const tri_tower *K, line a)
{
    line rest = gcd(K, a, derivative(K, a));
    const line tame = tri_tower_divide(K, a, rest).quotient;
    for (line shared = gcd(K, rest, tame); shared.length > 1;
         shared = gcd(K, rest, product(K, shared, shared)))
        rest = tri_tower_divide(K, rest, shared).quotient;
    return rest.length > 1 ? product(K, tame, radical(K, pth_root(K, rest))) : tame;
}

/* The normal form of a polynomial over T->below. */
static void write_remainder(const tri_tower *T, tri_coeff *out, tri_tower_span a)
{
    TRI_SCOPE(T->F->ctx);
    const tri_tower_span modulus = {T->tail, T->degree + 1};
    const tri_tower_span rest = tri_tower_divide(T->below, a, modulus).remainder;
    tri_vec_resize(T->F, out, T->dim, rest.at, rest.length * T->below->dim);
}

/* The sets. */

/* N has the rows below the top one, of deg U elements each. */
typedef struct {
    line U;
    const tri_coeff *N;
} small_set;

typedef struct {
    const tri_tower *K;
    tri_parametric_curve curve[2]; /* over K */
    small_set *set;                /* by their degree in y; empty until U has a length */
} solver;

static const tri_tower *above(const tri_tower *T, tri_tower_span modulus)
{
    return tri_tower_extend(&T->F->ctx->scratch, T, modulus.length - 1, modulus.at, TRI_REM_AUTO);
}

/* Adds the points of (P, V), for T = K[x] / P. N / U is the sum of the V P' / P. */
static void join(const solver *S, const tri_tower *T, line P, const tri_coeff *V, size_t n)
{
    const tri_tower *K = S->K;
    const tri_field *F = K->F;
    const small_set old = S->set[n];
    tri_coeff *part = tri_scratch(F, n * T->dim), *slope = tri_scratch(F, T->dim);
    write_remainder(T, slope, derivative(K, P));
    for (size_t j = 0; j < n; j++)
        tri_tower_mulmod(T, tri_tower_at(T, part, j), tri_tower_at(T, V, j), slope);
    S->set[n] = (small_set){P, part};
    if (!old.U.length)
        return;

    const size_t before = old.U.length - 1, m = before + T->degree;
    tri_coeff *N = tri_scratch(F, n * m * K->dim), *term = tri_scratch(F, m * K->dim);
    for (size_t j = 0; j < n; j++) {
        tri_coeff *row = tri_tower_at(K, N, j * m);
        tri_tower_mul_slice(K, row, 0, m, tri_tower_at(K, old.N, j * before), before, P.at,
                            P.length);
        tri_tower_mul_slice(K, term, 0, m, tri_tower_at(T, part, j), T->degree, old.U.at,
                            old.U.length);
        tri_vec_add(F, row, row, term, m * K->dim);
    }
    S->set[n] = (small_set){product(K, old.U, P), N};
}

typedef enum { ITSELF, IN_X, IN_Y } partial;

/* A curve or a derivative of it, as a polynomial in y over T = K[x] / P. */
static tri_tower_span restricted(const tri_tower *T, tri_parametric_curve f, partial which)
{
    const tri_tower *K = T->below;
    tri_bipoly rows = {f.at, f.nt * f.nx, f.ny};
    if (which == IN_Y)
        rows = tri_bipoly_dy(T->F, rows);
    tri_coeff *out = tri_scratch(T->F, rows.ny * T->dim);
    for (size_t j = 0; j < rows.ny; j++) {
        const line row = tri_tower_span_of(K, tri_tower_at(K, rows.at, j * f.nx), f.nx);
        write_remainder(T, tri_tower_at(T, out, j), which == IN_X ? derivative(K, row) : row);
    }
    return tri_tower_span_of(T, out, rows.ny);
}

/* A power of the Jacobian determinant modulo V, with an exponent of at least deg V. */
static tri_tower_span jacobian_power(const solver *S, const tri_tower *T, tri_tower_span V)
{
    const tri_tower *W = above(T, V);
    tri_coeff *J = tri_scratch(T->F, 2 * W->dim), *factor = tri_scratch(T->F, W->dim);
    for (size_t c = 0; c < 2; c++) {
        tri_coeff *term = tri_tower_at(W, J, c);
        write_remainder(W, term, restricted(T, S->curve[c], IN_X));
        write_remainder(W, factor, restricted(T, S->curve[1 - c], IN_Y));
        tri_tower_mulmod(W, term, term, factor);
    }
    tri_vec_sub(T->F, J, J, tri_tower_at(W, J, 1), W->dim);
    for (size_t exponent = 1; exponent < W->degree; exponent *= 2)
        tri_tower_mulmod(W, J, J, J);
    return tri_tower_span_of(T, J, W->degree);
}

/* Adds the non-singular solutions above the roots of a squarefree P. */
static void solve_above(const solver *S, line P)
{
    const tri_tower *K = S->K, *T = above(K, P);
    tri_tower_gcd_result found = tri_tower_gcd(T, restricted(T, S->curve[0], ITSELF),
                                               restricted(T, S->curve[1], ITSELF), TRI_GCD_AUTO);
    const tri_tower_span V = found.gcd;
    if (!found.zero_divisor) {
        if (V.length < 2)
            return;
        found = tri_tower_gcd(T, V, jacobian_power(S, T, V), TRI_GCD_AUTO);
    }
    if (found.zero_divisor) {
        const line factor = gcd(K, P, tri_tower_span_of(K, found.zero_divisor, T->degree));
        solve_above(S, factor);
        solve_above(S, tri_tower_divide(K, P, factor).quotient);
    } else if (found.gcd.length < V.length) {
        const tri_tower_span regular = tri_tower_divide(T, V, found.gcd).quotient;
        join(S, T, P, regular.at, regular.length - 1);
    }
}

/* As in nonsingular/direct.c: for a squarefree R, V is S made monic, if that is possible. */
static bool solve_by_subresultant(const solver *S, line R, const tri_eliminant *E, tri_span place)
{
    if (!E->S.ny)
        return false;
    const tri_tower *T = above(S->K, R);
    tri_coeff *V = tri_scratch(T->F, 2 * T->dim), *lead = tri_tower_at(T, V, 1);
    for (size_t j = 0; j < 2; j++)
        write_remainder(T, tri_tower_at(T, V, j),
                        unpacked(S->K, tri_bipoly_row(T->F, E->S, j), E->stride, place));
    if (!tri_tower_invert(T, lead, lead, TRI_GCD_AUTO))
        return false;
    tri_tower_mulmod(T, V, V, lead);
    join(S, T, R, V, 1);
    return true;
}

static tri_prime_form form_of(const solver *S, size_t heights)
{
    const tri_tower *K = S->K;
    tri_bidegree *set = TRI_NEW(&K->F->ctx->scratch, tri_bidegree, heights);
    tri_shape shape = {0, set, 0};
    for (size_t n = 1; n < heights; n++)
        if (S->set[n].U.length) {
            set[shape.count++] = (tri_bidegree){S->set[n].U.length - 1, n};
            shape.entries += (S->set[n].U.length - 1) * (n + 1);
        }
    tri_coeff *entries = tri_scratch(K->F, shape.entries * K->dim), *next = entries;
    for (size_t i = 0; i < shape.count; i++) {
        const size_t m = set[i].m, n = set[i].n;
        tri_vec_copy(K->F, next, S->set[n].U.at, m * K->dim);
        tri_vec_copy(K->F, tri_tower_at(K, next, m), S->set[n].N, m * n * K->dim);
        next = tri_tower_at(K, next, m * (n + 1));
    }
    return (tri_prime_form){shape, entries};
}

bool tri_form_over_extension(tri_places *P, tri_prime_form *form, tri_span place, bool generic)
{
    const tri_parametric_pair *curves = P->surfaces;
    const tri_field *F = curves->F;
    if (!P->eliminant.stride)
        P->eliminant = eliminant_of(P->home, curves);
    const tri_tower *K = tri_quotient_ring(F, place);
    line R = unpacked(K, P->eliminant.R, P->eliminant.stride, place);
    if (!R.length)
        return false;
    R = gcd(K, R, (line){R.at, 0});

    const size_t heights = tri_max(curves->curve[0].ny, curves->curve[1].ny);
    solver S = {.K = K, .set = TRI_NEW(&F->ctx->scratch, small_set, heights)};
    memset(S.set, 0, heights * sizeof *S.set);
    for (size_t c = 0; c < 2; c++) {
        const tri_parametric_curve f = curves->curve[c];
        S.curve[c] = (tri_parametric_curve){tri_functions_mod(F, tri_parametric_terms(f), place).at,
                                            K->dim, f.nx, f.ny};
    }

    /* Once the generic shape has shown, multiple roots need no test (nonsingular/small_form.h). */
    const bool spared = generic && R.length == curves->bezout + 1;
    if (R.length > 1 && !(spared && solve_by_subresultant(&S, R, &P->eliminant, place))) {
        const line roots = radical(K, R);
        if (roots.length < R.length || !solve_by_subresultant(&S, R, &P->eliminant, place))
            solve_above(&S, roots);
    }
    *form = form_of(&S, heights);
    return true;
}
