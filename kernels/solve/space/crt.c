#include "solve/space/crt.h"

#include "solve/space/check.h"

typedef struct {
    tri_space_start start;
    size_t from;
} wanted_points;

static void set_image(tri_image *image, const wanted_points *W, tri_components all)
{
    const tri_components wanted = {all.count - W->from, all.at + W->from};
    tri_set_image_of_points(image, tri_without_lacking(image->F, &W->start, wanted));
}

static bool replayed_image(tri_image *image, const void *data)
{
    const wanted_points *W = data;
    tri_components points;
    if (!tri_groebner_replay(&points, image->F, W->start.first.trace))
        return false;
    set_image(image, W, points);
    return true;
}

bool tri_space_by_crt(tri_integer_components *out, tri_driver *driver, const tri_space_start *S,
                      size_t from)
{
    TRI_SCOPE(driver->ctx);
    const wanted_points W = {*S, from};
    tri_problem problem = tri_substitution_problem(S);
    problem.data = &W;
    problem.image = replayed_image;
    problem.work = (size_t)tri_groebner_replay_work(S->F, S->first.trace);
    problem.graded = true;
    problem.most_primes = SIZE_MAX;

    tri_image first = {.F = S->F, .scale = 1};
    set_image(&first, &W, S->first.points);
    tri_candidate found;
    if (!tri_multimod(&found, driver, &problem, S->primes, &first))
        return false;
    *out = tri_points_of_candidate(driver->home, &found);
    return true;
}
