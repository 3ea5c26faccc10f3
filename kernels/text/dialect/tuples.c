/* Lists that are not written with square brackets or braces: (f, g), (a = b), <f, g> and a & b.
 * Also a list that is set to zero, as in {f, g} == {0, 0}. */

#include <string.h>

#include "core/bits.h"
#include "text/dialect/dialect.h"
#include "text/dialect/draft.h"

typedef struct {
    char *opening;
    bool is_item;     /* it stands where a polynomial could start */
    bool holds_items; /* it has a separator, an equals sign or a list directly inside */
} bracket;

static bool ends_item(const tri_scanner *in)
{
    return in->token == TRI_END || tri_at_sign(in, ",;:&=)]}") ||
           (in->starts_line && tri_starts_operand(in->token));
}

/* `in` follows a list. */
static void drop_zero_side(tri_scanner in)
{
    char *equals = in.start;
    if (!tri_scan_past(&in, '='))
        return;
    const bool listed = tri_opens(in.token);
    if (listed)
        tri_scan(&in);
    do {
        if (*in.start != '0' || tri_token_length(&in) > 1)
            return;
        tri_scan(&in);
    } while (listed && (tri_scan_past(&in, ',') || tri_scan_past(&in, ';')));
    if (listed && !tri_closes(in.token))
        return;
    if (listed)
        tri_scan(&in);
    if (ends_item(&in))
        tri_blank(equals, in.start);
}

static void translate_angles(tri_scanner *in)
{
    char *last = strrchr(in->start, '>');
    if (in->token == '<' && last && !last[1 + strspn(last + 1, " \n;")]) {
        *in->start = '[';
        *last = ']';
        tri_rescan(in);
    }
}

void tri_translate_tuples(tri_scanner *first)
{
    translate_angles(first);
    if (!strpbrk(first->start, "(&]}"))
        return;
    TRI_SCOPE(first->ctx);
    const size_t deepest = tri_min(strlen(first->start), TRI_MAX_NESTING);
    bracket *outermost = TRI_NEW(&first->ctx->scratch, bracket, deepest + 1), *top = outermost;
    *top = (bracket){.is_item = true};
    bool at_item = true;
    for (tri_scanner in = *first; in.token != TRI_END; tri_scan(&in)) {
        if (in.token == '&') {
            *in.start = ',';
            in.token = ',';
        }
        if (tri_opens(in.token)) {
            if (top == outermost + deepest)
                break;
            at_item |= in.starts_line && top == outermost;
            *++top = (bracket){in.start, at_item, in.token != '('};
            continue;
        }
        if (tri_closes(in.token) && top > outermost) {
            const bracket closed = *top--;
            const tri_scanner next = tri_next(&in);
            if (closed.is_item && closed.holds_items && ends_item(&next)) {
                if (*closed.opening == '(' && in.token == ')') {
                    *closed.opening = '[';
                    *in.start = ']';
                }
                top->holds_items = true;
                drop_zero_side(next);
            }
        }
        top->holds_items |= tri_at_sign(&in, ",;=");
        at_item = top->is_item && tri_at_sign(&in, ",;:");
    }
    tri_rescan(first);
}
