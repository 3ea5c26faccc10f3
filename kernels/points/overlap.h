/* The points that two components over Q share. Nothing here is left to chance. */

#ifndef TRI_POINTS_OVERLAP_H
#define TRI_POINTS_OVERLAP_H

#include "multimod/driver.h"
#include "points/integer.h"

typedef enum {
    TRI_DISJOINT,
    TRI_OVERLAP,
    TRI_CLASH /* t takes one value at different points of the two */
} tri_meeting;

/* Moves the shared points from both to `shared`, in the driver's home, with the sum of the
 * multiplicities. The U of either may become 1. F is any field, for a quick first look. */
tri_meeting tri_take_overlap(tri_integer_points *shared, tri_driver *driver, const tri_field *F,
                             const tri_integer_points pair[2]);

#endif
