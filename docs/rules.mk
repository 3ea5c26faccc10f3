# How this build compiles and links, for the tests that build the manual's examples.
# A user's program gets the sanitizers and the FLINT of the build, but not its headers or macros.

USER_FLAGS = $(filter-out -I% -D% -fopenmp -fvisibility%,$(COMMON))
TOOLCHAIN = c $(CC) $(CFLAGS) $(USER_FLAGS) | c++ $(CXX) $(CXXFLAGS) $(USER_FLAGS) | \
    kernel $(CC) -std=gnu11 $(CFLAGS) $(COMMON) | link $(LDFLAGS) $(LINK) | \
    kernel-libs $(KERNEL_LIBS) | harness-libs $(HARNESS_LIBS)

all: $(BUILD)/toolchain

$(BUILD)/toolchain: FORCE
	$(call update,$(TOOLCHAIN))
