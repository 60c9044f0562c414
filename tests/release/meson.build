# tests/interfaces/test_release.py runs these. The C++ program links as version 1.0.0 allowed: with QQBAR_COMPILED, and
# against libQQbar_threshold alone.
release_programs = [
  executable('cpp', 'program.cpp', dependencies: [qqbar_dep, dropin_dep], override_options: ['optimization=0'], build_by_default: false),
  executable('dropin', 'dropin.cpp', dependencies: dropin_dep, override_options: ['cpp_std=c++11'], build_by_default: false),
]
if has_c
  release_programs += executable('c', 'program.c', dependencies: c_dep, build_by_default: false)
endif
if has_fortran
  release_programs += executable('fortran', '../../interfaces/c/qqbar.f90', 'program.f90', dependencies: c_dep,
    link_language: 'fortran', build_by_default: false)
endif
