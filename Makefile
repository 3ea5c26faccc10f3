# Builds libtrikern, the trikern command and the tests into $(BUILD).
#
#   FLINT_PREFIX=DIR   use the FLINT installed there
#   NTL_PREFIX=DIR     compare with the NTL installed there
#   WERROR=1           take warnings for errors, as CI does
#   CHECKING=1         assert the rules that the comments state (kernels/core/check.h)
#   SANITIZE=LIST      the same, and build with -fsanitize=LIST
#   EMULATE_AVX512=1   run the AVX-512 kernels on SIMDe's portable intrinsics; with
#                      REUSE=DIR, all other objects are those of the finished build there
#   MPI=1              let `mpirun trikern solve` share the primes among the ranks

VERSION := $(shell sed -n 's/^.define TRI_VERSION "\(.*\)"/\1/p' kernels/trikern.h)
# Raise the number with each release that breaks programs linked to the one before.
SONAME := libtrikern.so.0

BUILD ?= build
CFLAGS ?= -O2 -g
CXXFLAGS ?= $(CFLAGS)
PYTHON ?= python3
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc)
endif
MAKEFLAGS += --no-print-directory --no-builtin-rules

# Contraction stays off: the floating-point kernels rely on each rounding as written.
COMMON := -Wall -Wextra $(if $(filter 1,$(WERROR)),-Werror) -ffp-contract=off -D_GNU_SOURCE
COMMON += -I. -Ikernels -I$(BUILD)/generated
# The same objects serve the shared library, which exports only what the public headers declare.
COMMON += -fopenmp -fPIC -fvisibility=hidden -fno-semantic-interposition
LINK += -fopenmp

# `$(call library_folder,PREFIX,NAME)` is where libNAME lies. ci/deps.sh refuses a prefix without it.
library_folder = $(abspath $(dir $(firstword \
    $(wildcard $(foreach folder,lib lib64 lib/*-linux-*,$1/$(folder)/lib$2.so $1/$(folder)/lib$2.a)))))
link_from = -L$1 -Wl,-rpath,$1

ifdef FLINT_PREFIX
FLINT_LIBDIR := $(call library_folder,$(FLINT_PREFIX),flint)
COMMON += -isystem $(FLINT_PREFIX)/include
LINK += $(call link_from,$(FLINT_LIBDIR))
endif
ifdef NTL_PREFIX
NTL_FLAGS := -isystem $(NTL_PREFIX)/include
NTL_LINK := $(call link_from,$(call library_folder,$(NTL_PREFIX),ntl))
endif
COMMON += $(CPPFLAGS)
ifneq ($(filter 1,$(CHECKING))$(SANITIZE),)
COMMON += -DTRI_CHECKING=1
endif
ifdef SANITIZE
COMMON += -fsanitize=$(SANITIZE) -fno-sanitize-recover=all
LINK += -fsanitize=$(SANITIZE)
endif

KERNEL_LIBS := -lflint -lgmp -lm
HARNESS_LIBS := -lbenchmark $(NTL_LINK) -lntl -ljansson -lpthread $(KERNEL_LIBS)

# Each NAME.simd.c is compiled once for each back end of the vector layer.
BACKENDS := scalar_32 scalar_64
MACHINE := $(firstword $(subst -, ,$(shell $(CC) -dumpmachine 2>/dev/null)))
BACKENDS_x86_64 := avx2_32 avx2_64 avx512_32 avx512_64
BACKENDS_aarch64 := neon_32 neon_64
BACKENDS += $(BACKENDS_$(MACHINE))
ISA_FLAGS_avx2 := -mavx2 -mfma -mbmi2
ISA_FLAGS_avx512 := $(ISA_FLAGS_avx2) -mavx512f -mavx512dq -mavx512vl -mavx512bw -mavx512ifma
ifdef EMULATE_AVX512
COMMON += -DTRI_EMULATE_AVX512
ISA_FLAGS_avx512 := $(ISA_FLAGS_avx2) -Wno-psabi
endif
backend_flags = $(ISA_FLAGS_$(firstword $(subst _, ,$1))) -DTRI_BACKEND=$1 \
                -DTRI_LANES_HEADER='"field/lanes/$1.h"'

sources = $(sort $(shell find $1 \( -name '*.c' -o -name '*.cpp' \) 2>/dev/null))
objects = $(patsubst %,$(BUILD)/obj/%.o,$(basename $1))
ALL_SOURCES := $(call sources,kernels reference harness cli)
TEST_SOURCES := $(foreach file,$(ALL_SOURCES),$(if $(findstring /test/,$(file)),$(file)))
SIMD_SOURCES := $(filter %.simd.c,$(ALL_SOURCES))
SOURCES := $(filter-out $(TEST_SOURCES) $(SIMD_SOURCES),$(ALL_SOURCES))

KERNEL_OBJECTS := $(call objects,$(filter kernels/%,$(SOURCES))) \
    $(foreach backend,$(BACKENDS),$(SIMD_SOURCES:%.simd.c=$(BUILD)/obj/%.$(backend).o))
HARNESS_OBJECTS := $(call objects,$(filter-out kernels/% cli/main.c,$(SOURCES)))
ifdef REUSE
EMULATED := %.avx512_32.o %.avx512_64.o %/core/cpu.o
reuse = $(foreach object,$1,$(or $(filter $(EMULATED),$(object)),$(object:$(BUILD)/%=$(REUSE)/%)))
KERNEL_OBJECTS := $(call reuse,$(KERNEL_OBJECTS))
HARNESS_OBJECTS := $(call reuse,$(HARNESS_OBJECTS))
endif
TESTS := $(TEST_SOURCES:%.c=$(BUILD)/test/%)
# This one breaks the rules that only a checking build asserts.
ifeq ($(filter 1,$(CHECKING))$(SANITIZE),)
TESTS := $(filter-out %/kernels/test/rules,$(TESTS))
endif

.PHONY: all clean generated tests FORCE
.DELETE_ON_ERROR:
.SECONDARY:

all: $(BUILD)/trikern $(BUILD)/libtrikern.a $(BUILD)/$(SONAME)
tests: $(TESTS)

# `$(call update,TEXT)` writes TEXT to the target only if that changes it.
update = @mkdir -p $(@D); echo '$1' | cmp -s - $@ || echo '$1' > $@
announce = @mkdir -p $(@D); echo '  $1 $(@:$(BUILD)/%=%)'

include $(wildcard */rules.mk)
generated: $(GENERATED)

# Other flags, or another FLINT, rebuild everything.
$(BUILD)/flags: FORCE | $(BUILD)/found
	$(call update,$(CC) $(CFLAGS) $(COMMON) $(LINK))

$(BUILD)/cxx-flags: FORCE
	$(call update,$(CXX) $(CXXFLAGS) $(NTL_FLAGS) $(NTL_LINK))

# Before anything is compiled, the missing packages are named. A search that succeeded is not repeated.
SEARCH = CC="$(CC)" CXX="$(CXX)" CPPFLAGS="$(CPPFLAGS) $(CFLAGS)" \
    FLINT_PREFIX="$(FLINT_PREFIX)" NTL_PREFIX="$(NTL_PREFIX)"
$(BUILD)/search: FORCE
	$(call update,$(SEARCH) $(FLINT_LIBDIR) $(NTL_LINK))

$(BUILD)/found: $(BUILD)/search
	@$(SEARCH) ci/deps.sh --to-compile && touch $@

$(BUILD)/obj/%.o: %.c $(BUILD)/flags | $(GENERATED)
	$(call announce,CC)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMMON) -MMD -MP -c $< -o $@

$(BUILD)/obj/%.o: %.cpp $(BUILD)/flags $(BUILD)/cxx-flags | $(GENERATED)
	$(call announce,CXX)
	@$(CXX) -std=gnu++17 $(CXXFLAGS) $(NTL_FLAGS) $(COMMON) -MMD -MP -c $< -o $@

define backend_rule
$(BUILD)/obj/%.$1.o: %.simd.c $(BUILD)/flags
	$$(call announce,CC)
	@$(CC) -std=gnu11 $(CFLAGS) $(COMMON) $(call backend_flags,$1) -MMD -MP -c $$< -o $$@
endef
$(foreach backend,$(BACKENDS),$(eval $(call backend_rule,$(backend))))

# The library is one object, so that every program sees every cut-off.
$(BUILD)/libtrikern.a: $(KERNEL_OBJECTS)
	$(call announce,AR)
	@$(CC) -r -nostdlib $^ -o $(BUILD)/obj/trikern.o
	@rm -f $@ && $(AR) rcs $@ $(BUILD)/obj/trikern.o

# A sanitizer's run time may be left to the program; any other missing symbol is an error.
$(BUILD)/$(SONAME): $(KERNEL_OBJECTS) packaging/exports.map
	$(call announce,LD)
	@$(CC) -shared $(LDFLAGS) $(LINK) -Wl,-soname,$(SONAME) $(if $(SANITIZE),,-z defs) \
	    -Wl,--version-script=packaging/exports.map $(KERNEL_OBJECTS) $(KERNEL_LIBS) -o $@

$(BUILD)/libharness.a: $(HARNESS_OBJECTS)
	$(call announce,AR)
	@rm -f $@ && $(AR) rcsT $@ $^

$(BUILD)/trikern: $(BUILD)/obj/cli/main.o $(BUILD)/libharness.a $(BUILD)/libtrikern.a
	$(call announce,LD)
	@$(CXX) $(LDFLAGS) $(LINK) $^ $(HARNESS_LIBS) -o $@

$(BUILD)/test/%: $(BUILD)/obj/%.o $(BUILD)/libharness.a $(BUILD)/libtrikern.a
	$(call announce,LD)
	@$(CXX) $(LDFLAGS) $(LINK) $^ -lcmocka $(HARNESS_LIBS) -o $@

clean:
	rm -rf $(BUILD)

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)
