pythia = get_option('pythia')
if pythia != ''
  # conda-forge's Pythia needs the newer libstdc++ beside it, which the run path supplies.
  executable('pythia', 'pythia.cpp', build_rpath: pythia / 'lib', link_args: '-Wl,--allow-shlib-undefined',
    cpp_args: ['-isystem', pythia / 'include', '-DPYTHIA_DATA="@0@"'.format(pythia / 'share/Pythia8/xmldoc')],
    dependencies: [qqbar_dep, threads_dep, meson.get_compiler('cpp').find_library('pythia8', dirs: pythia / 'lib')])
endif
