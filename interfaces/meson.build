cpp = meson.get_compiler('cpp')
core_deps = [qqbar_dep, threads_dep]
# Linking takes from a static library only the objects that are used.
internal = {'gnu_symbol_visibility': 'inlineshidden', 'pic': true, 'build_by_default': false}

# The models over doubles. Both shared libraries export them, for programs that define QQBAR_COMPILED.
models = static_library('models', 'table/values.cpp', dependencies: core_deps, pic: true, build_by_default: false,
  cpp_args: cpp.get_supported_arguments('-fvisibility-inlines-hidden', '-fno-semantic-interposition'))

# The files of a part are compiled as one. That parses the headers once, and more than halves the time of a build.
as_one = {'override_options': ['unity=on', 'unity_size=30']} + internal
readers = static_library('readers', 'files/arguments.cpp', 'files/card.cpp', 'files/cells.cpp', 'files/changes_file.cpp',
  'files/circe2.cpp', 'files/columns.cpp', 'files/header.cpp', 'files/moment_files.cpp', 'files/quantity.cpp',
  'files/result_card.cpp', 'files/scan_details.cpp', 'files/scan_errors.cpp', 'files/scan_file.cpp', 'files/spectrum_file.cpp',
  'files/table.cpp', 'files/tabulate.cpp', 'files/words.cpp', 'files/yoda.cpp',
  dependencies: core_deps, kwargs: as_one)
dispatch = static_library('dispatch', 'table/beam_choices.cpp', 'table/masses.cpp', 'table/model.cpp', 'table/settings.cpp',
  'study/analysis.cpp', 'study/design.cpp', 'events/green.cpp', 'events/origin.cpp', 'events/sample.cpp',
  dependencies: core_deps, kwargs: as_one)
runtime = static_library('runtime', 'table/fitter.cpp', 'table/gradients.cpp',
  link_whole: [models, readers, dispatch], dependencies: core_deps, kwargs: internal)

has_libraries = wanted['libraries'].allowed()
if has_libraries
  exported = {
    'gnu_symbol_visibility': 'inlineshidden', 'dependencies': core_deps, 'install': standalone,
    'link_whole': models, 'link_args': cpp.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  }
  # docs/install.md, "Versions", says when a soversion must rise.
  dropin = shared_library('QQbar_threshold', 'dropin/library.cpp', soversion: 2, kwargs: exported)
  c_library = shared_library('qqbar', 'c/qqbar.cpp', 'c/events.cpp', 'wolfram/call.cpp',
    link_with: [runtime, dropin], soversion: 1, install_rpath: '$ORIGIN', kwargs: exported)

  dropin_dep = declare_dependency(link_with: dropin, include_directories: '../include', compile_args: '-DQQBAR_COMPILED')
  c_dep = declare_dependency(link_with: c_library, include_directories: 'c')
  compiled_dep = declare_dependency(link_with: c_library, dependencies: [qqbar_dep, dropin_dep])
  meson.override_dependency('QQbar_threshold', dropin_dep)
  meson.override_dependency('qqbar-c', c_dep)
  meson.override_dependency('qqbar-compiled', compiled_dep)
endif

if standalone
  subdir('packages')
endif

hepmc_dep = cpp.find_library('HepMC3', has_headers: 'HepMC3/WriterAscii.h', required: wheel ? false : get_option('hepmc'))
if hepmc_dep.found() and not wheel
  hepmc_dep = declare_dependency(dependencies: hepmc_dep, compile_args: '-DQQBAR_WITH_HEPMC3')
else
  hepmc_dep = []
endif

# The commands without their main program: Python reads cards and runs studies through them too.
card_deps = []
has_commands = wheel or wanted['cli'].allowed() or wanted['python'].allowed()
foreach name : ['tomlplusplus', 'nlohmann_json']
  card_deps += dependency(name, required: wheel or wanted['cli'].enabled() or wanted['python'].enabled(), include_type: 'system')
  has_commands = has_commands and card_deps[-1].found()
endforeach
if has_commands
  command_sources = {
    'general': ['cli/card.cpp', 'cli/collider.cpp', 'cli/commands.cpp', 'cli/data.cpp', 'cli/grid.cpp', 'cli/plot.cpp',
      'cli/report.cpp', 'cli/scan.cpp', 'cli/scan_columns.cpp', 'cli/sweep.cpp', 'cli/plot/bars.cpp', 'cli/plot/canvas.cpp',
      'cli/plot/text.cpp'],
    'masses_and_events': ['cli/masses/conversions.cpp', 'cli/masses/levels.cpp', 'cli/masses/sum_rule.cpp',
      'cli/masses/sum_rule_plot.cpp', 'cli/events/commands.cpp', 'cli/events/events.cpp', 'cli/events/green.cpp',
      'cli/events/hepmc.cpp', 'cli/events/les_houches.cpp', 'cli/events/origin.cpp'],
    'study': ['cli/study/commands.cpp', 'cli/study/described_study.cpp', 'cli/study/figures.cpp', 'cli/study/latex.cpp',
      'cli/study/likelihood.cpp', 'cli/study/options.cpp', 'cli/study/ranges.cpp', 'cli/study/report_folder.cpp',
      'cli/study/rows.cpp', 'cli/study/symbols.cpp', 'cli/study/tables.cpp', 'cli/study/variations.cpp'],
  }
  command_parts = []
  foreach name, sources : command_sources
    command_parts += static_library(name, sources, dependencies: [core_deps, card_deps, hepmc_dep], kwargs: as_one)
  endforeach
  commands = static_library('commands', link_whole: command_parts, kwargs: internal)
  commands_dep = declare_dependency(link_with: [commands, runtime], dependencies: [core_deps, card_deps, hepmc_dep])
endif

cli11_dep = dependency('CLI11', required: wanted['cli'], include_type: 'system')
has_cli = has_commands and cli11_dep.found()
if has_cli
  cli = executable('qqbar', 'cli/main.cpp', dependencies: [commands_dep, cli11_dep], install: standalone)
endif

has_python = false
if has_commands and (wheel or wanted['python'].allowed())
  needed = wheel or wanted['python'].enabled()
  python = import('python').find_installation(get_option('interpreter'), required: needed, pure: false)
  # The interpreter's own pybind11 comes first: the system's may be too old for its NumPy.
  pybind11_dep = dependency('', required: false)
  if python.found()
    where = run_command(python, '-c', 'import pybind11; print(pybind11.get_include())', check: false)
    if where.returncode() == 0
      folder = where.stdout().strip()
      # Naming the compiler's own folder would break its #include_next.
      pybind11_dep = declare_dependency(compile_args: folder == '/usr/include' ? [] : ['-isystem', folder])
    else
      pybind11_dep = dependency('pybind11', version: '>= 2.10', required: needed, include_type: 'system')
    endif
  endif
  has_python = python.found() and pybind11_dep.found() and python.dependency(required: needed).found()
  if has_python
    subdir('python/qqbar')
  endif
endif
