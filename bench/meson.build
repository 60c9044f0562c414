gsl_dep = dependency('gsl', required: wanted['bench'], include_type: 'system')
has_bench = gsl_dep.found() and has_libraries
if has_bench
  bench = executable('qqbar-bench', 'harness.cpp', 'models.cpp', 'beams.cpp', 'dropin.cpp',
    dependencies: [qqbar_dep, gsl_dep, dropin_dep], build_by_default: false)
  run_target('bench', command: bench)
endif
