"""Other people's machines: their macros, their NumPy, their build systems, and an installation that was moved."""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest
from conftest import BUILD, ROOT

VERSION = json.loads((BUILD / "meson-info/intro-projectinfo.json").read_text())["version"]


def run(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, check=False, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def test_the_version_is_the_same_everywhere(cli):
    assert VERSION in cli.text("--version")
    assert f"\nversion: {VERSION}\n" in (ROOT / "CITATION.cff").read_text()


@pytest.mark.python
def test_the_module_refuses_a_numpy_that_its_pybind11_cannot_serve():
    """Debian 12 has pybind11 2.10, which must refuse NumPy 2. A later one gives the same numbers in arrays."""
    program = """
import numpy
numpy.__version__ = "2.0.0"
try:
    import qqbar
except ImportError as error:
    print(error)
else:
    print(*qqbar.Top().cross_section([340.0, 342.0, 344.0]).round(6))
"""
    module = next((BUILD / "interfaces/python/qqbar").glob(f"_core.{sys.implementation.cache_tag}*.so")).read_bytes()
    knows_numpy_2 = b"numpy._core" in module  # its new name, which came with pybind11 2.12
    expected = "0.130459 0.372467 0.990845" if knows_numpy_2 else "cannot serve NumPy 2.0.0"
    assert expected in run(sys.executable, "-c", program)


def test_the_drop_in_layer_gives_its_numbers_and_one_line_of_warning():
    done = subprocess.run([BUILD / "tests/untrusted"], capture_output=True, text=True, check=True)
    assert [float(number) < 0 for number in done.stdout.split()] == [False, True, True]
    assert re.fullmatch(r"qqbar: warning: sqrt_s = 34 GeV lies outside the valid range.*\n", done.stderr)


def test_no_header_uses_a_name_that_is_a_macro_on_windows_or_in_complex_h():
    for header in (ROOT / "include").rglob("*.hpp"):
        code = re.sub(r'"(?:\\.|[^"\\\n])*"|//.*', "", header.read_text())
        assert not re.findall(r"\b(?:near|far|I)\b", code), header


def test_the_headers_compile_after_those_macros():
    macros = "#include <complex.h>\n#define near\n#define far\n"
    headers = "#include <QQbar_threshold.hpp>\n#include <qqbar/beams.hpp>\n#include <qqbar/qqbar.hpp>\n"
    run(
        "c++",
        "-std=gnu++17",
        "-DQQBAR_COMPILED",
        "-fsyntax-only",
        f"-I{ROOT}/include",
        "-xc++",
        "-",
        input=macros + headers,
    )


@pytest.fixture(scope="module")
def moved(tmp_path_factory):
    """The prefix of an installation that was never at the place for which it was configured."""
    folder = tmp_path_factory.mktemp("installation")
    run("meson", "install", "-C", BUILD, "--no-rebuild", "--destdir", folder / "first")
    return next((folder / "first").rglob("bin/qqbar")).parents[1].rename(folder / "moved")


def test_pkg_config_finds_a_moved_installation(moved, tmp_path):
    search = os.environ | {"PKG_CONFIG_PATH": str(next(moved.rglob("pkgconfig")))}
    flags = shlex.split(run("pkg-config", "--cflags", "--libs", "qqbar-c", env=search))
    run("cc", ROOT / "examples/scan.c", *flags, "-o", tmp_path / "scan")
    assert run(tmp_path / "scan", env={}) == "0.990845 pb\n"
    assert "0.9908" in run(moved / "bin/qqbar", "scan", "--sqrt-s", "344", env={})
    assert "-DQQBAR_COMPILED" in run("pkg-config", "--cflags", "qqbar-compiled", env=search)


def test_the_wolfram_package_finds_the_library_of_a_moved_installation(moved):
    package = next(moved.rglob("QQbarThreshold.wl"))
    up = re.search(r'\$InputFileName\]\], "(.*?)"', package.read_text()).group(1)
    library = re.search(r'below\[prefix, "(.*?)"', package.read_text()).group(1)
    assert (package.parent / up / library).is_file()


def cmake_project(folder, prefix, languages, lines):
    if not shutil.which("cmake"):
        pytest.skip("there is no CMake")
    head = f"cmake_minimum_required(VERSION 3.19)\nproject(user {languages})\n"
    (folder / "CMakeLists.txt").write_text(head + "\n".join(lines))
    return run("cmake", "-S", folder, "-B", folder / "build", f"-DCMAKE_PREFIX_PATH={prefix}")


def test_cmake_builds_with_the_compiled_models_of_a_moved_installation(moved, tmp_path):
    lines = ["set(Boost_LIBRARIES mine)", "find_package(qqbar 1.0 REQUIRED COMPONENTS compiled)"]
    lines += ['message(STATUS "kept ${Boost_LIBRARIES}")', f'add_executable(scan "{ROOT}/examples/scan.cpp")']
    assert "kept mine\n" in cmake_project(
        tmp_path, moved, "CXX", [*lines, "target_link_libraries(scan qqbar::compiled)"]
    )
    run("cmake", "--build", tmp_path / "build")
    assert "344 GeV  0.990845 pb" in run(tmp_path / "build/scan", env={})


def test_cmake_refuses_unknown_components_and_other_versions(moved, tmp_path):
    requests = {"1.0": 1, "9.0": 0, "0.1...0.9": 0, "1.0...9": 1, f"1.0...{VERSION}": 1, f"1.0...<{VERSION}": 0}
    requests |= {"COMPONENTS c QQbar_threshold": 1, "COMPONENTS rust": 0, "OPTIONAL_COMPONENTS rust": 1}
    lines = [f'find_package(qqbar {request} QUIET)\nmessage(STATUS "found ${{qqbar_FOUND}}")' for request in requests]
    found = re.findall(r"-- found (\w*)", cmake_project(tmp_path, moved, "C", lines))
    assert dict(zip(requests, (int(word in ("1", "TRUE")) for word in found), strict=True)) == requests
