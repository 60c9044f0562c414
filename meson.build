project('qqbar', 'cpp', 'c',
  version: '1.0.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['cpp_std=c++17', 'c_std=c99', 'optimization=2', 'debug=false', 'warning_level=3', 'libdir=lib'],
)

threads_dep = dependency('threads')
eigen_dep = dependency('eigen3', version: '>= 3.4', required: false, include_type: 'system', disabler: true)
boost_dep = dependency('boost', version: '>= 1.74', required: false, include_type: 'system', disabler: true)
includes = include_directories('include')

# The core needs the standard library alone; fit.hpp, sampling.hpp and uncertainty.hpp need Eigen and Boost's headers.
optional_deps = []
foreach optional : [eigen_dep, boost_dep]
  if not is_disabler(optional)
    optional_deps += optional
  endif
endforeach
qqbar_dep = declare_dependency(include_directories: includes, dependencies: optional_deps)
meson.override_dependency('qqbar', qqbar_dep)

# As a subproject it is the headers alone, unless the parent asks for more.
function_of_parent = meson.is_subproject()
