# compiled_dep takes the models from the library, which only saves time: the headers alone would do.
events_dep = has_libraries ? compiled_dep : qqbar_dep
examples += {'green': executable('green', 'green.cpp', dependencies: events_dep, build_by_default: false)}
if complete
  examples += {'events': executable('events', 'events.cpp', dependencies: events_dep, build_by_default: false)}
endif
if has_fortran
  examples += {'events_fortran': executable('events_fortran', '../../interfaces/c/qqbar.f90',
    '../../interfaces/c/qqbar_events.f90', 'events.f90', dependencies: c_dep, link_language: 'fortran', build_by_default: false)}
endif
hepmc_library = meson.get_compiler('cpp').find_library('HepMC3', has_headers: 'HepMC3/ReaderAscii.h', required: get_option('hepmc'))
if hepmc_library.found()
  examples += {'read_hepmc': executable('read_hepmc', 'read_hepmc.cpp', dependencies: hepmc_library, build_by_default: false)}
endif

pythia = get_option('pythia')
foreach name : pythia == '' ? [] : ['pythia', 'toponium']
  # conda-forge's Pythia needs the newer libstdc++ beside it, which the run path supplies.
  examples += {name: executable(name, name + '.cpp', build_rpath: pythia / 'lib', link_args: '-Wl,--allow-shlib-undefined',
    cpp_args: ['-isystem', pythia / 'include', '-DPYTHIA_DATA="@0@"'.format(pythia / 'share/Pythia8/xmldoc')],
    dependencies: [events_dep, threads_dep, meson.get_compiler('cpp').find_library('pythia8', dirs: pythia / 'lib')])}
endforeach
