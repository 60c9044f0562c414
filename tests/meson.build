catch_dep = dependency('catch2', version: ['>= 2.13', '< 3'], required: wanted['tests'], include_type: 'system')
if not catch_dep.found() or not has_libraries
  subdir_done()
endif

test_deps = [qqbar_dep, threads_dep, catch_dep]
catch_main = static_library('catch_main', 'support/main.cpp', dependencies: catch_dep,
  override_options: ['optimization=0'], build_by_default: false)
old_standard = static_library('old_standard', 'dropin/old_standard.cpp', include_directories: '../include',
  override_options: ['cpp_std=c++11'], build_by_default: false)

# The files of an area are compiled as one, which parses the headers once.
areas = {
  'core': {'files': ['allocation', 'consistency', 'continuum', 'errors', 'origin_green', 'polarisation', 'properties',
    'reference', 'version_2', 'warnings']},
  'terms': {'files': ['continuum', 'nonresonant', 'special_functions', 'terms']},
  'beams': {'files': ['beams', 'precise', 'prepared', 'sampling']},
  'fits': {'files': ['fits', 'likelihood', 'results']},
  'masses': {'files': ['bottom', 'conversions', 'levels', 'running', 'sum_rule', 'width']},
  'events': {'files': ['distributions', 'generator', 'green'], 'dependencies': [hepmc_dep]},
  'files': {'files': ['cards', 'output', 'properties', 'quantities', 'scans', 'spectra'],
    'dependencies': has_commands ? [commands_dep] : []},
  'tables': {'files': ['tables'], 'link': [generators]},
  'dropin': {'files': ['dropin', 'manual'], 'link': [old_standard], 'dependencies': [dropin_dep]},
}
foreach name, area : areas
  sources = []
  foreach file : area['files']
    sources += name / file + '.cpp'
  endforeach
  program = executable('test_' + name, sources,
    cpp_args: '-DQQBAR_TEST_DATA="@0@"'.format(meson.current_source_dir() / 'data'),
    dependencies: [test_deps, area.get('dependencies', [])], link_with: [catch_main, runtime, area.get('link', [])],
    override_options: ['unity=on', 'unity_size=20', 'optimization=1'], build_by_default: false)
  test(name, program, timeout: 900)
endforeach

# ThreadSanitizer cannot share a program with another sanitizer. Older ones fail if addresses are randomised widely.
thread_sanitizer = get_option('b_sanitize') == 'none' ? ['-fsanitize=thread'] : []
threads = executable('test_threads', 'dropin/threads.cpp', dependencies: [qqbar_dep, threads_dep],
  cpp_args: thread_sanitizer, link_args: thread_sanitizer, override_options: ['optimization=1'], build_by_default: false)
setarch = find_program('setarch', required: false)
if setarch.found() and run_command(setarch, '-R', 'true', check: false).returncode() == 0
  test('threads', setarch, args: ['-R', threads], timeout: 300)
else
  test('threads', threads, timeout: 300)
endif

subdir('release')
untrusted = executable('untrusted', 'dropin/untrusted.cpp', dependencies: dropin_dep, build_by_default: false)

# The command line, Python, C, Wolfram, the examples and the docs.
if has_cli and has_python
  example_programs = []
  foreach name, program : examples
    example_programs += program
  endforeach
  foreach name, selection : {'python': 'python', 'interfaces': 'not python'}
    test(name, python,
      args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', '-m', selection, meson.current_source_dir() / 'interfaces'],
      env: {'QQBAR_BUILD': meson.project_build_root(), 'PYTHONPATH': python_path, 'PYTHONDONTWRITEBYTECODE': '1'},
      depends: [cli, c_library, python_targets, example_programs, release_programs, untrusted], timeout: 900, priority: 1)
  endforeach
endif
