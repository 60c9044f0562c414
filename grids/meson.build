if standalone and complete
  # Nothing in the generators is infinite, and the checks for it would double the time of a complex product.
  generators = static_library('generators', 'continuum/generator.cpp', 'nonresonant/generator.cpp', 'universal/generator.cpp',
    cpp_args: ['-DNDEBUG', meson.get_compiler('cpp').get_supported_arguments('-fcx-limited-range')],
    dependencies: [qqbar_dep, threads_dep], build_by_default: false)
  make_tables = executable('qqbar-make-tables', 'make_tables.cpp', link_with: generators,
    dependencies: threads_dep, build_by_default: false)
  run_target('tables', command: [make_tables, meson.project_source_root() / 'include/qqbar/detail/tables'])
endif
