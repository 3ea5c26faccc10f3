/* Declarations of rings, which give the unknowns and the characteristic:
 *
 *   ring r = 7, (x, y), dp          R = ZZ/7[x, y]          R.<x, y> = PolynomialRing(GF(7))
 *   R, (x, y) = polynomial_ring(QQ, ["x", "y"])             P<x, y> := PolynomialRing(Rationals(),
 * 2)
 *
 * and of symbols, which are unknowns if they occur: syms x y, @var x y, x, y = symbols("x y"). */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "text/dialect/draft.h"
#include "text/dialect/script.h"
#include "text/expression.h"

#define RATIONAL_FIELDS                                                                            \
    "QQ ZZ RR CC QQbar AA Rationals RationalField Integers IntegerRing RealField ComplexField"
#define PRIME_FIELDS "GF FF FiniteField GaloisField finite_field Zmod Integers IntegerModRing"
#define RINGS "PolynomialRing polynomial_ring PolyRing polygens polygen"
#define SYMBOLS "symbols Symbol var sym syms polyvar variables vars"

bool tri_is_declaring(const tri_scanner *in)
{
    return tri_at_word(in, "ring " RATIONAL_FIELDS " " PRIME_FIELDS " " RINGS " " SYMBOLS);
}

uint64_t tri_read_modulus(const tri_source *source, tri_scanner *in)
{
    tri_parser parser = tri_parser_make(source, *in);
    fmpq *value = tri_fraction_new(&in->ctx->scratch);
    tri_parse_constant(&parser, value);
    if (fmpq_sgn(value) < 0 || !fmpz_is_one(fmpq_denref(value)))
        TRI_REFUSE(in, "the characteristic must be 0 or a prime");
    *in = parser.in;
    return fmpz_abs_fits_ui(fmpq_numref(value)) ? fmpz_get_ui(fmpq_numref(value)) : UINT64_MAX;
}

bool tri_read_field(const tri_source *source, tri_scanner *in, uint64_t *p)
{
    size_t parentheses = 0;
    while (tri_scan_past(in, '('))
        parentheses++;
    const tri_scanner word = *in;
    tri_scan(in);
    *p = 0;
    if (tri_at_word(&word, "ZZ Z") && tri_scan_past(in, '/')) {
        *p = tri_read_modulus(source, in);
    } else if (tri_at_word(&word, PRIME_FIELDS) && in->token == '(' && tri_next(in).token != ')') {
        tri_scan(in);
        *p = tri_read_modulus(source, in);
        parentheses++;
    } else if (!tri_at_word(&word, RATIONAL_FIELDS " Q")) {
        return false;
    } else if (in->token == '(') {
        tri_scan_group(in);
    }
    while (parentheses && tri_scan_past(in, ')'))
        parentheses--;
    return !parentheses;
}

static void declare_indexed(tri_names *names, const tri_scanner *in, size_t stem, char bracket,
                            size_t from, size_t to)
{
    const char *sign = bracket ? strchr(TRI_INDEX_SIGNS, bracket) : NULL;
    const char opening[] = {(char)(sign ? TRI_INDEX + (sign - TRI_INDEX_SIGNS) : 0), 0};
    const char closing[] = {(char)(sign ? *opening + 1 : 0), 0};
    for (size_t i = from; i <= to && names->count <= TRI_MAX_RING_VARIABLES; i++) {
        char name[2 * TRI_MAX_NAME_LENGTH];
        snprintf(name, sizeof name, "%.*s%s%zu%s", (int)stem, in->start, opening, i, closing);
        tri_declare(names, in, name, strlen(name));
    }
}

/* A bound of a range; a defined one has parentheses. */
static bool read_bound(tri_scanner *in, size_t *bound)
{
    const bool enclosed = tri_scan_past(in, '(');
    *bound = strtoul(in->start, NULL, 10) % TRI_MAX_FILE_BYTES;
    return tri_scan_past(in, TRI_NUMBER) && (!enclosed || tri_scan_past(in, ')'));
}

/* Passes one name, or a range of them: x(1..3), x[1:3], x_1..x_3, a..c. */
static void read_name(tri_names *names, tri_scanner *in)
{
    const tri_scanner word = *in;
    const size_t length = tri_token_length(in);
    size_t from, to;
    tri_scan(in);
    const tri_scanner after = *in, last = tri_next(in);
    if (tri_at_sign(in, "([") && in->start == word.end) {
        tri_scan(in);
        if (!read_bound(in, &from) || (!tri_scan_past(in, TRI_RANGE) && !tri_scan_past(in, ':')) ||
            !read_bound(in, &to) || !tri_closes(in->token))
            TRI_REFUSE(&after, "this range of indices is not read; list the variables one by one");
        declare_indexed(names, &word, length, (char)after.token, from, to);
    } else if (in->token == TRI_RANGE && last.token == TRI_WORD) {
        size_t stem = length;
        while (tri_is_digit(word.start[stem - 1]))
            stem--;
        if (stem < length && !strncmp(word.start, last.start, stem))
            declare_indexed(names, &word, stem, 0, strtoul(word.start + stem, NULL, 10),
                            strtoul(last.start + stem, NULL, 10));
        else if (length == 1 && tri_is_latin(*word.start) && tri_token_length(&last) == 1)
            for (char letter = *word.start; tri_is_latin(letter) && letter <= *last.start; letter++)
                tri_declare(names, &word, &letter, 1);
        else
            TRI_REFUSE(in, "this range of names is not read; list the variables one by one");
        *in = tri_next(&last);
    } else {
        tri_declare(names, &word, word.start, length);
    }
}

/* The names before `end`, but for options such as order = lex. */
static void read_names(tri_names *names, tri_scanner in, const char *end)
{
    while (in.token != TRI_END && (!end || in.start < end)) {
        const tri_scanner next = tri_next(&in);
        if (in.token != TRI_WORD || tri_at_word(&in, "names lex grlex grevlex deglex degrevlex")) {
            in = next;
        } else if ((next.token == '=' || next.token == TRI_ARROW) && next.start != end &&
                   tri_token_length(&in) > 2) {
            while (in.token != TRI_END && in.token != ',')
                tri_scan_group(&in);
        } else {
            read_name(names, &in);
        }
    }
}

static __attribute__((noreturn)) void refuse_field(const tri_scanner *in)
{
    TRI_REFUSE(
        in,
        "these coefficients are not supported; they must be rational, or integers modulo a prime");
}

static void set_ring(tri_source *source, const tri_scanner *field, uint64_t p, tri_names names)
{
    if (source->unknowns.count)
        TRI_REFUSE(field, "the variables were already declared; keep one ring, and no header");
    tri_set_characteristic(source, field->place, p);
    source->unknowns = names;
    source->words = TRI_WORDS_ARE_NAMES;
}

static void read_singular_ring(tri_source *source, tri_scanner in)
{
    const tri_scanner field = in;
    tri_scanner inner = tri_next(&in);
    tri_names names = {0};
    uint64_t p = 0;
    if (tri_at_word(&in, "real complex integer"))
        tri_scan(&in);
    else if (in.token == '(' && tri_at_word(&inner, "real"))
        tri_scan_group(&in);
    else if (in.token == TRI_NUMBER ||
             (in.token == '(' && inner.token == TRI_NUMBER && tri_next(&inner).token != ','))
        p = tri_read_modulus(source, &in);
    else if (!tri_read_field(source, &in, &p))
        refuse_field(&field);
    tri_scan_past(&in, ',');
    const tri_scanner list = in;
    while (in.token != TRI_END && in.token != ',')
        tri_scan_group(&in);
    read_names(&names, list, in.start);
    set_ring(source, &field, p, names);
    source->short_powers = true;
}

/* The names stand after the ring's own on the left side, or else after the field. */
static bool read_ring(tri_source *source, const tri_statement *s, tri_scanner in)
{
    const bool constructed = tri_at_word(&in, "ring " RINGS) && tri_next(&in).token == '(';
    const bool generators = tri_at_word(&in, "polygens polygen");
    if (constructed) {
        const bool field_last = tri_at_word(&in, "ring"); /* SymPy's ring("x,y", QQ) */
        tri_scan(&in);
        tri_scan(&in);
        while (field_last && in.token != TRI_END && !tri_is_declaring(&in))
            tri_scan(&in);
    }
    const tri_scanner field = in;
    uint64_t p;
    const bool known = tri_read_field(source, &in, &p);
    if (!constructed && (!known || in.token != '['))
        return false;
    tri_scanner after = in;
    tri_scan_group(&after);
    if (!known || (constructed ? !tri_at_sign(&in, ",)") : after.token != TRI_END))
        refuse_field(&field);
    tri_names names = {0};
    if (s->sign)
        read_names(&names, generators ? s->first : tri_next(&s->first), s->sign_start);
    if (!names.count)
        read_names(&names, in, NULL);
    set_ring(source, &field, p, names);
    return true;
}

tri_declaration tri_read_declaration(tri_source *source, const tri_statement *s, tri_scanner right)
{
    if (s->typed && tri_at_word(&s->first, "ring")) {
        if (!s->sign)
            TRI_REFUSE(&s->first, "this ring needs its characteristic and its variables");
        read_singular_ring(source, right);
        return TRI_RING;
    }
    tri_scan_past(&right, '@');
    const tri_scanner next = tri_next(&right);
    if (tri_find_word(&source->unknowns, &right))
        return TRI_NO_DECLARATION;
    if (!tri_at_word(&right, SYMBOLS) || (next.token != '(' && next.token != TRI_WORD))
        return read_ring(source, s, right) ? TRI_RING : TRI_NO_DECLARATION;
    const char *end = s->sign ? s->sign_start : NULL;
    for (tri_scanner in = s->sign ? s->first : next; in.token != TRI_END && in.start != end;
         tri_scan(&in))
        if (in.token == TRI_WORD)
            tri_add_word(&source->symbols, &in);
    return TRI_SYMBOLS;
}
