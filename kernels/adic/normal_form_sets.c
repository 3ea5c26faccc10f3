/* Normal forms modulo several sets (Lebreton, Mehrabi and Schost 2013, section 4.2).
 *
 * Sets whose n have the same bit length form a class. Their V are multiplied by powers of y, up to
 * the largest n of the class, and Chinese remaindering makes one set of them. The normal forms
 * modulo that one are then reduced modulo each. The paper is given the cofactors; we merge by
 * halves, with one inverse for each merger. */

#include "adic/normal_form_sets.h"

/* The set (U, y^(n - deg V) V). */
static tri_adic_set raised(const tri_adic *R, tri_adic_set set, size_t n)
{
    const tri_digits v = tri_digits_zero(tri_adic_scratch(R), n * set.u.length, R->precision);
    tri_digits_set(tri_digits_slice(v, v.length - set.v.length, v.length), set.v);
    return (tri_adic_set){set.u, v};
}

/* V = V_a + U_a ((V_b - V_a) / U_a mod U_b). False if that inverse does not exist. */
static bool merge_pair(const tri_adic *R, tri_adic_set *out, tri_adic_set a, tri_adic_set b)
{
    const size_t ma = a.u.length, mb = b.u.length, m = ma + mb, n = tri_adic_set_height(a);
    *out = (tri_adic_set){tri_adic_temporary(R, m), tri_adic_temporary(R, m * n)};
    TRI_SCOPE(R->F->ctx);
    const tri_adic_tower *T =
        tri_adic_tower_make(tri_adic_scratch(R), R, (tri_adic_set){b.u, b.u}, ma + 1);
    const tri_digits Ua = tri_adic_monic(R, a.u, 1);
    const tri_digits inverse = tri_adic_temporary(R, mb), work = tri_adic_temporary(R, mb);
    tri_adic_rem(&T->U, work, Ua);
    if (!tri_adic_tower_invert(T, inverse, 0, work))
        return false;
    tri_adic_mul(R, out->u, 0, Ua, tri_adic_monic(R, b.u, 1));
    tri_adic_negate(R, inverse);
    for (size_t row = 0; row < n; row++) {
        const tri_digits Va = tri_digits_slice(a.v, row * ma, ma);
        const tri_digits V = tri_digits_slice(out->v, row * m, m);
        tri_adic_rem(&T->U, work, Va);
        R->methods->sub(R, work, tri_digits_slice(b.v, row * mb, mb));
        tri_adic_tower_mul(T, work, work, inverse);
        tri_adic_mul(R, V, 0, Ua, work);
        R->methods->add(R, V, Va);
    }
    return true;
}

static bool merge(const tri_adic *R, tri_adic_set *out, const tri_adic_set *set,
                  const size_t *member, size_t count, size_t n)
{
    if (count == 1) {
        *out = raised(R, set[*member], n);
        return true;
    }
    tri_adic_set a, b;
    return merge(R, &a, set, member, count / 2, n) &&
           merge(R, &b, set, member + count / 2, count - count / 2, n) && merge_pair(R, out, a, b);
}

static void reduce_class(tri_normal_method *method, const tri_adic_set *set, const size_t *member,
                         size_t count, const tri_normal_batch *batch, size_t batches)
{
    TRI_SCOPE(batch->R->F->ctx);
    tri_arena *scratch = tri_adic_scratch(batch->R);
    tri_normal_batch *part = TRI_NEW(scratch, tri_normal_batch, batches);
    memcpy(part, batch, batches * sizeof *part);
    size_t n = 0;
    for (size_t i = 0; i < count; i++)
        n = tri_max(n, tri_adic_set_height(set[member[i]]));

    tri_adic_set whole;
    if (count == 1 || !merge(batch->R, &whole, set, member, count, n)) {
        for (size_t i = 0; i < count; i++) {
            for (size_t b = 0; b < batches; b++)
                part[b].out = batch[b].out + member[i] * batch[b].count;
            method(set[member[i]], part, batches);
        }
        return;
    }

    for (size_t b = 0; b < batches; b++) {
        tri_digits *H = TRI_NEW(scratch, tri_digits, batch[b].count);
        for (size_t k = 0; k < batch[b].count; k++)
            H[k] = tri_adic_temporary(batch[b].R, whole.v.length);
        part[b].out = H;
    }
    method(whole, part, batches);
    for (size_t i = 0; i < count; i++)
        for (size_t b = 0; b < batches; b++) {
            TRI_SCOPE(batch->R->F->ctx);
            const tri_adic_tower *T =
                tri_adic_tower_make(scratch, batch[b].R, set[member[i]], whole.u.length);
            for (size_t k = 0; k < batch[b].count; k++)
                tri_adic_tower_rem(T, batch[b].out[member[i] * batch[b].count + k], part[b].out[k],
                                   whole.u.length);
        }
}

void tri_normal_forms_with(tri_normal_method *method, const tri_adic_set *set, size_t sets,
                           const tri_normal_batch *batch, size_t batches)
{
    TRI_SCOPE(batch->R->F->ctx);
    size_t *member = TRI_NEW(tri_adic_scratch(batch->R), size_t, sets);
    for (size_t bits = 1, left = sets; left; bits++) {
        size_t count = 0;
        for (size_t i = 0; i < sets; i++)
            if (tri_bit_length(tri_adic_set_height(set[i])) == bits)
                member[count++] = i;
        if (count)
            reduce_class(method, set, member, count, batch, batches);
        left -= count;
    }
}

void tri_normal_forms(const tri_adic_set *set, size_t sets, const tri_normal_batch *batch,
                      size_t batches)
{
    tri_normal_forms_with(tri_normal_forms_by_steps, set, sets, batch, batches);
}
