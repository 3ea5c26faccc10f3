/* FLINT 2.9 and FLINT 3 behind one face. Include this before any other header of FLINT. */

#ifndef TRI_CORE_FLINT_COMPAT_H
#define TRI_CORE_FLINT_COMPAT_H

#include <gmp.h>

#include <flint/flint.h>
#include <flint/ulong_extras.h>

/* _nmod_poly_mulmid, for any range of coefficients. */
#define TRI_FLINT_HAS_MULMID (__FLINT_RELEASE >= 30600)

#endif
