python_files = ['__init__.py', '_beams.py', '_data.py', '_events.py', '_figures.py', '_fit_inputs.py', '_fit_results.py',
  '_fits.py', '_green.py', '_masses.py', '_models.py', '_options.py', '_studies.py', '_sum_rule.py', '_types.py', '_core.pyi',
  '_core_events.pyi', '_core_fits.pyi', '_core_masses.pyi', '_core_studies.pyi', 'py.typed']

python_targets = [python.extension_module('_core',
  '../core.cpp', '../events.cpp', '../fits.cpp', '../guard.cpp', '../masses.cpp', '../models.cpp', '../studies.cpp',
  dependencies: [commands_dep, pybind11_dep, python.dependency().as_system()],
  link_args: cpp.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  override_options: ['unity=on', 'unity_size=4'], subdir: 'qqbar', install: wheel, build_by_default: wheel)]

if wheel
  python.install_sources(python_files, subdir: 'qqbar')
else
  # The tests import the package from the build tree.
  foreach name : python_files
    python_targets += import('fs').copyfile(name)
  endforeach
endif
python_path = meson.current_build_dir() / '..'
alias_target('python-package', python_targets)
