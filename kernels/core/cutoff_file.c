#include "core/cutoff_file.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/characters.h"

typedef struct {
    tri_cutoff_file *file;
    tri_ctx *ctx;
    const char *name, *text, *next;

    tri_isa isa;         /* of the section; TRI_ISA_AUTO before the first */
    const char *section; /* where it starts */

    tri_word title;           /* the name on the last `cutoff` line; empty before the first */
    const char *choices;      /* the rest of that line */
    const tri_cutoff *cutoff; /* NULL if this release lacks it */
    size_t first_slot;        /* of its rules */
    bool has_kind[TRI_KINDS];
} reader;

static tri_status refuse_as(const reader *r, tri_status status, const char *at, const char *cause)
{
    size_t line = 1;
    const char *start = r->text;
    for (const char *c = r->text; c < at; c++)
        if (*c == '\n') {
            line++;
            start = c + 1;
        }
    return tri_fail(r->ctx, status, "%.300s:%zu:%td: %s", r->name, line, at - start + 1, cause);
}

static tri_status refuse(const reader *r, const char *at, const char *cause)
{
    return refuse_as(r, TRI_BAD_INPUT, at, *at ? cause : "the file is cut short: it has no 'end'");
}

/* The first word of the next line that has any; empty at the end of the text. */
static tri_word first_word(reader *r)
{
    for (;;) {
        tri_word word = tri_next_word(&r->next);
        if (word.length || !*r->next)
            return word;
        r->next += strcspn(r->next, "\n");
        r->next += *r->next == '\n';
    }
}

static tri_status end_line(reader *r)
{
    tri_word word = tri_next_word(&r->next);
    return word.length ? refuse(r, word.start, "expected the end of the line") : TRI_OK;
}

/* Names are short and plain, so that they can be quoted in messages. */
static bool is_name(tri_word word)
{
    for (size_t i = 0; i < word.length; i++)
        if (word.start[i] <= ' ' || word.start[i] > '~')
            return false;
    return word.length && word.length < sizeof(tri_cpu_name);
}

static void copy_name(char *out, tri_word name)
{
    memcpy(out, name.start, name.length);
    out[name.length] = 0;
}

static tri_status read_format(reader *r)
{
    tri_word word = first_word(r);
    for (int place = 0; place < tri_word_count(TRI_CUTOFF_MAGIC); place++) {
        if (tri_word_place(TRI_CUTOFF_MAGIC, word) != place)
            return refuse(r, word.start, "not a cut-off file: expected '" TRI_CUTOFF_MAGIC " 1'");
        word = tri_next_word(&r->next);
    }
    if (!word.length || *word.start == '0' || strspn(word.start, "0123456789") != word.length)
        return refuse(r, word.start, "expected the number of the format");
    if (strtoul(word.start, NULL, 10) > TRI_CUTOFF_FORMAT)
        return refuse_as(r, TRI_UNSUPPORTED, word.start,
                         "the format is newer than trikern " TRI_VERSION " reads");
    return end_line(r);
}

static tri_status read_cpu(reader *r)
{
    tri_word word = first_word(r);
    if (!tri_word_is(word, "cpu"))
        return refuse(r, word.start, "expected 'cpu'");
    word = tri_next_word(&r->next);
    if (!is_name(word))
        return refuse(r, word.start, "expected the name of a CPU");
    copy_name(r->file->cpu.text, word);
    return end_line(r);
}

static tri_status read_section(reader *r)
{
    tri_word word = tri_next_word(&r->next);
    tri_isa isa = TRI_ISA_SCALAR;
    while (isa < TRI_ISA_END && !tri_word_is(word, tri_isa_name(isa)))
        isa++;
    if (isa == TRI_ISA_END)
        return refuse(r, word.start, "expected scalar, avx2, avx512 or neon");
    if (r->file->has_section[isa])
        return refuse(r, word.start, "a second section for this instruction set");
    r->file->has_section[isa] = true;
    r->isa = isa;
    r->section = r->next;
    r->title.length = 0;
    return end_line(r);
}

static bool title_is_repeated(const reader *r)
{
    for (const char *line = r->section;;) {
        line = strchr(line, '\n') + 1;
        if (!tri_word_is(tri_next_word(&line), "cutoff"))
            continue;
        tri_word title = tri_next_word(&line);
        if (title.length == r->title.length && !memcmp(title.start, r->title.start, title.length))
            return title.start != r->title.start;
    }
}

static void find_declaration(reader *r)
{
    r->cutoff = tri_cutoff_named(r->title);
    if (r->cutoff)
        r->first_slot = tri_rule_slot(r->cutoff, 0);
    for (size_t i = 0; i < r->file->guest_count; i++)
        if (tri_word_is(r->title, r->file->guests[i].name)) {
            r->cutoff = &r->file->guests[i];
            r->first_slot = (tri_cutoff_count() + i) * TRI_KINDS;
        }
}

static tri_status read_cutoff(reader *r)
{
    r->title = tri_next_word(&r->next);
    r->choices = r->next;
    if (!is_name(r->title))
        return refuse(r, r->title.start, "expected the name of a cut-off");
    if (!tri_word_count(r->choices))
        return refuse(r, r->choices, "expected the cut-off's variants");
    find_declaration(r);
    if (r->cutoff && !r->file->trusted && title_is_repeated(r))
        return refuse(r, r->title.start, "this cut-off is already in the section");
    memset(r->has_kind, 0, sizeof r->has_kind);
    r->next += strcspn(r->next, "\n");
    return TRI_OK;
}

/* From the file's numbering of the variants to the declaration's; false if one is gone. */
static bool renumber(tri_rule *rule, const char *from, const char *to)
{
    for (tri_band *band = rule->band; band < rule->band + rule->bands; band++)
        for (int i = 0; i < band->steps; i++) {
            int choice = tri_word_place(to, tri_word_at(from, band->choice[i]));
            if (choice < 0)
                return false;
            band->choice[i] = (uint8_t)choice;
        }
    return true;
}

static tri_status read_rule(reader *r, tri_word first)
{
    int kind = tri_word_place(TRI_KIND_NAMES, first);
    if (kind < 0)
        return refuse(r, *r->next ? first.start : r->next,
                      "expected 'isa', 'cutoff', 'end' or a kind of field (" TRI_KIND_NAMES ")");
    if (!r->title.length)
        return refuse(r, first.start, "a rule must follow a 'cutoff' line");
    if (r->has_kind[kind])
        return refuse(r, first.start, "a second rule for this kind of field");
    r->has_kind[kind] = true;

    tri_cutoff_file *file = r->file;
    tri_rule *table = file->rules[r->isa];
    tri_rule *slot = table && r->cutoff ? &table[r->first_slot + (size_t)kind] : NULL;
    bool wanted = slot && !slot->bands;
    if (file->trusted && !wanted) {
        r->next += strcspn(r->next, "\n");
        return TRI_OK;
    }

    tri_rule rule;
    const char *fault = tri_rule_scan(&rule, r->choices, &r->next);
    if (fault)
        return refuse(r, r->next, fault);
    if (wanted && renumber(&rule, r->choices, r->cutoff->choices))
        *slot = rule;
    else if (!r->cutoff && memchr(r->title.start, '/', r->title.length))
        file->passed_over++;
    else if (table && !file->unusable++)
        copy_name(file->first_lost, r->title);
    return TRI_OK;
}

static tri_status read_line(reader *r, tri_word first)
{
    if (tri_word_is(first, "isa"))
        return read_section(r);
    if (!r->isa)
        return refuse(r, first.start, "expected 'isa'");
    return tri_word_is(first, "cutoff") ? read_cutoff(r) : read_rule(r, first);
}

tri_status tri_cutoff_file_parse(tri_cutoff_file *file, tri_ctx *ctx, const char *name,
                                 const char *text)
{
    reader r = {.file = file, .ctx = ctx, .name = name, .text = text, .next = text};
    tri_status status = read_format(&r);
    if (!status)
        status = read_cpu(&r);
    while (!status) {
        tri_word word = first_word(&r);
        if (tri_word_is(word, "end")) {
            word = first_word(&r);
            return word.length ? refuse(&r, word.start, "text after 'end'") : TRI_OK;
        }
        status = read_line(&r, word);
    }
    return status;
}

tri_status tri_cutoff_file_read(tri_cutoff_file *file, tri_ctx *ctx, const char *path)
{
    TRI_ENTER(ctx);
    tri_arena *home = tri_arena_within(&ctx->scratch);
    char *bytes = TRI_NEW(home, char, TRI_CUTOFF_MAX_BYTES + 1);
    FILE *stream = fopen(path, "rb");
    size_t length = stream ? fread(bytes, 1, TRI_CUTOFF_MAX_BYTES + 1, stream) : 0;
    int error = !stream || ferror(stream) ? errno : 0;
    if (stream)
        fclose(stream);
    if (error)
        return tri_fail(ctx, TRI_BAD_INPUT, "%.300s: cannot read the cut-offs: %s", path,
                        strerror(error));
    if (length > TRI_CUTOFF_MAX_BYTES)
        return tri_fail(ctx, TRI_TOO_LARGE, "%.300s: a cut-off file has at most 1 MiB", path);
    char *text = TRI_NEW(home, char, 2 * length + 1);
    length = tri_plain_text(text, bytes, length);
    if (strlen(text) < length)
        return refuse_as(&(reader){.ctx = ctx, .name = path, .text = text}, TRI_BAD_INPUT,
                         text + strlen(text), "a zero byte: this is not text");
    return tri_cutoff_file_parse(file, ctx, path, text);
}
