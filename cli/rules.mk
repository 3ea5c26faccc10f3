# Only one file knows of MPI, so MPI=1 rebuilds that one alone.
MPICC ?= mpicc
ifeq ($(MPI),1)
MPI_COMMAND := $(or $(shell $(MPICC) -show 2>/dev/null), \
    $(error MPI=1 needs $(MPICC); on Debian, ci/deps.sh mpi installs it))
MPI_FLAGS := -DTRI_MPI $(patsubst -I%,-isystem %,$(filter -I%,$(MPI_COMMAND)))
HARNESS_LIBS += $(filter-out -I%,$(wordlist 2,$(words $(MPI_COMMAND)),$(MPI_COMMAND)))
endif

$(BUILD)/mpi-flags: FORCE
	$(call update,$(MPI_FLAGS))

$(BUILD)/obj/cli/solve/ranks.o: $(BUILD)/mpi-flags
$(BUILD)/obj/cli/solve/ranks.o: private COMMON += $(MPI_FLAGS)
