/* FLINT 2.9 and FLINT 3 behind one face. Include this before any other header of FLINT. */

#ifndef TRI_CORE_FLINT_COMPAT_H
#define TRI_CORE_FLINT_COMPAT_H

#include <gmp.h>

#include <flint/flint.h>
#include <flint/nmod.h>
#include <flint/ulong_extras.h>

/* In FLINT 2.9, fmpz_addmul_si can leave a small value in the form of a large one. */
#define TRI_FLINT_ADDMUL_SI_NORMALISES (__FLINT_RELEASE >= 30000)

/* _nmod_poly_mulmid, for any range of coefficients. */
#define TRI_FLINT_HAS_MULMID (__FLINT_RELEASE >= 30600)

/* Evaluation and interpolation on a stored geometric progression. */
#define TRI_FLINT_HAS_GEOMETRIC (__FLINT_RELEASE >= 30600)

/* Arb, as a part of FLINT; and its arb_fmpz_poly_real_roots. */
#define TRI_FLINT_HAS_ARB (__FLINT_RELEASE >= 30000)
#define TRI_FLINT_HAS_REAL_ROOTS (__FLINT_RELEASE >= 30600)

/* The module fft_small, with its stored transforms. */
#if defined(FLINT_HAVE_FFT_SMALL) && __FLINT_RELEASE >= 30100
#define TRI_FLINT_HAS_FFT_SMALL FLINT_HAVE_FFT_SMALL
#else
#define TRI_FLINT_HAS_FFT_SMALL 0
#endif

/* Its transforms on plain arrays, modulo a prime of the caller's choice. */
#define TRI_FLINT_HAS_PLAIN_TRANSFORMS (__FLINT_RELEASE >= 30600)

#endif
