/* The public functions that need no context. */

#include "trikern.h"

const char *tri_version(void)
{
    return TRI_VERSION;
}

const char *tri_status_text(tri_status status)
{
    static const char *const texts[] = {[TRI_OK] = "success",
                                        [TRI_BAD_INPUT] = "bad input",
                                        [TRI_NOT_INVERTIBLE] = "not invertible",
                                        [TRI_TOO_LARGE] = "past a limit",
                                        [TRI_UNSUPPORTED] = "not supported",
                                        [TRI_NO_MEMORY] = "out of memory",
                                        [TRI_CANCELLED] = "cancelled"};
    return (size_t)status < sizeof texts / sizeof *texts ? texts[status] : "unknown status";
}
