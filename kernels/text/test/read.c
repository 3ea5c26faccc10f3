/* The reader and the writer: each text, and what it must become. */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "text/read.h"
#include "text/write.h"

#define XY "x,y\n0\n"
#define F7 "x,y\n7\n"
#define BOTH "y^2+x^2-4, x*y-1"
#define COUNT(array) (sizeof(array) / sizeof *(array))

typedef struct {
    const char *text, *expected;
} example;

static tri_ctx *ctx;

/* The polynomials written out with commas, or else the message. The caller frees the text. */
static char *outcome(tri_status *status, const void *bytes, size_t size, tri_read_options options)
{
    TRI_SCOPE(ctx);
    char *text;
    size_t length;
    FILE *out = open_memstream(&text, &length);
    tri_system system = {0};
    *status = tri_read(&system, &ctx->scratch, "f", bytes, size, options);
    if (*status)
        fputs(tri_ctx_error(ctx), out);
    for (size_t i = 0; i < system.count; i++)
        fprintf(out, "%s%s", i ? ", " : "",
                tri_write(&ctx->scratch, system.ring, &system.polys[i]));
    fclose(out);
    return text;
}

/* Of a message, only the beginning is given. */
static void expect_bytes(const void *bytes, size_t size, tri_read_options options,
                         tri_status expected_status, const char *expected)
{
    tri_status status;
    char *text = outcome(&status, bytes, size, options);
    if (status != expected_status || strncmp(text, expected, strlen(expected) + !status) != 0)
        fail_msg("%.80s\ngave status %d, %.200s\nnot %.200s", (char *)bytes, status, text,
                 expected);
    free(text);
}

static void expect(const char *text, tri_status status, const char *expected)
{
    expect_bytes(text, strlen(text), (tri_read_options){0}, status, expected);
}

static void expect_all(const example *examples, size_t count, tri_status status)
{
    for (size_t i = 0; i < count; i++)
        expect(examples[i].text, status, examples[i].expected);
}

static void layouts(void **state)
{
    (void)state;
    static const char *const texts[] = {
        XY "x^2+y^2-4,\nx*y-1",
        "\xEF\xBB\xBF" XY "x^2+y^2-4,\nx*y-1\n",
        "# caf\xE9, in Latin-1\nx,y\n0  # over Q\nx^2+y^2-4, # radius 2\nx*y-1\n",
        "x,y\r\n0\r\nx^2+y^2-4,\r\nx*y-1\r\n\x1A",
        "x,y\r0\rx^2+y^2-4\rx*y-1\r",
        XY "0.25*x^2*4+2.5e-1*y^2/.25-4.0,\n1E1*0.1*x*y-1.",
        XY "x^2+y^2 = 4,\nx*y == 1\n",
        XY "x^2+y^2 = 4\n-1 = -xy\n",
        XY "2x^2+2y^2-(x x+y y)-4,\n3 x y-2yx-1\n",
        XY "[x^2+y^2-4, x*y-1]:\n",
        XY "{[x^2+y^2-4]\n[x*y-1],};",
        XY "(x+y)^2-2*x*y-(3+1),\n-(1-x*y)\n",
        XY "x**2 + y^{2} - 4;\nx*y - 1;\n",
        XY "x² + y² − 4,\nx·y\xC2\xA0– １\n",
        "\n x, y \n\n 0\n\tx ^ 2 + y^2\n   - 4 ,\n\n x * y - 1 ,\n\n",
        "[x y]\n0,\nx^2+\ny^2-4\nx*y-1",
        "y^2+x^2-4\nxy-1\n",
    };
    for (size_t i = 0; i < COUNT(texts); i++)
        expect(texts[i], TRI_OK, BOTH);
}

static void encodings(void **state)
{
    (void)state;
    static const uint32_t text[] = U"\uFEFFx,y\r\n0\r\nx²+y^2−4,\r\nx*y-1";
    for (size_t unit = 2; unit <= 4; unit *= 2)
        for (size_t form = 0; form < 4; form++) {
            unsigned char bytes[sizeof text];
            size_t size = 0;
            for (const uint32_t *code = text + form / 2; *code; code++)
                for (size_t i = 0; i < unit; i++)
                    bytes[size++] = *code >> 8 * (form % 2 ? unit - 1 - i : i);
            expect_bytes(bytes, size, (tri_read_options){0}, TRI_OK, BOTH);
            expect_bytes(bytes, size - 1, (tri_read_options){0}, TRI_BAD_INPUT,
                         "f:4:5: this is not UTF-");
        }
}

static void values(void **state)
{
    (void)state;
    static const example examples[] = {
        {XY "x^2/4+y/-6-1/2", "-1/6*y+1/4*x^2-1/2"},
        {XY "-x^2, -2^2, (-2)^2, x*-y, x--y, 0^0, (x-x)^0", "-x^2, -4, 4, -x*y, y+x, 1, 1"},
        {XY "x-x, 0*y, xy^2, x(y+1), x^1/2, x^(1+2)", "0, 0, x*y^2, x*y+x, 1/2*x, x^3"},
        {XY "10^-2*x, 2⁻¹, x/(2+3), (1/2)^-3, x¹⁰", "1/100*x, 1/2, 1/5*x, 8, x^10"},
        {XY "(x-1)(x-2)(x-3)", "x^3-6*x^2+11*x-6"},
        {XY "1844674407\\\n3709551616*x-9999999999999999999",
         "18446744073709551616*x-9999999999999999999"},
        {XY "x^2-1,2*y", "x^2-1, 2*y"},
        {F7 "x^3/2-1/2+700000000000000000000000007*x,\n8*y", "4*x^3+3, y"},
        {F7 "(x+y)^7, x^(7+1), 3^1000000000002, 0.5, 7x", "y^7+x^7, x^8, 1, 4, 0"},
        {F7 "(2x)^3000000000000", "x^3000000000000"},
        {"x\n5\n2.0*x, 1e1", "2*x, 0"},
        {"x\n4611686018427387847\n-x", "4611686018427387846*x"},
        {"a,b,ab\n0\nab+ba", "ab+a*b"},
        {"x10+x2+x₁", "x10+x2+x1"},
        {"5", "5"},
    };
    expect_all(examples, COUNT(examples), TRI_OK);
}

static void refusals(void **state)
{
    (void)state;
    static const example examples[] = {
        {"", "f:1:1: the input is empty"},
        {XY, "f:2:2: the list of polynomials is empty"},
        {"x,y\n15\nx", "f:2:1: the characteristic 15 is not prime"},
        {"x\n1\nx", "f:2:1: the characteristic 1 is not prime"},
        {"x\n-7\nx", "f:2:1: the line after the variables"},
        {"x,y\nx+y,\ny", "f:2:1: the line after the variables"},
        {"x,x\n0\nx", "f:1:3: the variable 'x' is listed twice"},
        {XY "x+y,\nx*y-\n", "f:4:5: expected a number"},
        {XY "x,,y", "f:3:3: expected a number"},
        {XY "x²+z", "f:3:4: unknown name 'z'"},
        {XY "x2", "f:3:1: unknown name 'x2'; write a power"},
        {XY "sin(x)-y", "f:3:1: 'sin' is not a variable"},
        {"f(x)-x", "f:1:1: 'f' is not a variable"},
        {"pi*x", "f:1:1: unknown name 'pi'"},
        {XY "1/x+y", "f:3:3: division by a variable"},
        {XY "1/(x+1)", "f:3:3: division by a variable"},
        {XY "x/(1-1)", "f:3:3: division by zero"},
        {F7 "x/14+y", "f:3:3: division by a multiple"},
        {"x\n5\n0.1", "f:3:1: division by a multiple"},
        {XY "x^-1", "f:3:1: a negative exponent"},
        {XY "x^(1/2)", "f:3:3: the exponent is not an integer"},
        {XY "x^(y)", "f:3:4: expected an integer exponent"},
        {XY "x⁻", "f:3:2: this superscript"},
        {XY "x-1,\n(x+y*(2-y)\n", "f:4:1: this parenthesis is not closed"},
        {XY "x)", "f:3:2: this parenthesis closes none"},
        {XY "[x, y", "f:3:1: this bracket is not closed"},
        {XY "x]", "f:3:2: this bracket closes none"},
        {XY "[x]*[y]", "f:3:4: expected a comma"},
        {XY "x=y=1", "f:3:4: a second '='"},
        {XY "x<1", "f:3:2: expected an operator"},
        {XY "x+√2", "f:3:3: unexpected character U+221A"},
        {XY "2₁", "f:3:2: unexpected character U+2081"},
        {XY "x\xFD", "f:3:2: this is not UTF-8"},
    };
    expect_all(examples, COUNT(examples), TRI_BAD_INPUT);
}

static void ambiguities(void **state)
{
    (void)state;
    static const example examples[] = {
        {XY "1/2x", "f:3:4: a division such as a/b c is ambiguous"},
        {XY "x^2^3", "f:3:4: a power of a power is ambiguous"},
        {XY "1 000", "f:3:3: an operator is missing"},
        {XY "0.(3)", "f:3:1: ambiguous"},
        {XY "x-1\n-y", "f:4:1: ambiguous"},
        {XY "x-1\ny,\nx", "f:4:1: a comma or an operator is missing"},
        {XY "x-1,5;\ny", "f:3:4: this comma is ambiguous"},
        {"e\n0\n2e-1", "f:3:1: this number is ambiguous"},
        {"a,aa\n0\naaa", "f:3:1: 'aaa' is ambiguous"},
        {"x+x2", "f:1:3: 'x' with and without an index is ambiguous"},
    };
    expect_all(examples, COUNT(examples), TRI_BAD_INPUT);
}

static void limits(void **state)
{
    (void)state;
    static const example examples[] = {
        {"x\n4611686018427388039\nx", "f:2:1: the characteristic passes the limit"},
        {"x\n18446744073709551623\nx", "f:2:1: the characteristic passes the limit"},
        {XY "x^99999999999999999999", "f:3:3: the exponent passes the limit"},
        {XY "(x^4294967296)^4294967296", "f:3:1: the degree passes the limit"},
        {XY "((x+y+3)^900)^900", "f:3:1: the expansion could pass the limit"},
        {XY "x-((9^9999)^9999)^9999", "f:3:4: a coefficient would pass the limit"},
        {XY "x-2^(2^25)", "f:3:3: a coefficient would pass the limit"},
        {XY "x-4^(2^23)*2^(2^24)", "f:3:12: a coefficient would pass the limit"},
        {XY "x/(1+1)^(2^25)", "f:3:3: a coefficient would pass the limit"},
        {XY "(1+1)^1000000000000", "f:3:1: a coefficient would pass the limit"},
        {XY "1e99999999999999999999", "f:3:1: a coefficient would pass the limit"},
        {XY "x/2^20000000+y/3^10000000", "f:3:14: a coefficient would pass the limit"},
        {XY "(x+1)^1000000", "f:3:1: once expanded"},
    };
    expect_all(examples, COUNT(examples), TRI_TOO_LARGE);
    expect(XY "2^10000000*x-2^10000000*x", TRI_OK, "0");
}

static void options_of_the_caller(void **state)
{
    (void)state;
    static const char text[] = XY "(xy)^3";
    size_t size = strlen(text);
    expect_bytes(text, size, (tri_read_options){.max_degree = 6, .max_variables = 2}, TRI_OK,
                 "x^3*y^3");
    expect_bytes(text, size, (tri_read_options){.max_degree = 5}, TRI_TOO_LARGE,
                 "f:3:1: the degree passes the limit of 5");
    expect_bytes(text, size, (tri_read_options){.max_variables = 1}, TRI_TOO_LARGE,
                 "f:1:3: too many variables");
    const tri_read_options by_count = {.max_degree = 5, .max_univariate_degree = 9};
    expect_bytes("x^9", 3, by_count, TRI_OK, "x^9");
    expect_bytes("x^9+y", 5, by_count, TRI_TOO_LARGE, "f:1:1: the degree passes the limit of 5");
    expect_bytes("x\n2", 3, (tri_read_options){.no_header = true}, TRI_OK, "x, 2");
}

static void nesting(void **state)
{
    (void)state;
    char text[2 * TRI_MAX_NESTING + 4] = {0};
    for (size_t depth = TRI_MAX_NESTING; depth <= TRI_MAX_NESTING + 1; depth++)
        for (const char *pair = "()[]"; *pair; pair += 2) {
            memset(text, pair[0], depth);
            text[depth] = 'x';
            memset(text + depth + 1, pair[1], depth);
            bool fits = depth == TRI_MAX_NESTING;
            expect(text, fits ? TRI_OK : TRI_TOO_LARGE, fits ? "x" : "f:1:10001: ");
        }
}

/* The text, then `count` copies of a piece in which %zu stands for 1, 2 and so on. */
static char *repeated(char *text, const char *piece, size_t count)
{
    char *longer;
    size_t length;
    FILE *out = open_memstream(&longer, &length);
    fputs(text, out);
    for (size_t i = 1; i <= count; i++)
        fprintf(out, piece, i, i);
    fclose(out);
    free(text);
    return longer;
}

static void expect_same(char *text, char *other, tri_read_options options)
{
    tri_status status;
    char *expected = outcome(&status, other, strlen(other), options);
    assert_int_equal(status, TRI_OK);
    expect_bytes(text, strlen(text), options, TRI_OK, expected);
    free(expected);
    free(text);
    free(other);
}

/* These take the balanced trees, and are compared with forms that do not. */
static void long_expressions(void **state)
{
    (void)state;
    const tri_read_options none = {0};
    for (size_t n = 15; n < 300; n = 3 * n / 2)
        for (const char *const *header = (const char *[]){XY, F7, NULL}; *header; header++) {
            char *horner = repeated(repeated(strdup(*header), "%zu/2+y*x*(", n), "0", 1);
            expect_same(repeated(horner, ")", n),
                        repeated(strdup(*header), "+%zu/2*(xy)^(%zu-1)", n), none);

            /* A square is expanded at once, and so is the second deep parenthesis of a sum. */
            char *twice = repeated(repeated(strdup(*header), "(", n), "1", 1);
            twice = repeated(repeated(repeated(twice, "*(y+1))", n), "^2+", 1), "(x+1)(", n);
            twice = repeated(repeated(repeated(twice, "1", 1), ")", n), "-", 1);
            twice = repeated(repeated(repeated(twice, "(", n), "x", 1), "+1)", n);
            char *flat;
            assert_true(asprintf(&flat, "%s(y+1)^%zu+(x+1)^%zu-x-%zu", *header, 2 * n, n, n) > 0);
            expect_same(twice, flat, none);
        }
    fmpz_t product;
    fmpz_init(product);
    fmpz_fac_ui(product, 500);
    char *factorial = fmpz_get_str(NULL, 10, product);
    expect_same(repeated(strdup("-y"), "*%zu*x/(2)*2", 500),
                repeated(strdup("-y*x^500*"), factorial, 1), none);
    flint_free(factorial);
    fmpz_clear(product);
}

static void many_variables(void **state)
{
    (void)state;
    const tri_read_options wide = {.max_variables = TRI_MAX_RING_VARIABLES};
    char *text = repeated(strdup("1"), "*x%zu", TRI_MAX_RING_VARIABLES);
    expect_bytes(text, strlen(text), wide, TRI_OK, text + strlen("1*"));
    expect(text, TRI_TOO_LARGE, "f:1:122: too many variables: the limit is 32");
    text = repeated(text, "*y", 1);
    expect_bytes(text, strlen(text), wide, TRI_TOO_LARGE, "f:1:1175: too many variables");
    free(text);
}

/* What FLINT prints, we read; and what we write, we read back. */
static void round_trips(void **state)
{
    (void)state;
    TRI_SCOPE(ctx);
    static const char *const names[] = {"x", "y"};
    const char *highest_first[] = {"y", "x"};
    const tri_ring *R = tri_ring_make(&ctx->scratch, 0, 2, names);
    tri_sparse *a = tri_sparse_new(&ctx->scratch, R, 2), *cube = a + 1;
    for (size_t terms = 1; terms < 3000; terms *= 3) {
        fmpq_t c;
        fmpq_init(c);
        for (size_t i = 0; i < terms; i++) {
            uint64_t exponents[] = {tri_random_below(&ctx->random, 30), i % 20};
            fmpq_set_si(c, (slong)tri_random_below(&ctx->random, 200) - 100, 1 + i % 12);
            tri_sparse_push(R, a, c, exponents);
        }
        fmpq_clear(c);
        tri_sparse_sort(R, a);
        fmpq_mpoly_pow_ui(cube->rational, a->rational, 3, R->rational);
        char *printed = fmpq_mpoly_get_str_pretty(a->rational, highest_first, R->rational), *text;
        assert_true(asprintf(&text, XY "(%s)^3", printed) > 0);
        const char *written = tri_write(&ctx->scratch, R, cube);
        expect(text, TRI_OK, written);
        expect(written, TRI_OK, written);
        flint_free(printed);
        free(text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(layouts),        cmocka_unit_test(encodings),
        cmocka_unit_test(values),         cmocka_unit_test(refusals),
        cmocka_unit_test(ambiguities),    cmocka_unit_test(limits),
        cmocka_unit_test(nesting),        cmocka_unit_test(options_of_the_caller),
        cmocka_unit_test(round_trips),    cmocka_unit_test(long_expressions),
        cmocka_unit_test(many_variables),
    };
    int failed = tri_ctx_new(&ctx, TRI_ISA_AUTO) || cmocka_run_group_tests(tests, NULL, NULL);
    tri_ctx_free(ctx);
    flint_cleanup();
    return failed;
}
