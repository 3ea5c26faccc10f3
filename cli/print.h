/* An answer on standard output. */

#ifndef CLI_PRINT_H
#define CLI_PRINT_H

#include <jansson.h>
#include <stdbool.h>

/* As JSON; or as text, one entry a line, under headings if there are several lists. */
void print_report(json_t *report, bool as_json);

#endif
