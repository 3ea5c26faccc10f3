/* Each check of an answer of `solve` bites: a fault is planted in a right answer, and the check
 * that is meant for it must be the one that speaks. The check has seen no right answer before. */

#include "core/test/unit.h"

#include "harness/checks/systems.h"

enum { DIMENSION, DISTINCT, HAS_FORM, FORM_X, FORM_Y, HEAD };
enum { U, DENOMINATOR, X, Y, POLYNOMIALS };

typedef struct {
    uint64_t multiplicity;
    fmpq *ends; /* low and high of x, and then of y */
} box;

typedef struct {
    uint64_t multiplicity;
    fmpz_poly_struct *poly;
} component;

/* An answer, taken apart. Each list has room for one more. */
typedef struct {
    box *boxes;
    component *components;
    size_t box_count, component_count;
    uint64_t head[HEAD];
    bool only_boxes;
} solutions;

static solutions take_apart(tri_arena *home, const word_array *part)
{
    solutions s = {.box_count = take_word(&part)};
    s.boxes = TRI_NEW(home, box, s.box_count + 1);
    for (box *b = s.boxes; b < s.boxes + s.box_count; b++) {
        *b = (box){take_word(&part), tri_rationals(home, 4)};
        for (int i = 0; i < 4; i++)
            take_rational(b->ends + i, &part);
    }
    for (int i = 0; i < HEAD; i++)
        s.head[i] = take_word(&part);
    s.component_count = take_word(&part);
    s.components = TRI_NEW(home, component, s.component_count + 1);
    for (component *c = s.components; c < s.components + s.component_count; c++) {
        *c = (component){take_word(&part), tri_integer_polys(home, POLYNOMIALS)};
        for (int i = 0; i < POLYNOMIALS; i++)
            take_integer_poly(c->poly + i, &part);
    }
    return s;
}

static answer put_together(tri_arena *home, const solutions *s)
{
    answer a = {.home = home};
    answer_add_word(&a, s->box_count);
    for (const box *b = s->boxes; b < s->boxes + s->box_count; b++) {
        answer_add_word(&a, b->multiplicity);
        for (int i = 0; i < 4; i++)
            answer_add_rational(&a, b->ends + i);
    }
    if (s->only_boxes)
        return a;
    for (int i = 0; i < HEAD; i++)
        answer_add_word(&a, s->head[i]);
    answer_add_word(&a, s->component_count);
    for (const component *c = s->components; c < s->components + s->component_count; c++) {
        answer_add_word(&a, c->multiplicity);
        for (int i = 0; i < POLYNOMIALS; i++)
            answer_add_integer_poly(&a, c->poly + i);
    }
    return a;
}

typedef enum {
    NOTHING,
    WIDEN_BOX,
    MOVE_BOX,
    REPEAT_BOX,
    DROP_BOX,
    RAISE_BOX,
    ZERO_BOX,
    INVENT_BOX,
    SQUARE_POLYNOMIAL,
    SPOIL_DENOMINATOR,
    SPOIL_FORM,
    HIDE_FORM,
    MOVE_POINTS,
    SPOIL_COUNT,
    SPOIL_DIMENSION,
    RAISE_COMPONENT,
    REPEAT_COMPONENT,
    REPEAT_WITHOUT_FORM,
    DROP_COMPONENT,
} mishap;

static void plant_in_boxes(tri_arena *home, solutions *s, mishap what)
{
    if (what == INVENT_BOX) {
        s->boxes[s->box_count++] = (box){1, tri_rationals(home, 4)};
        return;
    }
    box *first = s->boxes;
    if (what == WIDEN_BOX)
        fmpq_add_si(first->ends + 3, first->ends + 3, 1);
    for (int i = 0; what == MOVE_BOX && i < 4; i++)
        fmpq_mul_2exp(first->ends + i, first->ends + i, 1);
    if (what == REPEAT_BOX)
        first[1] = first[0];
    s->box_count -= what == DROP_BOX;
    first->multiplicity = what == ZERO_BOX ? 0 : first->multiplicity + (what == RAISE_BOX);
}

static void plant_in_parametrisation(solutions *s, mishap what)
{
    assert_true(s->component_count >= 1);
    component *last = s->components + s->component_count - 1;
    fmpz_poly_struct *poly = last->poly;
    const uint64_t degree = (uint64_t)fmpz_poly_degree(poly + U);
    if (what == SQUARE_POLYNOMIAL)
        fmpz_poly_sqr(poly + U, poly + U);
    if (what == SPOIL_DENOMINATOR)
        fmpz_poly_set(poly + DENOMINATOR, poly + U);
    if (what == MOVE_POINTS) { /* along the lines on which the form is constant */
        fmpz_poly_scalar_addmul_si(poly + X, poly + DENOMINATOR, (slong)s->head[FORM_Y]);
        fmpz_poly_scalar_addmul_si(poly + Y, poly + DENOMINATOR, -(slong)s->head[FORM_X]);
    }
    if (what == REPEAT_COMPONENT || what == REPEAT_WITHOUT_FORM) {
        s->components[s->component_count++] = *last;
        s->head[DISTINCT] += degree;
    }
    if (what == DROP_COMPONENT) {
        s->component_count--;
        s->head[DISTINCT] -= degree;
        s->head[DIMENSION] = s->head[DISTINCT] ? 0 : (uint64_t)-1;
    }
    last->multiplicity += what == RAISE_COMPONENT;
    s->head[FORM_X] += what == SPOIL_FORM;
    s->head[HAS_FORM] &= what != HIDE_FORM && what != REPEAT_WITHOUT_FORM;
    s->head[DISTINCT] += what == SPOIL_COUNT;
    s->head[DIMENSION] += what == SPOIL_DIMENSION;
}

/* `said` is a part of the complaint; NULL if there must be none. */
static void expect(const char *keys, bool as_peer, mishap what, const char *said)
{
    case_name text = {""};
    text_append(&text, "solve/auto/%s", keys);
    spec s;
    const variant *v;
    case_error error;
    tri_ctx *ctx;
    assert_true(case_parse(&s, &v, text.text, &error));
    assert_int_equal(tri_ctx_new(&ctx, TRI_ISA_AUTO), TRI_OK);
    problem *q;
    job *j;
    solutions found;
    for (uint64_t seed = 1;; seed++) { /* until there are two real solutions to spoil */
        q = problem_new(ctx, &s, seed, FILL_RANDOM);
        j = job_new(q, v, ctx, 0);
        job_run(j, 1);
        found = take_apart(q->home, job_answer(j).part);
        if (q->p || found.box_count >= 2)
            break;
        assert_true(seed < 20);
        job_free(j);
        problem_free(q);
    }
    found.only_boxes = as_peer;
    if (what > INVENT_BOX)
        plant_in_parametrisation(&found, what);
    else if (what != NOTHING)
        plant_in_boxes(q->home, &found, what);
    const answer spoilt = put_together(q->home, &found);
    const char *fault = problem_judge(q, &spoilt);
    if (said ? !fault || !strstr(fault, said) : fault != NULL)
        fail_msg("%s, mishap %d: the check says '%s'", keys, what, fault ? fault : "nothing");
    job_free(j);
    problem_free(q);
    tri_ctx_free(ctx);
}

static void a_lost_real_solution_shows_at_any_degree(void **state)
{
    (void)state;
    static const char *const cases[] = {"d:5", "d:7", "d:17", "family:singular/d:10",
                                        "family:chebyshev/d:7"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        for (int as_peer = 0; as_peer < 2; as_peer++) {
            expect(cases[i], as_peer, NOTHING, NULL);
            expect(cases[i], as_peer, DROP_BOX, "number of real solutions");
        }
}

static void each_check_of_the_boxes_bites(void **state)
{
    (void)state;
    expect("d:7", false, WIDEN_BOX, "too wide");
    expect("d:7", false, MOVE_BOX, "holds no solution");
    expect("d:7", false, REPEAT_BOX, "two boxes meet");
    expect("d:7", false, RAISE_BOX, "real solution has the wrong multiplicity");
    expect("d:7", false, ZERO_BOX, "real solution has the wrong multiplicity");
    expect("family:grid/d:3", false, RAISE_BOX, "planted point has no box");
    expect("d:3/p:65537", false, INVENT_BOX, "real solutions modulo a prime");
    expect("d:7", true, MOVE_BOX, "holds no solution");
    expect("d:7", true, REPEAT_BOX, "a real solution has no box");
    expect("d:3/p:65537", true, NOTHING, "no parametrisation");
}

static void each_check_of_the_parametrisation_bites(void **state)
{
    (void)state;
    static const char *const cases[] = {"d:4", "d:4/p:65537"};
    for (size_t i = 0; i < 2; i++) {
        expect(cases[i], false, SQUARE_POLYNOMIAL, "not squarefree");
        expect(cases[i], false, SPOIL_DENOMINATOR, "denominator vanishes");
        expect(cases[i], false, SPOIL_FORM, "t is not the form");
        expect(cases[i], false, REPEAT_COMPONENT, "does not separate");
        expect(cases[i], false, MOVE_POINTS, "a point is no solution");
        expect(cases[i], false, SPOIL_COUNT, "the dimension or the count");
        expect(cases[i], false, SPOIL_DIMENSION, "the dimension or the count");
        expect(cases[i], false, HIDE_FORM, "there is no form");
        expect(cases[i], false, RAISE_COMPONENT, "a multiplicity is wrong");
        expect(cases[i], false, DROP_COMPONENT, "a solution is missing");
    }
    expect("family:grid/d:3/p:65537", false, DROP_COMPONENT, "as many as were planted");
    expect("family:grid/d:3/p:65537", false, RAISE_COMPONENT, "planted point is missing");
}

static void each_check_bites_over_a_tiny_field(void **state)
{
    (void)state;
    expect("family:chebyshev/d:2/p:5", false, REPEAT_WITHOUT_FORM, "enumeration finds");
    static const char *const cases[] = {"d:4/p:2", "d:5/p:2", "d:6/p:2", "d:5/p:3", "d:4/p:251"};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        expect(cases[i], false, NOTHING, NULL);
        expect(cases[i], false, RAISE_COMPONENT, "a multiplicity is wrong");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lost_real_solution_shows_at_any_degree),
        cmocka_unit_test(each_check_of_the_boxes_bites),
        cmocka_unit_test(each_check_of_the_parametrisation_bites),
        cmocka_unit_test(each_check_bites_over_a_tiny_field),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
