#include "harness/gate/branches.h"

#ifdef __x86_64__

#include <stdbool.h>

/* First bytes of opcodes. The low four bits of a conditional jump name its condition. */
enum {
    ESCAPE = 0x0f, /* 0x80 to 0x8f after it are the conditional jumps by 32 bits */
    JUMP_IF_SHORT = 0x70,
    RETURN = 0xc3,
    JUMP_IF_RCX_ZERO = 0xe3,
    CALL = 0xe8,
    JUMP = 0xe9,
    JUMP_SHORT = 0xeb,
    INDIRECT = 0xff, /* bits 3 to 5 of the next byte say what it does */
};
enum { INDIRECT_CALL = 2, FAR_CALL = 3, INDIRECT_JUMP = 4, FAR_JUMP = 5 };

typedef struct {
    uint8_t opcode;
    uint8_t rex;   /* its bits 0 and 1 extend the numbers of the base and the index register */
    bool modified; /* a prefix changes the size or the segment of an operand */
    const uint8_t *rest; /* what follows the opcode */
} instruction;

typedef int32_t unaligned_32 __attribute__((aligned(1), may_alias));
typedef greg_t unaligned_64 __attribute__((aligned(1), may_alias));

SELF_CONTAINED static instruction decode(const uint8_t *code, uint8_t first)
{
    instruction i = {first, 0, false, code + 1};
    for (;; i.opcode = *i.rest++) {
        const uint8_t byte = i.opcode;
        if (byte >> 4 == 4)
            i.rex = byte;
        else if (byte >> 2 == 0x64 >> 2)
            i.modified = true;
        else if ((byte & 0xe7) != 0x26 && byte != 0xf2 && byte != 0xf3) /* mere hints on a branch */
            return i;
    }
}

SELF_CONTAINED branch_kind branch_kind_of(const uint8_t *code, uint8_t first)
{
    const instruction i = decode(code, first);
    const int action = i.opcode == INDIRECT ? *i.rest >> 3 & 7 : 0;
    if ((i.opcode & 0xf0) == JUMP_IF_SHORT || (i.opcode == ESCAPE && *i.rest >> 4 == 8) ||
        i.opcode == RETURN || i.opcode == JUMP_IF_RCX_ZERO || i.opcode == CALL ||
        i.opcode == JUMP || i.opcode == JUMP_SHORT || action == INDIRECT_CALL ||
        action == INDIRECT_JUMP)
        return i.modified ? RARE_BRANCH : COMMON_BRANCH;
    const bool loops = i.opcode >= 0xe0 && i.opcode < JUMP_IF_RCX_ZERO;
    const bool returns = i.opcode == 0xc2 || (i.opcode | 1) == 0xcb || i.opcode == 0xcf;
    return loops || returns || action == FAR_CALL || action == FAR_JUMP ? RARE_BRANCH : NO_BRANCH;
}

/* Conditions come in pairs, and the odd one is the negation. */
SELF_CONTAINED static bool holds(int condition, greg_t flags)
{
    const int carry = (int)flags & 1, parity = (int)flags >> 2 & 1, zero = (int)flags >> 6 & 1;
    const int sign = (int)flags >> 7 & 1, overflow = (int)flags >> 11 & 1, less = sign ^ overflow;
    const int even[] = {overflow, carry, zero, carry | zero, sign, parity, less, less | zero};
    return even[condition >> 1 & 7] != (condition & 1);
}

/* Reads a signed displacement of 0, 1 or 4 bytes. */
SELF_CONTAINED static greg_t displacement(instruction *i, int bytes)
{
    const uint8_t *start = i->rest;
    i->rest += bytes;
    return bytes == 4 ? *(const unaligned_32 *)start : bytes ? (int8_t)*start : 0;
}

/* Reads the operand of an indirect branch: a register, or the word at base + scale * index +
 * displacement, as the bytes ModRM and SIB encode it. */
SELF_CONTAINED static greg_t operand(instruction *i, const greg_t *registers)
{
    static const int numbered[] = {REG_RAX, REG_RCX, REG_RDX, REG_RBX, REG_RSP, REG_RBP,
                                   REG_RSI, REG_RDI, REG_R8,  REG_R9,  REG_R10, REG_R11,
                                   REG_R12, REG_R13, REG_R14, REG_R15};
    enum { IN_REGISTER = 3, SIB_FOLLOWS = 4, NO_INDEX = 4, NO_BASE = 5 };
    const int modrm = *i->rest++, mode = modrm >> 6;
    const bool has_sib = mode != IN_REGISTER && (modrm & 7) == SIB_FOLLOWS;
    const int sib = has_sib ? *i->rest++ : 0, low_base = (has_sib ? sib : modrm) & 7;
    const int index = has_sib ? (sib >> 3 & 7) | (i->rex & 2) << 2 : NO_INDEX;

    greg_t address = registers[numbered[low_base | (i->rex & 1) << 3]];
    if (mode == IN_REGISTER)
        return address;
    if (!mode && low_base == NO_BASE) {
        address = displacement(i, 4);
        address += has_sib ? 0 : (greg_t)i->rest;
    } else {
        address += displacement(i, mode == 2 ? 4 : mode);
    }
    if (index != NO_INDEX)
        address += registers[numbered[index]] * (1 << (sib >> 6));
    return *(const unaligned_64 *)memory_at(address);
}

SELF_CONTAINED void take_branch(greg_t *registers, uint8_t first)
{
    instruction i = decode(memory_at(registers[REG_RIP]), first);
    bool calls = i.opcode == CALL, taken = true;
    greg_t target;
    if (i.opcode == RETURN) {
        target = *(const unaligned_64 *)memory_at(registers[REG_RSP]);
        registers[REG_RSP] += sizeof(greg_t);
    } else if (i.opcode == INDIRECT) {
        calls = (*i.rest >> 3 & 7) == INDIRECT_CALL;
        target = operand(&i, registers);
    } else {
        if (i.opcode == ESCAPE || (i.opcode & 0xf0) == JUMP_IF_SHORT)
            taken = holds(i.opcode == ESCAPE ? *i.rest++ : i.opcode, registers[REG_EFL]);
        else if (i.opcode == JUMP_IF_RCX_ZERO)
            taken = !registers[REG_RCX];
        target = displacement(&i, i.opcode == ESCAPE || i.opcode == JUMP || calls ? 4 : 1);
        target += (greg_t)i.rest;
    }
    if (calls) {
        registers[REG_RSP] -= sizeof(greg_t);
        *(unaligned_64 *)memory_at(registers[REG_RSP]) = (greg_t)i.rest;
    }
    registers[REG_RIP] = taken ? target : (greg_t)i.rest;
}

#endif
