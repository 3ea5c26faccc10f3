/* Systems of polynomials over Q or F_p: reading them, solving them, and reading the answer. The
 * manual's guide/library-systems.md has examples. Numbers and polynomials are text here;
 * trikern_flint.h gives them as FLINT's objects.
 *
 * The rules of trikern.h hold, and these:
 *
 * Indices  Equations, variables, components and solutions count from 0. An index past the end is
 *          TRI_BAD_INPUT; a function without a status gives 0 or NULL for it.
 * Text     A string that comes back through a `char **` is the caller's, for tri_text_free. A
 *          `const char *` belongs to its object.
 * Growth   Later releases may add members at the end of any struct here, and values at the end of
 *          any enum. So the structs that a caller fills start with their size: begin from their
 *          _INIT macro, or pass NULL for all the defaults. The others are made by the library. */

#ifndef TRIKERN_SYSTEM_H
#define TRIKERN_SYSTEM_H

#include "trikern.h"

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

void tri_text_free(char *text);

/* Systems. A system is a list of polynomials in named variables. It stands for the equations that
 * set them to zero; but it may hold any list, such as a triangular set. The first variable is the
 * lowest. */

typedef struct tri_system tri_system;

#define TRI_MAX_UNKNOWNS 256 /* the variables of a system */

typedef struct {
    size_t size;
    const char *name; /* of the text, for messages; NULL for "system" */

    /* Unless this is 0, what is past the limits of tri_system_solve is refused before it is
     * expanded. Otherwise there are at most TRI_MAX_VARIABLES variables, and the total degree is
     * limited by max_degree, unless that is 0 too. */
    int to_solve;
    uint64_t max_degree;

    /* Unless this is 0 the text holds polynomials alone, even if it starts like a header. */
    int no_header;

    /* For a text without a header, what one would say: a list such as "x,y,z", or NULL for the
     * names that the text holds; and a prime, or 0. */
    const char *variables;
    uint64_t characteristic;
} tri_reading;

#define TRI_READING_INIT                                                                           \
    {                                                                                              \
        sizeof(tri_reading), NULL, 0, 0, 0, NULL, 0                                                \
    }

/* Reads `length` bytes in any form of the manual's input.md. A fault is TRI_BAD_INPUT, and a limit
 * TRI_TOO_LARGE; the message is then "NAME:LINE:COLUMN: cause". */
tri_status tri_system_read(tri_system **system, tri_ctx *ctx, const char *text, size_t length,
                           const tri_reading *reading);

/* An empty system, to append to. The characteristic is 0 or a prime below 2^62. There are from 1
 * to TRI_MAX_UNKNOWNS distinct names; NULL stands for x, y, z, or from four on for x1, x2, ... */
tri_status tri_system_new(tri_system **system, tri_ctx *ctx, uint64_t characteristic,
                          size_t variables, const char *const *names);
void tri_system_free(tri_system *system);

uint64_t tri_system_characteristic(const tri_system *system);
size_t tri_system_variables(const tri_system *system);
const char *tri_system_name(const tri_system *system, size_t i);
size_t tri_system_count(const tri_system *system);

/* Polynomial k, expanded, as tri_system_read reads it back. */
tri_status tri_system_text(char **text, const tri_system *system, size_t k);

/* The total degree of polynomial k, and its degree in each variable. Those of zero are 0. */
uint64_t tri_system_degree(const tri_system *system, size_t k);
void tri_system_degrees(uint64_t *degrees, const tri_system *system, size_t k);

/* Over F_p: a polynomial as an array of words, laid out like an element of a tower of the degrees
 * `bounds`; so these lead to and from a tri_poly. `get` writes the product of the bounds, and is
 * TRI_BAD_INPUT unless each degree is below its bound. `append` needs no bound for the last
 * variable. */
tri_status tri_system_get_words(uint64_t *words, const tri_system *system, size_t k,
                                const size_t *bounds);
tri_status tri_system_append_words(tri_system *system, const uint64_t *words, size_t length,
                                   const size_t *bounds);

/* Where the text could mean two things, the reader says which it took. NULL follows the last. */
const char *tri_system_warning(const tri_system *system, size_t index);

/* A place in a text. Lines and columns count from 1, and a column is a character, not a byte. What
 * was not read from a text has the line 0. */
typedef struct {
    const char *file;
    size_t line, column;
} tri_place;

/* Where polynomial k starts; for k = tri_system_count, where the text ends. */
tri_place tri_system_place(const tri_system *system, size_t k);

/* Whether the text has a header, and returns the places of its two lines, or else of the start. */
int tri_system_header(tri_place *variables, tri_place *characteristic, const tri_system *system);

/* If the last failure lies at a place in a text, writes that and returns 1. Otherwise returns 0. */
int tri_ctx_error_place(size_t *line, size_t *column, const tri_ctx *ctx);

/* Options, for the calls that may work for long. */

/* What carries an answer from F_p to Q: Chinese remaindering, or p-adic lifting. */
typedef enum { TRI_SOLVE_AUTO, TRI_SOLVE_CRT, TRI_SOLVE_LIFT } tri_solve_method;

/* What the solver is busy with. A stage may come several times, or never. */
typedef enum {
    TRI_STAGE_FACTORS,
    TRI_STAGE_BASIS,
    TRI_STAGE_PRIMES,
    TRI_STAGE_REMAINDERING,
    TRI_STAGE_LIFTING,
    TRI_STAGE_CHECK,
    TRI_STAGE_PARAMETRISATION,
    TRI_STAGE_REAL,
    TRI_SOLVE_STAGES
} tri_solve_stage;

/* As for tri_progress_hook. Each stage is reported as it starts, so a listener can time them. */
typedef struct {
    tri_solve_stage stage;
    const char *unit;
    size_t done, total;
} tri_progress;

typedef struct {
    size_t size;
    size_t precision; /* bits of the real solutions; 64 by default, and 0 skips them */
    tri_solve_method method;
    int certify; /* asks for a proof */

    /* The chance of an error is over the seed, so no input may foresee it. Each call draws one from
     * the operating system, unless `seeded` is set: do that only to repeat a run. */
    int seeded;
    uint64_t seed;

    unsigned threads; /* for this call; 0 for those of the context */

    /* Unless NULL, it hears of the work in place of the context's hook. It runs on the caller's
     * thread, and must not use the context. It returns 0 to go on; anything else acts as
     * tri_ctx_cancel, so that the call returns TRI_CANCELLED. */
    int (*progress)(void *data, const tri_progress *now);
    void *progress_data;
} tri_options;

#define TRI_OPTIONS_INIT                                                                           \
    {                                                                                              \
        sizeof(tri_options), 64, TRI_SOLVE_AUTO, 0, 0, 0, 0, NULL, NULL                            \
    }

/* Several processes, such as the ranks of MPI, can share the primes of one solve. Of `count` blocks
 * of `words` words each, this process has filled in block `own`; the hook fetches the others. */
typedef void tri_gather_hook(void *data, uint64_t *blocks, size_t words);

/* All processes call this together, and take the cut-offs of process 0 and the least of their
 * numbers of threads. From then on all must make the same calls on these contexts, with the same
 * input and options, and each gets the whole answer; none may cancel alone. A count of 0 or 1 ends
 * that, without waiting for the others. `data` is kept. */
tri_status tri_ctx_set_ranks(tri_ctx *ctx, unsigned own, unsigned count, tri_gather_hook *gather,
                             void *data);

/* Solving. The isolated solutions fall into components. Component k holds the points whose
 * coordinate i is numerator(k, i) / denominator(k), at the roots of the squarefree polynomial(k).
 * These are polynomials over Z in one parameter; over F_p their coefficients lie in [0, p). */

typedef struct {
    size_t variables; /* and so coordinates */
    int dimension;    /* of the set of solutions; -1 if there is none */

    /* In up to two variables, an answer that is not proved is wrong with a chance below 2^-40, over
     * the seed. In more, that bounds the chance that a point is no solution; the dimension and the
     * counts are those on which two random primes agree. */
    int proved;

    /* The isolated solutions, over the algebraic closure. From three variables on they are not
     * sought if the dimension is positive, and this is 0. */
    size_t distinct;

    /* The solutions with their multiplicities. It is -1 if the dimension is positive; and for more
     * than two equations in two variables, until tri_answer_find_degree. */
    int64_t degree;
    int degree_proved; /* as `proved`, and with the same bound; 0 while the degree is -1 */

    /* The parameter is the sum of form[i] times coordinate i, and separates all isolated solutions.
     * NULL over a field that is too small for such a form. */
    const int64_t *form;

    /* In two variables: a system that holds the squarefree common factor. NULL if there is none. */
    const tri_system *curve;

    size_t component_count; /* by rising multiplicity */

    /* Over Q, the real isolated solutions, sorted by their coordinates. Their boxes are disjoint,
     * and no wider than 2^-precision |coordinate|. Both are 0 until these are sought. */
    size_t real_count, precision;

    tri_solve_method method; /* TRI_SOLVE_AUTO where nothing was carried to Q */
    uint64_t seed;           /* repeats the run */

    /* The points are proved to be distinct solutions, though perhaps not to be all. */
    int points_proved;
} tri_answer;

/* TRI_TOO_LARGE past the limits that the manual's guide/solve.md states, or TRI_MAX_PRECISION. The
 * answer refers to the system, which must stay as it is until the answer is freed. */
tri_status tri_system_solve(tri_answer **answer, const tri_system *system,
                            const tri_options *options);
void tri_answer_free(tri_answer *answer);

/* Finds the real solutions to options->precision, in place of any earlier ones. TRI_BAD_INPUT over
 * F_p, and for a precision of 0. */
tri_status tri_answer_find_real(tri_answer *answer, const tri_options *options);

/* Sets answer->degree, unless it is known or the dimension is positive. Over Q, with multiple
 * points, it comes from primes. It is proved if the answer is, and if that takes at most 64 primes,
 * or with `certify` 65536. */
tri_status tri_answer_find_degree(tri_answer *answer, const tri_options *options);

/* The number of points of component k, and the multiplicity of each. In two variables a
 * multiplicity is given for two equations alone, and is 0 otherwise. In one variable it is that in
 * the GCD of the equations. In more it is the dimension of the local algebra. */
size_t tri_answer_points(const tri_answer *answer, size_t k);
size_t tri_answer_multiplicity(const tri_answer *answer, size_t k);

/* Its polynomials, in a parameter of this name. */
tri_status tri_answer_polynomial_text(char **text, const tri_answer *answer, size_t k,
                                      const char *parameter);
tri_status tri_answer_denominator_text(char **text, const tri_answer *answer, size_t k,
                                       const char *parameter);
tri_status tri_answer_numerator_text(char **text, const tri_answer *answer, size_t k, size_t i,
                                     const char *parameter);

size_t tri_answer_real_multiplicity(const tri_answer *answer, size_t k);

/* Coordinate i of real solution k: the ends of its interval, as fractions, which are equal for a
 * rational point; a decimal that is off by less than a unit of its last digit, for a precision
 * of 10 or more; and a double near the middle of the interval. */
tri_status tri_answer_low_text(char **text, const tri_answer *answer, size_t k, size_t i);
tri_status tri_answer_high_text(char **text, const tri_answer *answer, size_t k, size_t i);
tri_status tri_answer_decimal(char **text, const tri_answer *answer, size_t k, size_t i);
double tri_answer_approximation(const tri_answer *answer, size_t k, size_t i);

/* Triangular sets within a system. T_i holds the first i variables alone. It is monic in the last
 * of them, and reduced by the T before it. A fault in a set is TRI_BAD_INPUT, with its place. */

/* The degrees of the set that the n polynomials from `first` on should form. TRI_TOO_LARGE if their
 * product passes 2^24. */
tri_status tri_system_check_set(size_t *degrees, const tri_system *system, size_t first, size_t n);

/* The normal forms of `count` polynomials from `first` on, modulo the set of the system's first n.
 * They may have any degree, and hold the higher variables too. Over Q it is TRI_TOO_LARGE if a
 * coefficient grows past 2^25 bits. */
tri_status tri_system_normal_forms(tri_system **forms, const tri_system *system, size_t n,
                                   size_t first, size_t count);

/* Over Q, of a system that holds a set in all variables but the last, and then A and B: their monic
 * GCD over that tower of number fields, as a system of one polynomial. It is proved.
 * TRI_NOT_INVERTIBLE if the tower proves not to be a field: `zero_divisor`, unless NULL, is then
 * set to a system that holds one. */
tri_status tri_system_number_gcd(tri_system **gcd, tri_system **zero_divisor,
                                 const tri_system *system, const tri_options *options);

/* Two curves F and G. `proved`, unless NULL, is set to 1, or to 0 for an answer that is wrong with
 * a chance below 2^-40 over the seed. The options `precision` and `certify` play no part. */

/* The solutions at which the Jacobian determinant is not zero, as their equiprojectable
 * decomposition (the manual's algorithms/nonsingular.md). The answer holds two polynomials for each
 * set (U(x), V(x, y)):
 * - in x and y over F_p, U and V. A method other than TRI_SOLVE_AUTO is TRI_UNSUPPORTED;
 * - in x and y over Q, U and N = U' V mod U, whose coefficients are far shorter than those of V;
 * - in t, x and y over F_p, the U and N over F_p(t), each times its least monic denominator.
 * TRI_TOO_LARGE past TRI_MAX_CURVE_DEGREE, or if the resultant may have more than 2^24 coefficients
 * in t and x. */
tri_status tri_system_nonsingular(tri_system **sets, int *proved, const tri_system *curves,
                                  const tri_options *options);

/* As tri_separate. */
tri_status tri_system_separate(tri_separation *found, int *proved, const tri_system *curves,
                               tri_separation_method method, const tri_options *options);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif

#ifdef __cplusplus
}
#endif

#endif
