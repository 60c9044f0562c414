python_files = run_command(list_files, '*.py *.pyi py.typed', check: true).stdout().split()

python_targets = [python.extension_module('_core', run_command(list_files, '../*.cpp', check: true).stdout().split(),
  dependencies: [commands_dep, pybind11_dep, python.dependency().as_system()],
  link_args: cpp.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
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
alias_target('python-package', python_targets)
