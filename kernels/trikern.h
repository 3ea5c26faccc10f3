/* trikern: polynomial arithmetic modulo triangular sets. The manual's library.md has examples.
 * trikern_system.h reads and solves systems, and trikern_flint.h takes FLINT's polynomials. These
 * rules hold unless a function says otherwise.
 *
 * Ownership  An object that comes back through a pointer to a pointer is the caller's, to be given
 *            to its _free function, which accepts NULL. Free all that was made in a field before
 *            the field, and all before the context. Other arguments are copied, never kept.
 * Aliasing   Any output may be any input, and arrays may overlap in any way. Two outputs differ.
 * Ranges     Words are reduced modulo p as they are read, and lie in [0, p) when written. Any size
 *            may be 0, and any polynomial zero. No pointer is NULL, but that of an empty array.
 *            The objects of one call come from one tri_field, or it is TRI_BAD_INPUT. An answer or
 *            a product that may pass TRI_MAX_LENGTH is TRI_TOO_LARGE, before any work is done.
 * Errors     A function that fails returns a status, leaves its outputs as they were, and leaves a
 *            message for tri_ctx_error. Any may give TRI_NO_MEMORY; all objects stay usable. None
 *            prints, exits or aborts, but GMP and FLINT do if memory runs out within them.
 * Rounding   A call works under any rounding mode, on all its threads, and leaves the modes of
 *            floating point as they were. A hook runs under the caller's modes.
 * Threads    A context, and all that is made from it, belongs to one thread at a time: even a const
 *            object may grow a table. Contexts share nothing, and there is no global state. Before
 *            a thread ends it calls flint_cleanup(), or FLINT's caches for it leak. */

#ifndef TRIKERN_H
#define TRIKERN_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define TRI_VERSION "0.1.0"

#define TRI_MAX_VARIABLES 32
#define TRI_MAX_THREADS 1024
#define TRI_MAX_CURVE_DEGREE 1000        /* total */
#define TRI_MAX_PRECISION (1 << 24)      /* bits of a real solution */
#define TRI_MAX_LENGTH ((size_t)1 << 28) /* coefficients in one array, unreduced products too */

typedef enum {
    TRI_OK,
    TRI_BAD_INPUT,      /* the input breaks the function's contract */
    TRI_NOT_INVERTIBLE, /* an inverse was needed that does not exist */
    TRI_TOO_LARGE,      /* past a stated limit */
    TRI_UNSUPPORTED,    /* this CPU, or this method, cannot do it */
    TRI_NO_MEMORY,
    TRI_CANCELLED, /* by tri_ctx_cancel */
} tri_status;

/* The TRI_VERSION of the library that is linked, and a few words on a status. Both are static. */
const char *tri_version(void);
const char *tri_status_text(tri_status status);

/* Contexts: the tables of roots, the cut-offs and the scratch memory. */

typedef enum {
    TRI_ISA_AUTO, /* what TRIKERN_ISA names, or else the best that the CPU has */
    TRI_ISA_SCALAR,
    TRI_ISA_AVX2,
    TRI_ISA_AVX512,
    TRI_ISA_NEON,
} tri_isa;

typedef struct tri_ctx tri_ctx;

/* TRI_UNSUPPORTED if the CPU lacks the instruction set. Loads the cut-off file that TRIKERN_CUTOFFS
 * names, if any. *ctx is set on failure too, and then serves only tri_ctx_error and tri_ctx_free.
 * Scratch memory grows to the needs of the largest call, and is kept until the context is freed. */
tri_status tri_ctx_new(tri_ctx **ctx, tri_isa isa);
void tri_ctx_free(tri_ctx *ctx);
tri_isa tri_ctx_isa(const tri_ctx *ctx);

/* Lets large calls on the context use this many threads of OpenMP; a new context has one. 0 asks
 * for OpenMP's default: OMP_NUM_THREADS, or else the cores that the process may run on. No answer
 * depends on the number. It stays 1 with a FLINT that is not thread-safe. OpenMP ends the process
 * if it cannot start a thread, and its threads do not survive a fork. */
tri_status tri_ctx_set_threads(tri_ctx *ctx, unsigned threads);
unsigned tri_ctx_threads(const tri_ctx *ctx);

/* The cause of the last failure, in one line; valid until the next call on the context. */
const char *tri_ctx_error(const tri_ctx *ctx);

/* Replaces the cut-offs by those of a file from `trikern tune`, and by the built-in ones where
 * the file has none or `path` is NULL. TRI_BAD_INPUT if it is unreadable or damaged, and
 * TRI_UNSUPPORTED if its format is newer. Objects made earlier keep what they precomputed. */
tri_status tri_ctx_load_cutoffs(tri_ctx *ctx, const char *path);

/* NULL, or one line on why the cut-off file in force may not suit: it was tuned on another CPU,
 * lacks this instruction set, or has rules that this release cannot use. */
const char *tri_ctx_warning(const tri_ctx *ctx);

/* Long work calls the hook, unless it is NULL, as it goes: `done` of `total` units, such as "bits",
 * are behind it. The work may end early; `total` is 0 if it is not known, and a stage without units
 * is only named. The hook runs on the caller's thread, and must not use the context but for
 * tri_ctx_cancel. `data` is kept. */
typedef void tri_progress_hook(void *data, const char *unit, size_t done, size_t total);
void tri_ctx_set_progress(tri_ctx *ctx, tri_progress_hook *hook, void *data);

/* Asks the call that is running on the context to stop. That call frees what it took and returns
 * TRI_CANCELLED, and the context stays usable. Work within GMP or FLINT is finished first. If no
 * call is running, nothing happens. Any thread may ask, and so may a signal handler or the hook. */
void tri_ctx_cancel(tri_ctx *ctx);

/* Prime fields. A field keeps the tables that its calls have needed, so make it once. */

typedef struct tri_field tri_field;

/* TRI_BAD_INPUT unless p is prime; TRI_TOO_LARGE from 2^62 on. */
tri_status tri_field_new(tri_field **field, tri_ctx *ctx, uint64_t p);
void tri_field_free(tri_field *field);
uint64_t tri_field_prime(const tri_field *field);

/* The product of matrices of `rows` by `inner` and `inner` by `columns` words, stored by rows. */
tri_status tri_field_matmul(const tri_field *F, uint64_t *product, const uint64_t *a,
                            const uint64_t *b, size_t rows, size_t inner, size_t columns);

/* Polynomials in one variable. */

typedef struct tri_poly tri_poly;

/* A new polynomial is zero. */
tri_status tri_poly_new(tri_poly **poly, tri_field *field);
void tri_poly_free(tri_poly *poly);

/* Coefficients are listed lowest first. `get` writes exactly `length`, with zeros past the top. */
tri_status tri_poly_set(tri_poly *poly, const uint64_t *coefficients, size_t length);
void tri_poly_get(uint64_t *coefficients, const tri_poly *poly, size_t length);
tri_status tri_poly_copy(tri_poly *copy, const tri_poly *a);

/* The degree plus one; 0 for zero. */
size_t tri_poly_length(const tri_poly *poly);

/* The coefficient of x^i, for any i. */
uint64_t tri_poly_coefficient(const tri_poly *poly, size_t i);

/* 1 or 0. Polynomials of different fields are not equal. */
int tri_poly_equal(const tri_poly *a, const tri_poly *b);

/* Sums and differences serve the elements of a tower too. */
tri_status tri_poly_add(tri_poly *sum, const tri_poly *a, const tri_poly *b);
tri_status tri_poly_sub(tri_poly *difference, const tri_poly *a, const tri_poly *b);
tri_status tri_poly_mul(tri_poly *product, const tri_poly *a, const tri_poly *b);

/* a b modulo x^precision. */
tri_status tri_poly_mullow(tri_poly *product, const tri_poly *a, const tri_poly *b,
                           size_t precision);

/* a = quotient * b + remainder. TRI_NOT_INVERTIBLE if b is zero. */
tri_status tri_poly_divrem(tri_poly *quotient, tri_poly *remainder, const tri_poly *a,
                           const tri_poly *b);

/* 1/a modulo x^precision. TRI_NOT_INVERTIBLE if a(0) is zero. */
tri_status tri_poly_inv_series(tri_poly *inverse, const tri_poly *a, size_t precision);

/* Monic, or zero if both are. */
tri_status tri_poly_gcd(tri_poly *gcd, const tri_poly *a, const tri_poly *b);

/* gcd = s a + t b, with the cofactors of Euclid's algorithm. */
tri_status tri_poly_xgcd(tri_poly *gcd, tri_poly *s, tri_poly *t, const tri_poly *a,
                         const tri_poly *b);

/* Sylvester's determinant; 0 if a or b is zero. */
tri_status tri_poly_resultant(uint64_t *resultant, const tri_poly *a, const tri_poly *b);

/* The product of the distinct monic irreducible factors. TRI_BAD_INPUT if a is zero. */
tri_status tri_poly_squarefree_part(tri_poly *part, const tri_poly *a);

/* The values at n points, and the polynomial of at most n coefficients that has given values. To
 * interpolate at points that are not distinct is TRI_BAD_INPUT. */
tri_status tri_poly_evaluate(uint64_t *values, const tri_poly *a, const uint64_t *points, size_t n);
tri_status tri_poly_interpolate(tri_poly *poly, const uint64_t *points, const uint64_t *values,
                                size_t n);

/* f(g) modulo h, for any degrees. TRI_NOT_INVERTIBLE if h is zero. To use one h often, make it a
 * tower. */
tri_status tri_poly_compose_mod(tri_poly *result, const tri_poly *f, const tri_poly *g,
                                const tri_poly *h);

/* Factors and roots over F_p. Random choices change the time, and never the answer. The zero
 * polynomial is TRI_BAD_INPUT, except that it is simply not irreducible. */

typedef struct tri_factorisation tri_factorisation;

/* a is its leading coefficient, the unit, times powers of distinct monic irreducible factors. They
 * come by rising degree, and then by their coefficients from the top. */
tri_status tri_poly_factor(tri_factorisation **factors, const tri_poly *a);
void tri_factorisation_free(tri_factorisation *factors);
uint64_t tri_factorisation_unit(const tri_factorisation *factors);
size_t tri_factorisation_count(const tri_factorisation *factors);

/* Factor k, counted from 0. TRI_BAD_INPUT if there is none. */
tri_status tri_factorisation_get(tri_poly *factor, size_t *multiplicity,
                                 const tri_factorisation *factors, size_t k);

/* The *count distinct roots in F_p, rising, and their multiplicities unless that array is NULL.
 * Each array has room for deg a entries. */
tri_status tri_poly_roots(uint64_t *roots, size_t *multiplicities, size_t *count,
                          const tri_poly *a);

/* 1 or 0. A constant is not irreducible. */
tri_status tri_poly_is_irreducible(int *irreducible, const tri_poly *a);

/* Resultants in y of polynomials in x and y, where x^i y^j has the index i + width j. The true
 * degrees in y count. A width of 0 is TRI_BAD_INPUT. Resultants over Z are in trikern_flint.h. */

/* Sylvester's determinant, a polynomial in x; zero if f or g is. */
tri_status tri_poly_resultant_y(tri_poly *resultant, const tri_poly *f, const tri_poly *g,
                                size_t width);

/* The subresultant S_k, in rows of *result_width. TRI_BAD_INPUT unless k is below both degrees in
 * y. */
tri_status tri_poly_subresultant_y(tri_poly *subresultant, size_t *result_width, size_t k,
                                   const tri_poly *f, const tri_poly *g, size_t width);

/* Towers: F_p[X_1..X_n] modulo a monic triangular set of degrees d_1..d_n.
 *
 * An element is a tri_poly of at most d_1...d_n coefficients, where that of
 * X_1^e_1 X_2^e_2 X_3^e_3... has the index e_1 + d_1 (e_2 + d_2 (e_3 + ...)). A longer one is
 * TRI_BAD_INPUT. The set need not be irreducible, nor radical, and with n = 0 it gives F_p. */

typedef struct tri_tower tri_tower;

/* T_i = X_i^d_i + tails[i-1], a tail being an element in X_1..X_i. All that division by the set
 * needs is precomputed here. TRI_BAD_INPUT for a degree of 0; TRI_TOO_LARGE past TRI_MAX_VARIABLES,
 * or if the product of the 2 d_i - 1 passes TRI_MAX_LENGTH. */
tri_status tri_tower_new(tri_tower **tower, tri_field *field, size_t variables,
                         const size_t *degrees, const tri_poly *const *tails);
void tri_tower_free(tri_tower *tower);

/* n; degrees[i], or 0 from i = n on; and d_1...d_n. */
size_t tri_tower_variables(const tri_tower *tower);
size_t tri_tower_degree(const tri_tower *tower, size_t i);
size_t tri_tower_dimension(const tri_tower *tower);

tri_status tri_tower_mul(tri_poly *product, const tri_poly *a, const tri_poly *b,
                         const tri_tower *tower);

/* 0^0 is 1. */
tri_status tri_tower_pow(tri_poly *power, const tri_poly *a, uint64_t exponent,
                         const tri_tower *tower);

/* f(g1, g2) for elements g1 and g2, where the coefficient of Y_1^i Y_2^j has the index i + f1 j in
 * f. For one variable, let f1 be at least the length of f, and g2 NULL. Here and below,
 * f1 = 0 or f2 = 0 is TRI_BAD_INPUT. */
tri_status tri_tower_compose(tri_poly *result, const tri_poly *f, size_t f1, const tri_poly *g1,
                             const tri_poly *g2, const tri_tower *tower);

/* The values form(g1^i g2^j) for i < f1 and j < f2, at the index i + f1 j. A linear form is laid
 * out as an element, of its values at the monomials. g2 may be NULL if f2 is 1. */
tri_status tri_tower_project(tri_poly *values, const tri_poly *form, size_t f1, size_t f2,
                             const tri_poly *g1, const tri_poly *g2, const tri_tower *tower);

/* The trace, as a form, and the characteristic polynomial of the multiplication by a. Both are for
 * any p and any set. */
tri_status tri_tower_trace_form(tri_poly *form, const tri_tower *tower);
tri_status tri_tower_charpoly(tri_poly *chi, const tri_poly *a, const tri_tower *tower);

/* The u of least degree with u(a) = b. TRI_UNSUPPORTED unless p > d_1...d_n. TRI_NOT_INVERTIBLE if
 * none is found, which for a radical set means that there is none. */
tri_status tri_tower_inverse_compose(tri_poly *u, const tri_poly *a, const tri_poly *b,
                                     const tri_tower *tower);

/* TRI_NOT_INVERTIBLE only if a is no unit. */
tri_status tri_tower_inv(tri_poly *inverse, const tri_poly *a, const tri_tower *tower);

/* The monic GCD of polynomials over the tower, or zero if both are. Such a polynomial is laid out
 * as an element with one more variable, of any degree. TRI_NOT_INVERTIBLE if Euclid's algorithm
 * meets a leading coefficient that is no unit: `zero_divisor`, unless NULL, is then set to it, up
 * to a unit. */
tri_status tri_tower_poly_gcd(tri_poly *gcd, tri_poly *zero_divisor, const tri_poly *a,
                              const tri_poly *b, const tri_tower *tower);

/* a b modulo x^degree + tail and modulo p^precision. Each array has `degree` coefficients, given by
 * their digits to the base p: digit j of coefficient i is at [j * degree + i]. TRI_BAD_INPUT if a
 * size is 0 or a digit is not below p; TRI_TOO_LARGE past TRI_MAX_LENGTH digits in an array. */
tri_status tri_padic_mulmod(uint64_t *product, const uint64_t *a, const uint64_t *b,
                            const uint64_t *tail, size_t degree, size_t precision,
                            const tri_field *field);

/* The normal form of f modulo p^precision and the set x^m + u(x), y^n + v(x, y). The arrays hold
 * digits as above, of nx ny coefficients for f, of m for u, and of m n for v and the answer. The
 * coefficient of x^i y^j is number i + nx j of f, and number i + m j of v and the answer. */
tri_status tri_padic_normal_form(uint64_t *form, const uint64_t *f, size_t nx, size_t ny,
                                 const uint64_t *u, const uint64_t *v, size_t m, size_t n,
                                 size_t precision, const tri_field *field);

/* Equiprojectable decompositions: the canonical way to write a finite set of points as disjoint
 * triangular sets. These come by rising d_n, then d_(n-1), and so on.
 *
 * The i-th lowest variable of the answer is the variable order[i] of the input, both counted from
 * 0; NULL keeps the order. TRI_BAD_INPUT unless that is a permutation, and all towers have the same
 * n >= 1. TRI_UNSUPPORTED if p is no larger than the sum of their dimensions, or if an ideal is not
 * radical; the message says which. An answer does not need the towers that it came from. */

typedef struct tri_sets tri_sets;

/* Of the points of the first `plus` towers that are in none of the next `minus`. */
tri_status tri_decompose(tri_sets **answer, const tri_field *field, const tri_tower *const *towers,
                         size_t plus, size_t minus, const size_t *order);

/* Of the points of the tower where a is zero, and then of the others, with the inverses of a. */
tri_status tri_quasi_inverse(tri_sets **answer, const tri_poly *a, const tri_tower *tower,
                             const size_t *order);
void tri_sets_free(tri_sets *sets);

size_t tri_sets_count(const tri_sets *sets);

/* Polynomial i of set k, both counted from 0, as tri_tower_new takes it. If there is none, the
 * degree is 0, and the tail is TRI_BAD_INPUT. */
size_t tri_sets_degree(const tri_sets *sets, size_t k, size_t i);
tri_status tri_sets_tail(tri_poly *tail, const tri_sets *sets, size_t k, size_t i);

/* Set k as a new tower, which may outlive the sets. */
tri_status tri_sets_tower(tri_tower **tower, const tri_sets *sets, size_t k);

/* 1/a modulo set k. TRI_NOT_INVERTIBLE where a is zero, and unless tri_quasi_inverse made it. */
tri_status tri_sets_inverse(tri_poly *inverse, const tri_sets *sets, size_t k);

/* The decomposition, for any p, of the solutions of f = g = 0 at which the Jacobian determinant is
 * not zero. The coefficient of x^i y^j has the index i + nx j, for nx >= 1. TRI_TOO_LARGE past
 * TRI_MAX_CURVE_DEGREE. */
tri_status tri_nonsingular(tri_sets **answer, const tri_poly *f, const tri_poly *g, size_t nx);

/* All solutions of a system in two variables, over Q or F_p, in one call. Numbers and polynomials
 * are text. trikern_system.h takes any number of variables, and has more options. */

/* The points (numerators[0], numerators[1]) / denominator at the roots of a squarefree polynomial
 * in t. The multiplicity is 0 unless the system has exactly two equations. */
typedef struct {
    size_t multiplicity;
    const char *polynomial, *denominator, *numerators[2];
} tri_solution_component;

/* Coordinate i of one real solution lies in [low[i], high[i]]. */
typedef struct {
    size_t multiplicity;
    const char *low[2], *high[2];
} tri_solution_box;

typedef struct {
    int dimension;     /* -1: no solution; 0: finitely many; 1: a curve; 2: the plane */
    int proved;        /* otherwise wrong with a chance below 2^-40, over the seed */
    const char *curve; /* the squarefree common factor, or NULL */
    size_t distinct;   /* isolated solutions, over the algebraic closure */
    int64_t form[2];   /* t = form[0] x + form[1] y separates them; zeros if there is no form */
    size_t component_count, real_count;
    const tri_solution_component *components;
    const tri_solution_box *real;
} tri_solutions;

/* `text` is a system as in the manual's input.md; a fault in it is TRI_BAD_INPUT, with its line and
 * column. Over Q, the real solutions get disjoint boxes no wider than 2^-precision
 * max(1, |coordinate|); a precision of 0 skips them. `certify` asks for a proof. In one variable, y
 * is 0. TRI_TOO_LARGE past two variables, the total degree 500, or TRI_MAX_PRECISION.
 *
 * The seed 0 stands for a fresh one from the operating system; give another only to repeat a run.
 * The answer owns all that it points to. After a failure *solutions is NULL. */
tri_status tri_solutions_new(const tri_solutions **solutions, tri_ctx *ctx, const char *text,
                             size_t precision, int certify, uint64_t seed);
void tri_solutions_free(const tri_solutions *solutions);

/* Separating forms of two curves over Q (the manual's separating-forms.md). */

typedef enum {
    TRI_SEPARATE_MONTE_CARLO,   /* by far the fastest; wrong with a chance below 2^-40 */
    TRI_SEPARATE_DETERMINISTIC, /* modulo a prime that is proved lucky */
    TRI_SEPARATE_CLASSICAL,     /* over Z, and proved */
} tri_separation_method;

typedef struct {
    int64_t a;       /* x + a y takes a different value at each solution */
    size_t distinct; /* solutions, over the algebraic closure */
    size_t primes;   /* how many were taken to count them */
} tri_separation;

/* `text` holds two equations in two variables, with the format and limits of tri_solutions_new.
 * TRI_BAD_INPUT if they have a common factor. The proved methods ignore the seed, and give
 * TRI_TOO_LARGE where the resultant of the curves under a generic shear may pass 2^31 bits. */
tri_status tri_separate(tri_separation *found, tri_ctx *ctx, const char *text,
                        tri_separation_method method, uint64_t seed);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
