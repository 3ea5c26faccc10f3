#include "core/check.h"

#if TRI_CHECKING

#include <stdio.h>
#include <stdlib.h>

void tri_broken_rule(const char *rule, const char *file, int line, const char *function)
{
    fprintf(stderr, "%s:%d: %s: broken rule: %s\n", file, line, function, rule);
    abort();
}

#endif
