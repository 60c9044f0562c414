cpp = meson.get_compiler('cpp')
core_deps = [qqbar_dep, threads_dep]
# Linking takes from a static library only the objects that are used.
internal = {'gnu_symbol_visibility': 'inlineshidden', 'pic': true, 'build_by_default': false}

# The models over doubles. Both shared libraries export them, for programs that define QQBAR_COMPILED.
models = static_library('models', 'table/values.cpp', dependencies: core_deps, pic: true, build_by_default: false,
  cpp_args: cpp.get_supported_arguments('-fvisibility-inlines-hidden', '-fno-semantic-interposition'))

runtime = static_library('runtime',
  run_command(['sh', '-c', 'cd "$MESON_SOURCE_ROOT/$MESON_SUBDIR" && ls table/*.cpp files/*.cpp study/*.cpp events/*.cpp 2>/dev/null | grep -vx table/values.cpp'], check: true).stdout().split(),
  link_whole: models, dependencies: core_deps, kwargs: internal)

has_libraries = wanted['libraries'].allowed()
if has_libraries
  exported = {
    'gnu_symbol_visibility': 'inlineshidden', 'dependencies': core_deps, 'install': standalone,
    'link_whole': models, 'link_args': cpp.get_supported_link_arguments('-Wl,-Bsymbolic-functions'),
  }
  # docs/install.md, "Versions", says when a soversion must rise.
  dropin = shared_library('QQbar_threshold', 'dropin/library.cpp', soversion: 2, kwargs: exported)
  c_library = shared_library('qqbar', run_command(list_files, 'c/*.cpp wolfram/*.cpp', check: true).stdout().split(),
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
  commands = static_library('commands',
    run_command(['sh', '-c', 'cd "$MESON_SOURCE_ROOT/$MESON_SUBDIR" && ls cli/*.cpp cli/*/*.cpp | grep -vx cli/main.cpp'], check: true).stdout().split(),
    dependencies: [core_deps, card_deps, hepmc_dep], kwargs: internal)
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
