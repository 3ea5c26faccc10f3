#include "text/derivative.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

bool tri_at_derivative(const tri_parser *parser)
{
    const tri_scanner *in = &parser->in;
    return *in->start == 'd' && tri_at_word(in, "diff") && tri_next(in).token == '(' &&
           !tri_find_word(&parser->source->unknowns, in);
}

/* The order follows its variable as ", 2", or as "$2" in Maple. */
static size_t read_order(tri_scanner *in)
{
    if ((in->token != ',' && in->token != '$') || tri_next(in).token != TRI_NUMBER)
        return 1;
    tri_scan(in);
    if (strspn(in->start, "0123456789") != tri_token_length(in))
        TRI_REFUSE(in, "the order of a derivative must be an integer");
    const size_t order = strtoull(in->start, NULL, 10);
    if (order > TRI_MAX_DERIVATIVES)
        tri_throw_at(in->ctx, TRI_TOO_LARGE, in->place,
                     "the order of a derivative passes the limit of %d", TRI_MAX_DERIVATIVES);
    tri_scan(in);
    return order;
}

static void differentiate(const tri_ring *R, tri_sparse *f, size_t variable)
{
    if (R->p)
        nmod_mpoly_derivative(f->modular, f->modular, tri_generator(R, variable), R->modular);
    else
        fmpq_mpoly_derivative(f->rational, f->rational, tri_generator(R, variable), R->rational);
}

void tri_parse_derivatives(tri_parser *parser, tri_extent *extent, tri_sparse *f)
{
    tri_scanner *in = &parser->in;
    const tri_names *unknowns = &parser->source->unknowns;
    if (in->token != ',')
        tri_refuse_token(in, "a comma and the variable of the derivative");
    while (tri_scan_past(in, ',')) {
        const bool braced = tri_scan_past(in, '{'); /* Mathematica's {x, 2} */
        const tri_name *name = tri_find_word(unknowns, in);
        const tri_place place = in->place;
        if (!name)
            tri_refuse_token(in, "the variable of the derivative");
        tri_scan(in);
        const size_t variable = (size_t)(name - unknowns->at), order = read_order(in);
        if (braced && !tri_scan_past(in, '}'))
            tri_refuse_token(in, "'}'");

        /* Each derivative multiplies a coefficient by the degree at most. The bounds on the degrees
         * stay, since they need not be exact. */
        if (!parser->ring->p && extent->degrees[variable]) {
            const double gain = (double)order * log2((double)extent->degrees[variable]);
            extent->bits += gain;
            extent->all_bits += gain * extent->terms;
            tri_check_extent(in->ctx, place, extent, parser->max_degree);
        }
        for (size_t i = 0; f && i < order; i++)
            differentiate(parser->ring, f, variable);
    }
}
