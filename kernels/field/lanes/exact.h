/* Exact sums of products, for the back ends of 64 bits that compute in integers. */

#define OPERAND_OFFSET 0

typedef accumulator exact_sum;

#define v_offset_operand v_lift
#define exact_mul acc_mul

TRI_INLINE exact_sum exact_settle(exact_sum sum, size_t terms)
{
    (void)terms;
    return sum;
}
