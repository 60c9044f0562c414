# How pkg-config, CMake and Wolfram find an installation. Each finds it from its own file, so the prefix can be moved.
fs = import('fs')
pkgconfig = import('pkgconfig')
libdir = get_option('libdir')
cmake_dir = libdir / 'cmake/qqbar'
wolfram_dir = get_option('datadir') / 'qqbar/wolfram'

places = {
  'VERSION': meson.project_version(),
  'PREFIX': get_option('prefix'),
  'INCLUDE': get_option('includedir'),
  'LIB': libdir,
  'SUFFIX': host_machine.system() == 'darwin' ? 'dylib' : 'so',
}
foreach key, folder : {'PREFIX_FROM_CMAKE': cmake_dir, 'PREFIX_FROM_WOLFRAM': wolfram_dir}
  up = []
  foreach _ : folder.split('/')
    up += '..'
  endforeach
  places += {key: fs.is_absolute(folder) ? get_option('prefix') : '/'.join(up)}
endforeach

foreach name : ['qqbarConfig.cmake', 'qqbarConfigVersion.cmake']
  configure_file(input: name + '.in', output: name, configuration: places, install_dir: cmake_dir)
endforeach

pkgconfig.generate(name: 'qqbar', description: 'Heavy-quark pair production near threshold (header-only)',
  requires: eigen_dep.found() ? ['eigen3'] : [])

if has_libraries
  install_headers('../c/qqbar.h', '../c/qqbar.f90', '../c/qqbar_events.h', '../c/qqbar_events.f90')
  # The run path lets a program start from any prefix, with no variable set.
  search = ['-L${libdir}', '-Wl,-rpath,${libdir}']
  pkgconfig.generate(name: 'qqbar-c', description: 'The C and Fortran interface of qqbar', libraries: search + '-lqqbar')
  pkgconfig.generate(name: 'QQbar_threshold', description: 'The compiled drop-in layer of qqbar',
    libraries: search + '-lQQbar_threshold', extra_cflags: '-DQQBAR_COMPILED')
  pkgconfig.generate(name: 'qqbar-compiled', description: 'qqbar with its models compiled beforehand',
    libraries: search + ['-lqqbar', '-lQQbar_threshold'], extra_cflags: '-DQQBAR_COMPILED', requires: 'eigen3')

  configure_file(input: '../wolfram/QQbarThreshold.wl.in', output: 'QQbarThreshold.wl', configuration: places, install_dir: wolfram_dir)
  install_data('../wolfram/QQbarGridCalc.m', install_dir: wolfram_dir)
endif
