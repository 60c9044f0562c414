gsl_dep = dependency('gsl', required: wanted['bench'], include_type: 'system')
has_bench = gsl_dep.found() and has_libraries
if has_bench
  bench = executable('qqbar-bench',
    'beams.cpp', 'command_line.cpp', 'dropin.cpp', 'events.cpp', 'fits.cpp', 'harness.cpp', 'masses.cpp', 'models.cpp',
    cpp_args: has_cli ? ['-DQQBAR_COMMAND="@0@"'.format(cli.full_path())] : [],
    dependencies: [qqbar_dep, gsl_dep, dropin_dep], build_by_default: false)
  run_target('bench', command: bench, depends: has_cli ? [cli] : [])
endif
