/* Fields for the tasks of core/parallel.h. */

#ifndef TRI_TRANSFORM_BORROW_H
#define TRI_TRANSFORM_BORROW_H

#include "field/field.h"

/* The caller's field F for use in a task, until its scope ends. The tables that F has are shared;
 * those that it lacks are made for this task alone. */
const tri_field *tri_field_borrow(tri_ctx *worker, const tri_field *F);

#endif
