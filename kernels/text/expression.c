/* A term is kept as a number, a monomial and a product of parentheses. Most terms have no
 * parentheses: those are gathered in batches, and cost no polynomial arithmetic. */

#include "text/expression.h"

#include <inttypes.h>
#include <string.h>

#include "text/decode.h"
#include "text/number.h"
#include "text/pile.h"
#include "text/word.h"

/* FLINT rescales a batch for each new denominator, so batches are short. */
enum { BATCH_TERMS = 256, BATCH_BITS = 1 << 16 };

/* A sum while it is read. Its polynomials are used only if it is `expanding`. */
typedef struct {
    tri_parser *parser;
    const tri_ring *R;
    bool expanding, equated;
    tri_extent *extent;
    fmpz *denominator; /* common to the coefficients so far */
    tri_pile terms;
    tri_sparse *batch;
    double batch_bits;

    /* The current term, */
    fmpq *coefficient;
    tri_extent monomial, parentheses;
    tri_pile factors;
    bool has_parentheses;

    /* and its current factor. */
    fmpq *number, *exponent;
    tri_sparse *poly;
} sum;

static void read_sum(tri_parser *parser, const tri_ring *R, tri_extent *extent, tri_sparse *out);

static void check(const sum *s, tri_place place, const tri_extent *extent)
{
    tri_check_extent(s->parser->in.ctx, place, extent, s->parser->max_degree);
}

/* Whether the signs make a minus. */
static bool read_signs(tri_scanner *in)
{
    bool negative = false;
    for (; in->token == '+' || in->token == '-'; tri_scan(in))
        negative ^= in->token == '-';
    return negative;
}

static void read_number(const sum *s, const tri_ring *R, fmpq_t c)
{
    tri_scanner *in = &s->parser->in;
    tri_check_scientific(R, in);
    tri_number_read(R, c, in);
    if (*in->end == '(' && memchr(in->start, '.', tri_token_length(in)) &&
        in->end[1 + strspn(in->end + 1, "0123456789")] == ')')
        TRI_REFUSE(in, "ambiguous: a repeating decimal, or a product? Write a fraction, or '*'");
    tri_scan(in);
}

static void read_parenthesis(tri_parser *parser, const tri_ring *R, tri_extent *extent,
                             tri_sparse *out)
{
    tri_scanner *in = &parser->in;
    tri_place opened = in->place;
    int closing = in->token == '(' ? ')' : '}';
    if (++parser->depth > TRI_MAX_NESTING)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, opened, "parentheses nest past the limit of %d",
                     TRI_MAX_NESTING);
    tri_scan(in);
    read_sum(parser, R, extent, out);
    if (in->token != TRI_END && !strchr(",;:=])}", in->token))
        tri_refuse_token(in, "an operator or a closing parenthesis");
    if (!tri_scan_past(in, closing))
        tri_throw_at(in->ctx, TRI_BAD_INPUT, opened, "this parenthesis is not closed");
    parser->depth--;
}

static void get_constant(const tri_ring *R, fmpq_t c, tri_sparse *constant)
{
    fmpq_zero(c);
    if (tri_sparse_length(R, constant))
        tri_sparse_coefficient(R, c, constant, 0);
    tri_sparse_zero(R, constant);
}

static void read_superscript(tri_scanner *in, fmpq_t value)
{
    bool negative = (*in->start & ~TRI_RAISED & 0xFF) == '-';
    const char *at = in->start + negative;
    fmpq_zero(value);
    do {
        char digit = (char)(*at & ~TRI_RAISED & 0xFF);
        if (at == in->end || !tri_is_digit(digit))
            TRI_REFUSE(in, "this superscript is not an exponent");
        if (fmpz_abs_fits_ui(fmpq_numref(value))) { /* or else it is past the limit already */
            fmpq_mul_ui(value, value, 10);
            fmpq_add_si(value, value, digit - '0');
        }
    } while (++at < in->end);
    if (negative)
        fmpq_neg(value, value);
    tri_scan(in);
}

static void read_written_exponent(const sum *s, fmpq_t value)
{
    tri_scanner *in = &s->parser->in;
    const tri_ring *Q = s->parser->exponents;
    bool negative = read_signs(in);
    if (in->token == TRI_NUMBER) {
        read_number(s, Q, value);
    } else if (in->token == '(' || in->token == '{') {
        TRI_SCOPE(in->ctx);
        tri_extent extent;
        tri_sparse *constant = tri_sparse_new(&in->ctx->scratch, Q, 1);
        read_parenthesis(s->parser, Q, &extent, constant);
        get_constant(Q, value, constant);
    } else {
        tri_refuse_token(in, "an integer exponent");
    }
    if (negative)
        fmpq_neg(value, value);
}

static bool at_exponent(const tri_scanner *in)
{
    return in->token == '^' || in->token == TRI_SUPERSCRIPT;
}

/* 1 if there is none. */
static int64_t read_exponent(const sum *s)
{
    tri_scanner *in = &s->parser->in;
    if (!at_exponent(in))
        return 1;
    fmpq *value = s->exponent;
    bool written = tri_scan_past(in, '^');
    tri_place place = in->place;
    if (written)
        read_written_exponent(s, value);
    else
        read_superscript(in, value);
    if (at_exponent(in))
        TRI_REFUSE(in, "a power of a power is ambiguous; write (a^b)^c or a^(b^c)");
    if (!fmpz_is_one(fmpq_denref(value)))
        tri_throw_at(in->ctx, TRI_BAD_INPUT, place, "the exponent is not an integer");
    if (fmpz_bits(fmpq_numref(value)) > 63 ||
        (uint64_t)imaxabs(fmpz_get_si(fmpq_numref(value))) > TRI_MAX_DEGREE)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, place, "the exponent passes the limit of 2^62");
    return fmpz_get_si(fmpq_numref(value));
}

/* The exponent of a factor with variables. */
static uint64_t read_degree(const sum *s, tri_place place, bool divides)
{
    int64_t exponent = read_exponent(s);
    if (divides || exponent < 0)
        tri_throw_at(s->parser->in.ctx, TRI_BAD_INPUT, place,
                     "%s: only numbers can be inverted; clear the denominators",
                     divides ? "division by a variable" : "a negative exponent");
    return (uint64_t)exponent;
}

static void multiply_by_number(sum *s, tri_place place, int64_t exponent, bool divides)
{
    tri_ctx *ctx = s->parser->in.ctx;
    tri_number_pow(ctx, place, s->R, s->number, exponent);
    if (divides)
        tri_number_pow(ctx, place, s->R, s->number, -1);
    tri_number_mul(ctx, place, s->R, s->coefficient, s->number);
}

/* In xy^2 the exponent belongs to the last variable. */
static void read_variables(sum *s, bool divides)
{
    tri_scanner *in = &s->parser->in;
    tri_place place = in->place;
    if (s->R == s->parser->exponents)
        tri_refuse_token(in, "an integer exponent");
    unsigned char variables[TRI_MAX_NAME_LENGTH];
    size_t count = tri_word_variables(s->R, variables, in);
    tri_scan(in);
    uint64_t degree = read_degree(s, place, divides);
    for (size_t i = 0; i < count; i++)
        tri_extent_mul_variable(&s->monomial, variables[i], i + 1 < count ? 1 : degree);
}

static void read_compound(sum *s, bool divides)
{
    tri_place place = s->parser->in.place;
    tri_extent extent;
    read_parenthesis(s->parser, s->R, &extent, s->expanding ? s->poly : NULL);
    if (s->expanding && !extent.total_degree) {
        get_constant(s->R, s->number, s->poly);
        multiply_by_number(s, place, read_exponent(s), divides);
        return;
    }
    uint64_t exponent =
        extent.total_degree ? read_degree(s, place, divides) : (uint64_t)imaxabs(read_exponent(s));
    tri_extent_pow(s->R, &extent, exponent);
    check(s, place, &extent);
    if (s->has_parentheses)
        tri_extent_mul(s->R, &s->parentheses, &extent);
    else
        s->parentheses = extent;
    s->has_parentheses = true;
    check(s, place, &s->parentheses);
    if (s->expanding) {
        tri_sparse_pow(s->R, s->poly, exponent);
        tri_pile_push(&s->factors, s->poly);
    }
}

/* Whether the signs before it make a minus. */
static bool read_factor(sum *s, bool divides)
{
    tri_scanner *in = &s->parser->in;
    bool negative = read_signs(in);
    tri_place place = in->place;
    if (in->token == TRI_NUMBER) {
        read_number(s, s->R, s->number);
        multiply_by_number(s, place, read_exponent(s), divides);
    } else if (in->token == TRI_WORD) {
        read_variables(s, divides);
    } else if (in->token == '(') {
        read_compound(s, divides);
    } else {
        tri_refuse_token(in, "a number, a variable or a parenthesis");
    }
    return negative;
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

static void flush_batch(sum *s)
{
    tri_sparse_sort(s->R, s->batch);
    tri_pile_push(&s->terms, s->batch);
    s->batch_bits = 0;
}

static void expand_term(sum *s)
{
    if (s->has_parentheses) {
        tri_sparse_push(s->R, s->poly, s->coefficient, s->monomial.degrees);
        tri_sparse_sort(s->R, s->poly);
        tri_pile_push(&s->factors, s->poly);
        tri_pile_finish(&s->factors, s->poly);
        tri_pile_push(&s->terms, s->poly);
        return;
    }
    s->batch_bits += (double)fmpz_bits(fmpq_denref(s->coefficient));
    if (s->batch_bits > BATCH_BITS || tri_sparse_length(s->R, s->batch) == BATCH_TERMS)
        flush_batch(s);
    tri_sparse_push(s->R, s->batch, s->coefficient, s->monomial.degrees);
}

/* Each term is stored over the common denominator, so many different ones cost quadratic space. */
static void note_denominator(sum *s, tri_place place)
{
    if (fmpz_is_one(fmpq_denref(s->coefficient)))
        return;
    fmpz_lcm(s->denominator, s->denominator, fmpq_denref(s->coefficient));
    tri_check_denominator(s->parser->in.ctx, place, s->denominator, s->extent->terms);
}

static void read_term(sum *s)
{
    tri_scanner *in = &s->parser->in;
    bool negative = s->equated ^ read_signs(in), divides = false;
    tri_place place = in->place;
    fmpq_one(s->coefficient);
    s->monomial = (tri_extent){.terms = 1};
    s->has_parentheses = false;
    for (bool more = true; more;) {
        negative ^= read_factor(s, divides);
        more = is_juxtaposed(s->parser, divides) || in->token == '*' || in->token == '/';
        divides = in->token == '/';
        if (divides || in->token == '*')
            tri_scan(in);
    }
    if (negative)
        tri_number_neg(s->R, s->coefficient);

    s->monomial.bits = s->monomial.all_bits = tri_number_bits(s->R, s->coefficient);
    if (s->has_parentheses)
        tri_extent_mul(s->R, &s->parentheses, &s->monomial);
    const tri_extent *term = s->has_parentheses ? &s->parentheses : &s->monomial;
    check(s, place, term);
    tri_extent_add(s->R, s->extent, term);
    note_denominator(s, place);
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

static void read_sum(tri_parser *parser, const tri_ring *R, tri_extent *extent, tri_sparse *out)
{
    TRI_SCOPE(parser->in.ctx);
    tri_arena *scratch = &parser->in.ctx->scratch;
    tri_place place = parser->in.place;
    sum *s = TRI_NEW(scratch, sum, 1);
    *s = (sum){.parser = parser, .R = R, .expanding = out != NULL, .extent = extent};
    s->coefficient = tri_fraction_new(scratch);
    s->number = tri_fraction_new(scratch);
    s->exponent = tri_fraction_new(scratch);
    s->denominator = fmpq_denref(tri_fraction_new(scratch));
    if (out) {
        s->terms = tri_pile_make(R, &parser->in, TRI_SUM);
        s->factors = tri_pile_make(R, &parser->in, TRI_PRODUCT);
        s->batch = tri_sparse_new(scratch, R, 2);
        s->poly = s->batch + 1;
    }

    *extent = (tri_extent){0};
    do
        read_term(s);
    while (sum_goes_on(s));
    tri_extent_close_sum(R, extent);
    check(s, place, extent);
    if (!out)
        return;
    flush_batch(s);
    tri_pile_finish(&s->terms, out);
    tri_extent_correct(R, extent, out);
}

void tri_parse_equation(tri_parser *parser, tri_extent *extent, tri_sparse *out)
{
    read_sum(parser, parser->ring, extent, out);
}
