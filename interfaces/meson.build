hidden = {'gnu_symbol_visibility': 'inlineshidden', 'dependencies': [qqbar_dep, threads_dep]}
on_demand = hidden + {'build_by_default': false}

# Linking takes from it only the objects that are used.
runtime = static_library('runtime',
  run_command(list_files, 'table/*.cpp files/*.cpp study/*.cpp events/*.cpp', check: true).stdout().split(), tabulate_sources,
  pic: true, kwargs: on_demand)

pkgconfig = import('pkgconfig')
if standalone
  pkgconfig.generate(name: 'qqbar', description: 'Heavy-quark pair production near threshold (header-only)',
    requires: eigen_dep.found() ? ['eigen3'] : [])
endif

has_libraries = wanted['libraries'].allowed()
if has_libraries
  dropin = shared_library('QQbar_threshold', 'dropin/library.cpp', link_with: runtime,
    soversion: 2, install: standalone, kwargs: hidden)
  dropin_dep = declare_dependency(link_with: dropin, include_directories: '../include', compile_args: '-DQQBAR_COMPILED')
  meson.override_dependency('QQbar_threshold', dropin_dep)

  c_library = shared_library('qqbar', run_command(list_files, 'c/*.cpp wolfram/*.cpp', check: true).stdout().split(), link_with: [runtime, dropin],
    soversion: 1, install: standalone, install_rpath: '$ORIGIN', kwargs: hidden)
  c_dep = declare_dependency(link_with: c_library, include_directories: 'c')
  meson.override_dependency('qqbar-c', c_dep)
endif

if standalone
  prefix = get_option('prefix')
  libdir = get_option('libdir')
  cmake_dir = libdir / 'cmake/qqbar'
  places = {
    'VERSION': meson.project_version(),
    'INCLUDE': prefix / get_option('includedir'),
    'LIB': prefix / libdir,
    'SUFFIX': host_machine.system() == 'darwin' ? 'dylib' : 'so',
  }
  foreach name : ['qqbarConfig.cmake', 'qqbarConfigVersion.cmake']
    configure_file(input: 'cmake' / name + '.in', output: name, configuration: places, install_dir: cmake_dir)
  endforeach
  if has_libraries
    install_headers('c/qqbar.h', 'c/qqbar.f90')
    # The run path lets a program start from any prefix, with no variable set.
    foreach name, library : {'QQbar_threshold': dropin, 'qqbar-c': c_library}
      pkgconfig.generate(name: name, description: 'The compiled interface ' + name + ' of qqbar',
        libraries: ['-L${libdir}', '-Wl,-rpath,${libdir}', '-l' + library.name()],
        extra_cflags: name == 'qqbar-c' ? [] : ['-DQQBAR_COMPILED'])
    endforeach
    wolfram_dir = get_option('datadir') / 'qqbar/wolfram'
    configure_file(input: 'wolfram/QQbarThreshold.wl.in', output: 'QQbarThreshold.wl', configuration: places, install_dir: wolfram_dir)
    install_data('wolfram/QQbarGridCalc.m', install_dir: wolfram_dir)
  endif
endif

hepmc_dep = meson.get_compiler('cpp').find_library('HepMC3', has_headers: 'HepMC3/WriterAscii.h', required: false)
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
    dependencies: [qqbar_dep, threads_dep, card_deps, hepmc_dep], pic: true, gnu_symbol_visibility: 'inlineshidden',
    build_by_default: false)
  commands_dep = declare_dependency(link_with: [commands, runtime], dependencies: [qqbar_dep, threads_dep, card_deps, hepmc_dep])
endif

cli11_dep = dependency('CLI11', required: wanted['cli'], include_type: 'system')
has_cli = has_commands and cli11_dep.found()
if has_cli
  cli = executable('qqbar', 'cli/main.cpp', dependencies: [commands_dep, cli11_dep], install: standalone)
endif

has_python = false
if has_commands and (wheel or wanted['python'].allowed())
  needed = wheel or wanted['python'].enabled()
  python = import('python').find_installation(required: needed, pure: false)
  # The interpreter's own pybind11 comes first: the system's may be too old for its NumPy.
  pybind11_dep = dependency('', required: false)
  if python.found()
    where = run_command(python, '-c', 'import pybind11; print(pybind11.get_include())', check: false)
    if where.returncode() == 0
      pybind11_dep = declare_dependency(compile_args: ['-isystem', where.stdout().strip()])
    else
      pybind11_dep = dependency('pybind11', version: '>= 2.10', required: needed, include_type: 'system')
    endif
  endif
  has_python = python.found() and pybind11_dep.found() and python.dependency(required: needed).found()
  if has_python
    subdir('python/qqbar')
  endif
endif
