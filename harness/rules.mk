# The table of operations lists each NAME_operation that a file in harness/operations defines.
OPERATIONS := $(sort $(shell sed -n 's/^const operation \(.*\)_operation = .*/\1/p' harness/operations/*/*.c))
GENERATED += $(BUILD)/generated/operations.inc $(BUILD)/generated/commit.h

$(BUILD)/generated/operations.inc: FORCE
	$(call update,$(foreach name,$(OPERATIONS),OPERATION($(name)_operation)))

# A tarball names its commit in .commit. A repository around the tree is not ours to ask.
COMMIT = $(shell cat .commit 2>/dev/null || \
    { test -e .git && git describe --always --dirty --abbrev=12 --exclude='*' 2>/dev/null; } || \
    echo unknown)

$(BUILD)/generated/commit.h: FORCE
	$(call update,static const char commit[] = "$(COMMIT)";)

ifneq ($(filter avx2_%,$(BACKENDS)),)
$(BUILD)/obj/harness/peers/fft_small.o: private COMMON += -mavx2 -mfma
endif

# The machine's description tells how NTL was built.
$(BUILD)/obj/harness/support/machine.o: $(BUILD)/cxx-flags
$(BUILD)/obj/harness/support/machine.o: private COMMON += $(NTL_FLAGS)

# Before FLINT 3, Arb is a library of its own.
ifneq ($(shell $(CC) $(CFLAGS) $(COMMON) -E -include flint/arb.h -x c /dev/null >/dev/null 2>&1; echo $$?),0)
HARNESS_LIBS := -lflint-arb $(HARNESS_LIBS)
endif

include harness/experiments/rules.mk
