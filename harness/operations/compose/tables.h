/* What the variants by Kedlaya and Umans's method decline, and what `verify` leaves out. */

#ifndef HARNESS_OPERATIONS_COMPOSE_TABLES_H
#define HARNESS_OPERATIONS_COMPOSE_TABLES_H

#include "compose/kedlaya_umans.h"

#define TABLES_SLOW_COST 3e8

/* NULL if the plan fits; otherwise what it would need, valid until the next call. */
const char *tables_obstacle(const tri_ku_plan *plan);

#endif
