/* Settings of all the cut-offs at once. None may change an answer. */

#ifndef HARNESS_VERIFY_SETTING_H
#define HARNESS_VERIFY_SETTING_H

#include "core/context.h"
#include "harness/case.h"

/* A setting k >= 0 makes every rule take its choice k at all sizes, modulo how many it has.
 * Half of the random settings also have three threads. */
enum { SETTING_DEFAULT = -2, SETTING_RANDOM = -1 };

/* "default", "random" or "choice:K". */
case_name setting_name(int setting);
bool setting_named(int *setting, const char *name);

/* The default half of the time. */
int setting_draw(tri_random *random);

void setting_apply(tri_ctx *ctx, int setting, uint64_t seed);

#endif
