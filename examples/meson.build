# Each is built on demand, and the tests run it. Without optimisation they compile far sooner, and are still quick.
header_only = {'dependencies': qqbar_dep, 'override_options': ['optimization=0'], 'build_by_default': false}
examples = {}
foreach name : complete ? ['scan', 'upsilon', 'forecast'] : ['scan', 'upsilon']
  examples += {name: executable(name, name + '.cpp', kwargs: header_only)}
endforeach

has_c = has_libraries and add_languages('c', required: false, native: false)
if has_libraries
  examples += {'radiation': executable('radiation', 'dropin/radiation.cpp', dependencies: dropin_dep,
    override_options: ['cpp_std=c++11'], build_by_default: false)}
  install_data('dropin/radiation.cpp', 'dropin/integral.hpp', install_dir: get_option('includedir') / 'QQbar_threshold/examples')
endif
if has_c
  examples += {'scan_c': executable('scan_c', 'scan.c', dependencies: c_dep, build_by_default: false)}
  examples += {'collider': executable('collider', 'collider.c', dependencies: c_dep, build_by_default: false)}
endif
# The sanitizers of another compiler cannot be linked with gfortran.
has_fortran = has_libraries and get_option('b_sanitize') == 'none' and add_languages('fortran', required: false, native: false)
if has_fortran
  examples += {'generator': executable('generator', '../interfaces/c/qqbar.f90', 'generator.f90', dependencies: c_dep,
    link_language: 'fortran', build_by_default: false)}
endif

subdir('events')
