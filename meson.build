project('qqbar', 'cpp',
  version: '1.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  default_options: ['cpp_std=c++17', 'optimization=2', 'debug=false', 'warning_level=3', 'libdir=lib',
    'pkgconfig.relocatable=true'],
)

wheel = get_option('wheel')
standalone = not meson.is_subproject() and not wheel

# The core needs the standard library alone; fit.hpp, sampling.hpp and uncertainty.hpp need Eigen and Boost's headers.
threads_dep = dependency('threads')
eigen_dep = dependency('eigen3', version: '>= 3.4', required: wheel, include_type: 'system')
boost_dep = dependency('boost', version: '>= 1.74', required: wheel, include_type: 'system')
complete = eigen_dep.found() and boost_dep.found()
qqbar_dep = declare_dependency(include_directories: 'include', dependencies: [eigen_dep, boost_dep])
meson.override_dependency('qqbar', qqbar_dep)

# A subproject builds only what its parent asks for.
wanted = {}
foreach name : ['tests', 'bench', 'libraries', 'cli', 'python']
  feature = get_option(name).disable_auto_if(not standalone)
  wanted += {name: feature.require(complete, error_message: 'it needs Eigen and Boost')}
endforeach

subdir('grids')
subdir('interfaces')
if standalone
  install_subdir('include', install_dir: get_option('includedir'), strip_directory: true)
  subdir('examples')
  subdir('bench')
  subdir('tests')
  subdir('docs')
endif
