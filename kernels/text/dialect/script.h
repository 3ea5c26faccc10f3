/* Scripts of other programs: statements that declare, define and solve.
 *
 * statement.c cuts the text into statements, survey.c tells what kind they are, definitions.c
 * writes values in place of their names, declarations.c and calls.c read the two kinds of function
 * that matter, and script.c finds the system among the values. Nothing is computed. */

#ifndef TRI_TEXT_DIALECT_SCRIPT_H
#define TRI_TEXT_DIALECT_SCRIPT_H

#include "text/source.h"

typedef struct {
    tri_scanner first;
    const char *end;

    /* The first '=', ':=' or ':' of a label outside all brackets, and what follows it. Without one,
     * `sign` is 0 and `right` is `first`. The sign of == is none. */
    int sign;
    const char *sign_start;
    tri_scanner right;
    bool equates; /* the right side has an equals sign of its own */

    /* If the left side is a name, perhaps with a type or with parameters: poly f, or f(x, y). */
    bool named, typed;
    tri_scanner name;
    const char *parameters; /* their words, with nothing between them; or NULL */
} tri_statement;

/* Reads the next statement; false at the end of the text. */
bool tri_next_statement(tri_statement *statement, tri_scanner *in, const tri_names *declared);

/* Whether people commonly give this name to an equation: f, g2, eq1, circle. */
bool tri_is_label_name(const char *name, size_t length);

static inline bool tri_is_label(const tri_scanner *in)
{
    return in->token == TRI_WORD && tri_is_label_name(in->start, tri_token_length(in));
}

/* Whether the word starts a line that says nothing of the system: an import, or an option. */
bool tri_is_command(const tri_scanner *in);

/* The words in the bracket at `in`, without Mathematica's '_'; NULL if it holds anything else. */
const char *tri_read_parameters(tri_scanner *in);

typedef struct {
    bool is_script; /* the text has something that the grammar alone would refuse or misread */
    bool solves;
    bool assigns; /* name = value defines the name, and is no equation */
    bool labels;  /* the same, but only because every statement has the form of a label */
    bool matlab;
} tri_survey;

tri_survey tri_survey_text(tri_source *source);

/* Whether the statement defines its name in any text. */
bool tri_surely_defines(const tri_source *source, const tri_statement *s);

/* Whether the word is a product of the unknowns that are listed so far. */
bool tri_is_unknown(const tri_source *source, const tri_scanner *in);

/* The value of a name, or of a statement that has none. */
typedef struct tri_value {
    tri_scanner text;
    tri_scanner name; /* or the statement's first token */
    const char *parameters;
    bool named, is_ring, is_list, is_ideal;
    bool doubtful; /* f(x) = ... could be an equation on a function */
    bool built;    /* from other names */
    bool used;     /* by a later statement */
    struct tri_value *next;
} tri_value;

typedef struct {
    tri_names values;
    size_t budget;        /* the characters that may still be copied */
    bool blanks_separate; /* in square brackets, as in MATLAB */
} tri_definitions;

/* A copy of the tokens before `end`, with each defined name replaced by its value. */
tri_scanner tri_substitute(tri_definitions *definitions, tri_scanner in, const char *end);

/* Whether the word can start the declaration of a ring or of symbols. */
bool tri_is_declaring(const tri_scanner *in);

/* Reads the statement if it is such a declaration; `right` is its right side after substitution. */
typedef enum { TRI_NO_DECLARATION, TRI_SYMBOLS, TRI_RING } tri_declaration;
tri_declaration tri_read_declaration(tri_source *source, const tri_statement *statement,
                                     tri_scanner right);

/* Passes a field such as QQ or GF(7), and gives its characteristic; false if there is none. */
bool tri_read_field(const tri_source *source, tri_scanner *in, uint64_t *p);

/* Passes an integer such as 2^31-1. One that is negative or too large gives a value to refuse. */
uint64_t tri_read_modulus(const tri_source *source, tri_scanner *in);

/* What a function does with the polynomials that it is given. */
typedef enum {
    TRI_NO_CALL,
    TRI_ASKS,     /* prints them, or a property of them */
    TRI_KEEPS,    /* changes only their form */
    TRI_COLLECTS, /* makes a list of all its arguments */
    TRI_REDUCES,  /* gives others with the same solutions, and takes unknowns and options */
    TRI_SOLVES,
} tri_call_kind;

tri_call_kind tri_call_at(const tri_scanner *in);

/* Turns the calls into lists, in place, and takes the unknowns and the modulus that they give.
 * Returns the highest kind. If that is TRI_SOLVES, the text is left as the equations alone. */
tri_call_kind tri_unwrap_calls(tri_source *source, tri_scanner *text);

/* Whether the tokens before `end` are names and brackets alone. */
bool tri_is_list_of_names(tri_scanner in, const char *end);

#endif
