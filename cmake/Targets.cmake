# Builds the runtime for each cross target that has a sysroot, by configuring this project again
# with SALC_RUNTIME_ONLY. Sets SALC_CROSS_TARGETS to their triples.

set(SALC_CROSS_TARGETS "")
