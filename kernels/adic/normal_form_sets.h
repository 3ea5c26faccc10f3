/* Section 4.2 of Lebreton, Mehrabi and Schost, with any method for one set. */

#ifndef TRI_ADIC_NORMAL_FORM_SETS_H
#define TRI_ADIC_NORMAL_FORM_SETS_H

#include "adic/normal_form.h"

typedef void tri_normal_method(tri_adic_set set, const tri_normal_batch *batch, size_t batches);

/* As tri_normal_forms, where the method is tri_normal_forms_by_steps. */
void tri_normal_forms_with(tri_normal_method *method, const tri_adic_set *set, size_t sets,
                           const tri_normal_batch *batch, size_t batches);

#endif
