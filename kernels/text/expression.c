/* A term is kept as a number, a monomial and a product of parentheses. Most terms have no
 * parentheses: those are gathered in batches, and cost no polynomial arithmetic.
 *
 * Each open parenthesis has a `sum` in scratch memory, so that deep nesting takes no stack. */

#include "text/expression.h"

#include <inttypes.h>
#include <string.h>

#include "core/bits.h"
#include "text/derivative.h"
#include "text/exponent.h"
#include "text/number.h"
#include "text/pile.h"
#include "text/word.h"

/* FLINT rescales a batch for each new denominator, so batches are short. */
enum { BATCH_TERMS = 256, BATCH_BITS = 1 << 16 };

/* So many numbers of a term are multiplied in a row, and so many levels of a Horner form are
 * expanded one by one. Past that, they go to a balanced tree (pile.h). */
enum { NUMBERS_IN_A_ROW = 32, LEVELS_IN_A_ROW = 16 };

/* A sum while it is read. Its polynomials are used only if it is `expanding`. */
typedef struct sum {
    tri_parser *parser;
    const tri_ring *R;
    struct sum *outer, *inner; /* `inner` is used again by each parenthesis */
    bool expanding, equated, differentiated;
    tri_place opened, start;
    size_t height; /* of the parentheses within */
    tri_extent extent;
    fmpz *denominator; /* common to the coefficients so far */
    tri_pile terms;
    tri_sparse *batch;
    double batch_bits;

    /* One deep parenthesis f may stay unexpanded. Then the sum is A f + B, with map = (A, B). */
    enum { NO_NEST, NEST_IN_TERM, NEST_IN_SUM } nesting;
    tri_pile nest;
    tri_sparse *map;

    /* The current term, */
    tri_place term_start;
    fmpq *coefficient;
    size_t numbers;
    tri_extent monomial, parentheses;
    tri_pile factors;
    bool has_parentheses, negative;

    /* and its current factor. */
    bool divides;
    fmpq *number, *exponent;
    tri_sparse *poly;
} sum;

static sum *sum_new(tri_parser *parser, const tri_ring *R, bool expanding, sum *outer)
{
    tri_arena *scratch = &parser->in.ctx->scratch;
    sum *s = TRI_NEW(scratch, sum, 1);
    *s = (sum){.parser = parser, .R = R, .expanding = expanding, .outer = outer};
    s->extent = tri_extent_make(scratch, R);
    s->monomial = tri_extent_make(scratch, R);
    s->parentheses = tri_extent_make(scratch, R);
    s->coefficient = tri_fraction_new(scratch);
    s->number = tri_fraction_new(scratch);
    s->exponent = tri_fraction_new(scratch);
    s->denominator = fmpq_denref(tri_fraction_new(scratch));
    if (expanding) {
        s->terms = tri_pile_make(R, &parser->in, TRI_SUM);
        s->factors = tri_pile_make(R, &parser->in, TRI_PRODUCT);
        s->nest = tri_pile_make(R, &parser->in, TRI_NEST);
        s->batch = tri_sparse_new(scratch, R, 4);
        s->poly = s->batch + 1;
        s->map = s->batch + 2;
    }
    return s;
}

static void check(const sum *s, tri_place place, const tri_extent *extent)
{
    tri_check_extent(s->parser->in.ctx, place, extent, s->parser->max_degree);
}

static void get_constant(const tri_ring *R, fmpq_t c, tri_sparse *constant)
{
    fmpq_zero(c);
    if (tri_sparse_length(R, constant))
        tri_sparse_coefficient(R, c, constant, 0);
    tri_sparse_zero(R, constant);
}

/* The exponent of a factor with variables. */
static uint64_t read_degree(const sum *s, tri_place place)
{
    int64_t exponent = tri_parse_exponent(s->parser, s->exponent);
    if (s->divides || exponent < 0)
        tri_throw_at(s->parser->in.ctx, TRI_BAD_INPUT, place,
                     "%s: only numbers can be inverted; clear the denominators",
                     s->divides ? "division by a variable" : "a negative exponent");
    return (uint64_t)exponent;
}

static void count_parenthesis(sum *s, tri_place place, const tri_extent *extent)
{
    if (!s->has_parentheses)
        tri_extent_reset(s->R, &s->parentheses, 1);
    s->has_parentheses = true;
    tri_extent_mul(s->R, &s->parentheses, extent);
    check(s, place, &s->parentheses);
}

/* Moves the number and the monomial of the term among its parentheses. */
static void enclose_monomial(sum *s)
{
    s->monomial.bits = s->monomial.all_bits = tri_number_bits(s->R, s->coefficient);
    count_parenthesis(s, s->term_start, &s->monomial);
    if (s->expanding) {
        tri_sparse_push(s->R, s->poly, s->coefficient, s->monomial.degrees);
        tri_sparse_sort(s->R, s->poly);
        tri_pile_push(&s->factors, s->poly);
    }
}

static void clear_monomial(sum *s)
{
    fmpq_one(s->coefficient);
    s->numbers = 0;
    tri_extent_reset(s->R, &s->monomial, 1);
}

static void multiply_by_number(sum *s, tri_place place)
{
    tri_ctx *ctx = s->parser->in.ctx;
    tri_number_pow(ctx, place, s->R, s->number, tri_parse_exponent(s->parser, s->exponent));
    if (s->divides)
        tri_number_pow(ctx, place, s->R, s->number, -1);
    tri_number_mul(ctx, place, s->R, s->coefficient, s->number);
    if (!s->R->p && ++s->numbers == NUMBERS_IN_A_ROW) {
        enclose_monomial(s);
        clear_monomial(s);
    }
}

/* In xy^2 the exponent belongs to the last variable. */
static void read_variables(sum *s)
{
    tri_scanner *in = &s->parser->in;
    tri_place place = in->place;
    if (s->R == s->parser->constants)
        tri_refuse_token(in, s->parser->exponent_depth ? "an integer exponent" : "an integer");
    unsigned char variables[TRI_MAX_NAME_LENGTH];
    size_t count = tri_word_variables(s->parser->source, variables, in);
    tri_scan(in);
    uint64_t degree = read_degree(s, place);
    for (size_t i = 0; i < count; i++)
        tri_extent_mul_variable(&s->monomial, variables[i], i + 1 < count ? 1 : degree);
}

static void read_simple_factor(sum *s)
{
    tri_scanner *in = &s->parser->in;
    const tri_place place = in->place;
    if (in->token == TRI_NUMBER) {
        tri_parse_number(s->parser, s->R, s->number);
        multiply_by_number(s, place);
    } else if (in->token == TRI_WORD) {
        read_variables(s);
    } else {
        tri_refuse_token(in, "a number, a variable or a parenthesis");
    }
}

static bool at_outer_line(const tri_parser *parser)
{
    return parser->in.starts_line && !parser->depth;
}

/* Whether a factor follows without an operator. */
static bool is_juxtaposed(const tri_parser *parser, bool after_divisor)
{
    const tri_scanner *in = &parser->in;
    if (at_outer_line(parser) ||
        (in->token != TRI_NUMBER && in->token != TRI_WORD && in->token != '('))
        return false;
    if (in->token == TRI_NUMBER)
        TRI_REFUSE(in, "an operator is missing before this number");
    if (after_divisor)
        TRI_REFUSE(in, "a division such as a/b c is ambiguous; write a/b*c or a/(b*c)");
    return true;
}

/* Whether the term has another factor; it passes the operator. */
static bool term_goes_on(sum *s)
{
    tri_scanner *in = &s->parser->in;
    const bool juxtaposed = is_juxtaposed(s->parser, s->divides);
    s->divides = tri_scan_past(in, '/');
    return juxtaposed || s->divides || tri_scan_past(in, '*');
}

static void flush_batch(sum *s)
{
    tri_sparse_sort(s->R, s->batch);
    tri_pile_push(&s->terms, s->batch);
    s->batch_bits = 0;
}

static void expand_term(sum *s)
{
    if (s->nesting == NEST_IN_TERM) {
        tri_pile_finish(&s->factors, s->map);
        s->nesting = NEST_IN_SUM;
    } else if (s->has_parentheses) {
        tri_pile_finish(&s->factors, s->poly);
        tri_pile_push(&s->terms, s->poly);
    } else {
        s->batch_bits += (double)fmpz_bits(fmpq_denref(s->coefficient));
        if (s->batch_bits > BATCH_BITS || tri_sparse_length(s->R, s->batch) == BATCH_TERMS)
            flush_batch(s);
        tri_sparse_push(s->R, s->batch, s->coefficient, s->monomial.degrees);
    }
}

/* Each term is stored over the common denominator, so many different ones cost quadratic space. */
static void note_denominator(sum *s)
{
    if (fmpz_is_one(fmpq_denref(s->coefficient)))
        return;
    fmpz_lcm(s->denominator, s->denominator, fmpq_denref(s->coefficient));
    tri_check_denominator(s->parser->in.ctx, s->term_start, s->denominator, s->extent.terms);
}

static void begin_term(sum *s)
{
    s->negative = s->equated ^ tri_parse_signs(&s->parser->in);
    s->term_start = s->parser->in.place;
    s->has_parentheses = s->divides = false;
    clear_monomial(s);
}

static void end_term(sum *s)
{
    if (s->negative)
        tri_number_neg(s->R, s->coefficient);
    if (s->has_parentheses) {
        enclose_monomial(s);
    } else {
        s->monomial.bits = s->monomial.all_bits = tri_number_bits(s->R, s->coefficient);
        check(s, s->term_start, &s->monomial);
    }
    tri_extent_add(s->R, &s->extent, s->has_parentheses ? &s->parentheses : &s->monomial);
    note_denominator(s);
    if (s->expanding)
        expand_term(s);
}

static bool line_has_equals(tri_scanner in)
{
    do
        tri_scan(&in);
    while (in.token != TRI_END && in.token != '=' && !in.starts_line);
    return in.token == '=' && !in.starts_line;
}

/* Whether another term follows; it passes an equals sign. */
static bool sum_goes_on(sum *s)
{
    tri_scanner *in = &s->parser->in;
    if (in->token == '=' && !s->parser->depth) {
        if (s->equated)
            TRI_REFUSE(in, "a second '=' in one equation");
        tri_scan(in);
        s->equated = true;
        return true;
    }
    if (in->token != '+' && in->token != '-')
        return false;
    if (!s->parser->lines_separate || !at_outer_line(s->parser))
        return true;
    if (s->equated && line_has_equals(*in))
        return false;
    TRI_REFUSE(in, "ambiguous: this line may continue a polynomial or start one; "
                   "end each polynomial with a comma");
}

static void begin_sum(sum *s)
{
    s->start = s->parser->in.place;
    s->height = 0;
    s->batch_bits = 0;
    s->nesting = NO_NEST;
    fmpz_one(s->denominator);
    tri_extent_reset(s->R, &s->extent, 0);
    begin_term(s);
}

/* The value of an expanding sum ends in its `nest`, if it has one, and otherwise in its `poly`. */
static void end_sum(sum *s)
{
    tri_extent_close_sum(s->R, &s->extent);
    check(s, s->start, &s->extent);
    if (!s->expanding)
        return;
    flush_batch(s);
    tri_pile_finish(&s->terms, s->nesting ? s->map + 1 : s->poly);
    if (s->nesting)
        tri_pile_push(&s->nest, s->map);
    else
        tri_extent_correct(s->R, &s->extent, s->poly);
}

static void expand_nest(sum *s)
{
    if (!s->nesting)
        return;
    tri_pile_finish(&s->nest, s->poly);
    tri_extent_correct(s->R, &s->extent, s->poly);
    s->nesting = NO_NEST;
}

/* Takes over the value of the inner sum, unexpanded. */
static void take_nest(sum *s, sum *inner)
{
    if (!inner->nesting) {
        tri_sparse_swap(inner->map + 1, inner->poly);
        tri_pile_push(&inner->nest, inner->map);
    }
    const tri_pile empty = s->nest;
    s->nest = inner->nest;
    inner->nest = empty;
    s->nesting = NEST_IN_TERM;
}

static void multiply_by_parenthesis(sum *s, sum *inner)
{
    const tri_place place = inner->opened;
    tri_extent *extent = &inner->extent;
    if (s->expanding && !extent->total_degree) {
        expand_nest(inner);
        get_constant(s->R, s->number, inner->poly);
        multiply_by_number(s, place);
        return;
    }
    const uint64_t exponent = extent->total_degree
                                  ? read_degree(s, place)
                                  : (uint64_t)imaxabs(tri_parse_exponent(s->parser, s->exponent));
    const bool nests = exponent == 1 && !s->nesting && inner->height >= LEVELS_IN_A_ROW;
    if (!nests)
        expand_nest(inner);
    tri_extent_pow(s->R, extent, exponent);
    check(s, place, extent);
    count_parenthesis(s, place, extent);
    if (s->expanding && nests) {
        take_nest(s, inner);
    } else if (s->expanding) {
        tri_sparse_pow(s->R, inner->poly, exponent);
        tri_pile_push(&s->factors, inner->poly);
    }
}

void tri_parse_opening(tri_parser *parser)
{
    if (++parser->depth > TRI_MAX_NESTING)
        tri_throw_at(parser->in.ctx, TRI_TOO_LARGE, parser->in.place,
                     "parentheses nest past the limit of %d", TRI_MAX_NESTING);
    tri_scan(&parser->in);
}

void tri_parse_closing(tri_parser *parser, int closing, tri_place opened)
{
    tri_scanner *in = &parser->in;
    if (in->token != TRI_END && !strchr(",;:=])}", in->token))
        tri_refuse_token(in, "an operator or a closing parenthesis");
    if (!tri_scan_past(in, closing))
        tri_throw_at(in->ctx, TRI_BAD_INPUT, opened, "this parenthesis is not closed");
    parser->depth--;
}

/* Returns the inner sum. */
static sum *open_parenthesis(sum *s)
{
    if (!s->inner)
        s->inner = sum_new(s->parser, s->R, s->expanding, s);
    s = s->inner;
    s->differentiated = tri_scan_past(&s->parser->in, TRI_WORD);
    s->opened = s->parser->in.place;
    tri_parse_opening(s->parser);
    begin_sum(s);
    return s;
}

/* Returns the outer sum. */
static sum *close_parenthesis(sum *s)
{
    if (s->differentiated) {
        expand_nest(s);
        tri_parse_derivatives(s->parser, &s->extent, s->poly);
    }
    tri_parse_closing(s->parser, ')', s->opened);
    s->outer->height = tri_max(s->outer->height, s->height + 1);
    multiply_by_parenthesis(s->outer, s);
    return s->outer;
}

/* Returns the size of the sum's extent. */
static double read_sum(tri_parser *parser, const tri_ring *R, tri_sparse *out)
{
    TRI_SCOPE(parser->in.ctx);
    sum *s = sum_new(parser, R, out != NULL, NULL);
    for (begin_sum(s);;) {
        s->negative ^= tri_parse_signs(&parser->in);
        if (parser->in.token == '(' || (R == parser->ring && tri_at_derivative(parser))) {
            s = open_parenthesis(s);
            continue;
        }
        for (read_simple_factor(s); !term_goes_on(s); s = close_parenthesis(s)) {
            end_term(s);
            if (sum_goes_on(s)) {
                begin_term(s);
                break;
            }
            end_sum(s);
            if (s->outer)
                continue;
            expand_nest(s);
            if (out)
                tri_sparse_swap(out, s->poly);
            return tri_extent_size(&s->extent);
        }
    }
}

tri_parser tri_parser_make(const tri_source *source, tri_scanner in)
{
    static const char *const unused_name[] = {"x"};
    const tri_ring *Q = tri_ring_make(&in.ctx->scratch, 0, 1, unused_name);
    return (tri_parser){.in = in, .source = source, .constants = Q, .max_degree = TRI_MAX_DEGREE};
}

double tri_parse_equation(tri_parser *parser, tri_sparse *out)
{
    return read_sum(parser, parser->ring, out);
}

void tri_parse_constant(tri_parser *parser, fmpq_t value)
{
    TRI_SCOPE(parser->in.ctx);
    tri_sparse *constant = tri_sparse_new(&parser->in.ctx->scratch, parser->constants, 1);
    read_sum(parser, parser->constants, constant);
    get_constant(parser->constants, value, constant);
}
