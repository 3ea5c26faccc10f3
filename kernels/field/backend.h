/* The back ends of the vector layer: an instruction set and a word size.
 *
 * NAME.simd.c is compiled once for each, and exports a table of its functions as
 * TRI_EXPORT(table). TRI_DISPATCH(type, table) defines the array of those, by back end. */

#ifndef TRI_FIELD_BACKEND_H
#define TRI_FIELD_BACKEND_H

typedef enum {
    TRI_SCALAR_32, /* p < 2^30 */
    TRI_SCALAR_64, /* p < 2^62 */
    TRI_AVX2_32,   /* p < 2^30 */
    TRI_AVX2_64,   /* p < 2^50, in doubles */
    TRI_AVX512_32, /* p < 2^30 */
    TRI_AVX512_64, /* p < 2^50, by IFMA */

    /* No build has both, so these take the places of AVX2. */
    TRI_NEON_32 = TRI_AVX2_32,
    TRI_NEON_64 = TRI_AVX2_64,
} tri_backend;

#ifdef __x86_64__
#define TRI_DISPATCH(type, table)                                                                  \
    extern const type table##_scalar_32, table##_scalar_64, table##_avx2_32, table##_avx2_64,      \
        table##_avx512_32, table##_avx512_64;                                                      \
    static const type *const table[] = {                                                           \
        &table##_scalar_32, &table##_scalar_64, &table##_avx2_32,                                  \
        &table##_avx2_64,   &table##_avx512_32, &table##_avx512_64}
#elif defined __aarch64__
#define TRI_DISPATCH(type, table)                                                                  \
    extern const type table##_scalar_32, table##_scalar_64, table##_neon_32, table##_neon_64;      \
    static const type *const table[] = {&table##_scalar_32, &table##_scalar_64, &table##_neon_32,  \
                                        &table##_neon_64}
#else
#define TRI_DISPATCH(type, table)                                                                  \
    extern const type table##_scalar_32, table##_scalar_64;                                        \
    static const type *const table[] = {&table##_scalar_32, &table##_scalar_64}
#endif

#define TRI_JOIN(table, backend) table##_##backend
#define TRI_JOIN_EXPANDED(table, backend) TRI_JOIN(table, backend)
#define TRI_EXPORT(table) TRI_JOIN_EXPANDED(table, TRI_BACKEND)

#endif
