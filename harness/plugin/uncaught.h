/* C++ exceptions that nobody catches. */

#ifndef HARNESS_PLUGIN_UNCAUGHT_H
#define HARNESS_PLUGIN_UNCAUGHT_H

#ifdef __cplusplus
extern "C" {
#endif

/* `report` gets the exception's message. If it returns, the program ends as it would have. */
void on_uncaught_exception(void (*report)(const char *message));

#ifdef __cplusplus
}
#endif

#endif
