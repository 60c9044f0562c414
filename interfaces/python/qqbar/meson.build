python_files = ['__init__.py', '_beams.py', '_core.pyi', '_data.py', '_fits.py', '_models.py', '_options.py', '_types.py', 'py.typed']

python_targets = [python.extension_module('_core', '../core.cpp', link_with: runtime,
  dependencies: [qqbar_dep, threads_dep, pybind11_dep, python.dependency().as_system()],
  subdir: 'qqbar', install: wheel, build_by_default: wheel)]

if wheel
  python.install_sources(python_files, subdir: 'qqbar')
else
  # The tests import the package from the build tree.
  foreach name : python_files
    python_targets += import('fs').copyfile(name)
  endforeach
endif
python_path = meson.current_build_dir() / '..'
