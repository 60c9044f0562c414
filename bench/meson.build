gsl_dep = dependency('gsl', required: wanted['bench'], include_type: 'system')
has_bench = gsl_dep.found() and has_libraries
if has_bench
  bench = executable('qqbar-bench', run_command(list_files, '*.cpp', check: true).stdout().split(),
    dependencies: [qqbar_dep, gsl_dep, dropin_dep], build_by_default: false)
  run_target('bench', command: bench)
endif
