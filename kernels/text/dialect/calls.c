/* Calls such as Solve[{f == 0, g == 0}, {x, y}, Reals], solve(f, g, x, y) and ideal(f, g). The
 * first argument holds equations; each other one is a further equation, unknowns, or an option. */

#include <string.h>

#include "text/dialect/draft.h"
#include "text/dialect/script.h"

/* These take a starting point, which looks like an equation; and these a modulus. */
#define ITERATIONS "fsolve nsolve FindRoot nlsolve"
#define MODULAR "msolve solve_mod"

tri_call_kind tri_call_at(const tri_scanner *in)
{
    static const char *const names[] = {
        [TRI_ASKS] =
            "print pprint println printf disp display show lprint Print dim vdim degree codim "
            "size dimension Dimension Degree vector_space_dimension nops Length",
        [TRI_KEEPS] =
            "expand Expand simplify Simplify factor Factor Thread Evaluate sympify str2sym",
        [TRI_COLLECTS] =
            "ideal Ideal PolynomialIdeal And Matrix matrix Vector vector array List gens",
        [TRI_REDUCES] =
            "std slimgb groebner gb gbasis Basis GroebnerBasis Groebner groebner_basis System Poly",
        [TRI_SOLVES] =
            "solve Solve NSolve SolveValues NSolveValues Reduce Roots NRoots FindInstance "
            "vpasolve nonlinsolve solveset solve_poly_system symbolic_solve algsys Isolate "
            "variety Variety VarietySequence solveSystem zeroDimSolve msolveRealSolutions "
            "real_solutions rational_solutions " ITERATIONS " " MODULAR,
    };
    for (tri_call_kind kind = TRI_SOLVES; kind && in->token == TRI_WORD && tri_token_length(in) > 1;
         kind--)
        if (tri_at_word(in, names[kind]))
            return kind;
    return TRI_NO_CALL;
}

bool tri_is_list_of_names(tri_scanner in, const char *end)
{
    bool named = false;
    for (; in.token != TRI_END && (!end || in.start < end); tri_scan(&in)) {
        if (in.token != TRI_WORD && !tri_at_sign(&in, ",;()[]{}"))
            return false;
        named |= in.token == TRI_WORD;
    }
    return named;
}

typedef struct {
    tri_source *source;
    tri_scanner function;
    tri_names unknowns;
    bool takes_equations;
} call;

/* Whether the argument is an option; it passes the name of one that lists the unknowns. */
static bool read_option(call *c, tri_scanner *in)
{
    tri_scanner sign = tri_next(in), value = tri_next(&sign);
    const bool valued = in->token == TRI_WORD && (sign.token == '=' || sign.token == TRI_ARROW);
    const tri_place place = value.place;
    uint64_t p;
    if (valued && tri_at_word(in, "Modulus modulus characteristic")) {
        tri_set_characteristic(c->source, place, tri_read_modulus(c->source, &value));
    } else if (valued && tri_at_word(in, "domain") && tri_read_field(c->source, &value, &p)) {
        tri_set_characteristic(c->source, place, p);
    } else if (valued && tri_at_word(in, "variables")) {
        *in = value;
        return false;
    } else if (tri_at_word(in, "plex tdeg grlex") && sign.token == '(') {
        *in = sign;
        return false;
    } else if (tri_at_word(in,
                           "Integers Rationals PositiveReals PositiveIntegers NonNegativeReals")) {
        tri_warn(c->source, in->place, "this domain was left out; all solutions are given");
    } else if (tri_at_word(in, "AlgebraicClosure ComplexField RealField RealIntervalField")) {
        return true;
    } else if (valued) {
        return sign.token == TRI_ARROW || tri_at_word(&value, "True False true false") ||
               (tri_token_length(in) > 3 && !tri_greek_letter(in->start, tri_token_length(in)) &&
                tri_token_length(&sign) == 1 && !c->takes_equations);
    } else {
        return tri_at_word(
            in, "Reals Complexes Real real complex explicit Explicit allsolutions true false "
                "ReturnConditions MaxDegree QQ RR CC AA QQbar RDF CDF nodisplay S");
    }
    return true;
}

static bool holds(tri_scanner in, const char *end, int token)
{
    for (; in.start < end; tri_scan(&in))
        if (in.token == token)
            return true;
    return false;
}

/* An argument after the first. Returns whether it is an equation. */
static bool read_argument(call *c, tri_scanner in, const char *end, bool after_option)
{
    if (in.start == end || read_option(c, &in))
        return false;
    if (tri_is_list_of_names(in, end)) {
        for (; in.start < end; tri_scan(&in))
            if (in.token == TRI_WORD)
                tri_declare(&c->unknowns, &in, in.start, tri_token_length(&in));
        c->takes_equations = false;
        return false;
    }
    const bool constant = !holds(in, end, TRI_WORD);
    if (constant && tri_at_word(&c->function, MODULAR)) {
        const tri_place place = in.place;
        tri_set_characteristic(c->source, place, tri_read_modulus(c->source, &in));
    } else if (!constant && !holds(in, end, TRI_RANGE) && !tri_at_word(&c->function, ITERATIONS) &&
               !c->unknowns.count && (c->takes_equations || holds(in, end, '='))) {
        return true;
    } else if (!after_option && (!constant || c->takes_equations)) {
        tri_warn(
            c->source, in.place,
            "this argument was left out; if it is an equation, put it in one list with the others");
    }
    return false;
}

/* Whether the argument is a list of several, as opposed to one equation. */
static bool is_long_list(tri_scanner in)
{
    if (!tri_opens(in.token))
        return false;
    while (tri_opens(tri_next(&in).token) && in.token != '(')
        tri_scan(&in);
    for (tri_scan(&in); in.token != TRI_END && !tri_closes(in.token); tri_scan_group(&in))
        if (tri_at_sign(&in, ",;&"))
            return true;
    return false;
}

/* Leaves only the equations between the parentheses. */
static void read_arguments(tri_source *source, const tri_scanner *function, const char *closing)
{
    tri_scanner in = tri_next(function);
    tri_scan(&in);
    call c = {source, *function, {0}, !is_long_list(in)};
    bool after_option = false;
    for (char *separator = NULL;; separator = in.start, tri_scan(&in)) {
        const tri_scanner argument = in;
        while (in.start < closing && !tri_at_sign(&in, ",;"))
            tri_scan_group(&in);
        const char *end = in.start < closing ? in.start : closing;
        const bool keeps = !separator || read_argument(&c, argument, end, after_option);
        after_option = tri_at_word(&argument, "MaxDegree");
        if (!keeps)
            tri_blank(separator, end);
        if (end == closing)
            break;
    }
    if (c.unknowns.count && !source->has_header)
        source->unknowns = c.unknowns;
}

/* `closing` is at the call's last parenthesis. Sage may apply a method to it. */
static tri_call_kind unwrap(tri_source *source, const tri_scanner *function,
                            const tri_scanner *closing)
{
    tri_call_kind kind = tri_call_at(function);
    if (kind >= TRI_REDUCES)
        read_arguments(source, function, closing->start);
    if (kind >= TRI_COLLECTS) {
        *tri_next(function).start = '[';
        *closing->start = ']';
    }
    tri_blank(function->start, function->end);
    tri_scanner method = tri_next(closing);
    if (tri_scan_past(&method, '.') && tri_call_at(&method) && *method.end == '(') {
        kind = tri_call_at(&method) > kind ? tri_call_at(&method) : kind;
        tri_scan(&method);
        tri_scan_group(&method);
        tri_blank(closing->end, method.start);
    }
    return kind;
}

tri_call_kind tri_unwrap_calls(tri_source *source, tri_scanner *text)
{
    struct {
        tri_scanner function;
        size_t depth;
    } open[TRI_MAX_INNER_CALLS];
    size_t count = 0, depth = 0;
    tri_call_kind highest = TRI_NO_CALL;
    for (tri_scanner in = *text; in.token != TRI_END; tri_scan(&in)) {
        if (tri_call_at(&in) > TRI_ASKS && tri_next(&in).token == '(' &&
            !tri_find_word(&source->unknowns, &in)) {
            if (count == TRI_MAX_INNER_CALLS)
                tri_throw_at(in.ctx, TRI_TOO_LARGE, in.place, "calls nest past the limit of %d",
                             TRI_MAX_INNER_CALLS);
            open[count].function = in;
            open[count++].depth = depth;
        }
        depth += tri_opens(in.token);
        if (!tri_closes(in.token) || !depth || (depth--, !count) || open[count - 1].depth != depth)
            continue;
        const tri_scanner *function = &open[--count].function;
        const tri_call_kind kind = unwrap(source, function, &in);
        highest = kind > highest ? kind : highest;
        if (kind == TRI_SOLVES) {
            *in.end = 0;
            *text = tri_next(function);
            return kind;
        }
    }
    if (count)
        TRI_REFUSE(&open[count - 1].function, "the parenthesis of this call is not closed");
    tri_rescan(text);
    return highest;
}
