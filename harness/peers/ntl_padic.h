/* NTL's ZZ_pX modulo p^precision, for C. Arrays hold digits, as in reference/padic.h. */

#ifndef HARNESS_PEERS_NTL_PADIC_H
#define HARNESS_PEERS_NTL_PADIC_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct ntl_padic ntl_padic;

/* The product a b modulo x^n + tail. */
ntl_padic *ntl_padic_new(uint64_t p, size_t precision, size_t n, const uint64_t *tail,
                         const uint64_t *a, const uint64_t *b);
void ntl_padic_free(void *task);

void ntl_padic_mulmod(ntl_padic *task);
void ntl_padic_result(const ntl_padic *task, uint64_t *digits);

#ifdef __cplusplus
}
#endif

#endif
