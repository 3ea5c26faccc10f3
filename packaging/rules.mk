# Installation and packages (docs/guide/install.md).
#
#   make install, uninstall   under PREFIX, staged in DESTDIR; install.sh has the other folders
#   make dist                 $(BUILD)/trikern-VERSION.tar.gz
#   make deb                  $(BUILD)/trikern_VERSION_ARCH.deb

.PHONY: install uninstall dist deb

# The scripts take folders from their environment, so that a space in one is not special.
PACKAGING = BUILD='$(BUILD)' VERSION=$(VERSION) SONAME=$(SONAME) PYTHON='$(PYTHON)' CC='$(CC)' \
    FLINT_PREFIX='$(abspath $(FLINT_PREFIX))' FLINT_LIBDIR='$(FLINT_LIBDIR)' SANITIZE='$(SANITIZE)'

install:
	@$(PACKAGING) packaging/install.sh check
	@$(MAKE) all
	@$(PACKAGING) packaging/install.sh install

uninstall:
	@$(PACKAGING) packaging/install.sh uninstall

dist:
	@$(PACKAGING) packaging/dist.sh $(COMMIT)

deb:
	$(if $(FLINT_PREFIX)$(NTL_PREFIX)$(SANITIZE),$(error A package takes no FLINT_PREFIX, NTL_PREFIX or SANITIZE))
	@CC='$(CC)' ci/deps.sh deb
	@$(MAKE) all
	@$(PACKAGING) packaging/deb.sh $(COMMIT)
