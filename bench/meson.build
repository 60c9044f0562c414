gsl_dep = dependency('gsl', required: wanted['bench'], include_type: 'system')
has_bench = gsl_dep.found() and has_libraries
if has_bench
  bench = executable('qqbar-bench', run_command(list_files, '*.cpp', check: true).stdout().split(),
    cpp_args: has_cli ? ['-DQQBAR_COMMAND="@0@"'.format(cli.full_path())] : [],
    dependencies: [qqbar_dep, gsl_dep, dropin_dep], build_by_default: false)
  run_target('bench', command: bench, depends: has_cli ? [cli] : [])
endif
