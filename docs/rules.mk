# How this build compiles and links, one way a line, for the tests that build the manual's examples.
# A user's program gets the sanitizers and the FLINT of the build, and none of its other flags.

USER_FLAGS = $(filter-out -I% -D% -fopenmp -fvisibility%,$(COMMON))

all: $(BUILD)/toolchain

$(BUILD)/toolchain: FORCE
	@mkdir -p $(@D)
	@printf '%s\n' 'c $(CC) $(CFLAGS) $(USER_FLAGS)' 'c++ $(CXX) $(CXXFLAGS) $(USER_FLAGS)' \
	    'kernel $(CC) -std=gnu11 $(CFLAGS) $(COMMON)' 'link $(LDFLAGS) $(LINK)' \
	    'kernel-libs $(KERNEL_LIBS)' 'harness-libs $(HARNESS_LIBS)' > $@
