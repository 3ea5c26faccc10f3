/* Two curves over F_p[t], which depend on the parameter t, and their non-singular solutions over
 * F_p(t) (Lebreton, Mehrabi and Schost 2013, Theorem 1).
 *
 * All that nonsingular/small_form.h says holds here, with places for primes. A place is a monic
 * irreducible polynomial in t; the point t_0 is the place t - t_0. */

#ifndef TRI_NONSINGULAR_PARAMETRIC_H
#define TRI_NONSINGULAR_PARAMETRIC_H

#include "nonsingular/functions.h"
#include "nonsingular/small_form.h"

/* The coefficient of t^k x^i y^j is at[k + nt (i + nx j)]. No size is 0. */
typedef struct {
    const tri_coeff *at;
    size_t nt, nx, ny;
} tri_parametric_curve;

/* The coefficients of the x^i y^j, as a vector of nonsingular/functions.h. */
static inline tri_bipoly tri_parametric_terms(tri_parametric_curve f)
{
    return (tri_bipoly){f.at, f.nt, f.nx * f.ny};
}

typedef struct {
    const tri_field *F;
    tri_parametric_curve curve[2];
    size_t degree[2]; /* total, in x and y */
    size_t bezout;    /* their product */

    /* Bounds the degree in t of the resultants in x and in y. The entries of the form have at most
     * twice this degree. For the generic shape they have at most this one, over the denominator
     * below: see bivariate/generic_shape.h. */
    size_t height;
} tri_parametric_pair;

/* The coefficients are not copied. */
tri_parametric_pair tri_parametric_make(const tri_field *F, tri_parametric_curve f,
                                        tri_parametric_curve g);

/* The resultant of the forms of top degree, for curves that have shown the generic shape. It lies
 * in the scratch memory. */
tri_span tri_parametric_denominator(const tri_parametric_pair *S);

typedef struct {
    tri_shape shape;
    tri_bipoly fractions; /* as tri_functions_cancel leaves them */
    bool proved;          /* or else confirmed by tri_places_check */
} tri_function_form;

/* The small form, kept in `home`. */
typedef tri_function_form tri_parametric_solver(tri_arena *home, const tri_parametric_pair *S);

/* By evaluation and interpolation, for any p. */
tri_parametric_solver tri_parametric_crt;

/* By lifting from a point of F_p. Throws TRI_UNSUPPORTED if none is lucky. */
tri_parametric_solver tri_parametric_lift;

/* NULL, or why lifting is not possible. Only a small field takes time to tell. */
const char *tri_parametric_lift_obstacle(const tri_parametric_pair *S);

#endif
