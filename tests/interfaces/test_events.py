"""Events and Green functions through the command line, Python and C, and their files through other programs."""

import ctypes
import os
import pickle
import re
import signal
import subprocess
import sys
import time
from xml.etree import ElementTree

import numpy as np
import pytest
from conftest import BUILD, ROOT

import qqbar

BEAM_FLAGS = "--sqrt-s 344 --isr --spread-per-beam 0.186%"
BEAMS = qqbar.Beams(isr=True, spread_per_beam=0.00186)


def event_texts(text):
    return re.findall(r"<event>\n(.*?)</event>", text, re.S)


def example(name, *arguments):
    program = BUILD / "examples/events" / name
    if not program.exists():
        pytest.skip(f"this build lacks what {name} needs")
    return subprocess.run([program, *arguments], capture_output=True, text=True, check=True).stdout


def test_a_les_houches_file_holds_the_events_of_python_and_its_settings(cli):
    root = ElementTree.fromstring(cli.text("events", BEAM_FLAGS, "--events 600 --seed 5 --mass 171.6 --w-plus muon"))
    generator = qqbar.EventGenerator(qqbar.Top(mass=171.6), 344, BEAMS, w_plus="muon")
    drawn = generator.draw(600, seed=5)
    settings = dict(line.split(" = ") for line in root.find("header/qqbar").text.strip().splitlines())
    wanted = {"mass": "171.6", "seed": "5", "isr": "true", "w_plus": "muon", "rescattering": "true", "order": "n3lo"}
    assert wanted.items() <= settings.items()
    beams, process = (line.split() for line in root.find("init").text.strip().splitlines())
    assert beams[:4] == ["11", "-11", "172", "172"] and beams[8] == "3"
    assert float(process[0]) == generator.cross_section
    assert generator.cross_section == pytest.approx(0.1084 * qqbar.Top(mass=171.6).cross_section(344, BEAMS))
    assert len(root.findall("event")) == len(drawn) == 600
    for i, element in enumerate(root.iter("event")):
        first, *lines = element.text.strip().splitlines()
        rows, present = np.array([line.split() for line in lines], float), drawn.status[i] != 0
        assert int(first.split()[0]) == len(rows)
        integers = np.column_stack([drawn.id[i], drawn.status[i], drawn.mothers[i], drawn.colours[i]])
        assert np.array_equal(rows[:, :6], integers[present])
        assert np.array_equal(rows[:, [9, 6, 7, 8]], drawn.momentum[i, present])
        assert np.array_equal(rows[:, 10], drawn.mass[i, present])
        assert np.abs(rows[rows[:, 1] == 1, 6:10].sum(0) - rows[:2, 6:10].sum(0)).max() < 1e-9


def test_a_seed_gives_the_same_file_on_any_threads_and_jobs_can_split_it(cli):
    whole = cli.text("events", BEAM_FLAGS, "--events 2100 --threads 1")
    assert cli.text("events", BEAM_FLAGS, "--events 2100 --threads 5") == whole
    assert event_texts(cli.text("events", BEAM_FLAGS, "--events 900 --skip 750")) == event_texts(whole)[750:1650]
    assert not set(event_texts(cli.text("events", BEAM_FLAGS, "--events 100 --seed 2"))) & set(event_texts(whole))


def test_hepmc3_reads_our_file(cli):
    if not (BUILD / "examples/events/read_hepmc").exists():
        assert "lacks the HepMC3 library" in cli.error("events --sqrt-s 344 -o top.hepmc")
    else:
        cli.text("events", BEAM_FLAGS, "--events 1200 --seed 3 --threads 3 -o top.hepmc")
    count, sqrt_s, rate, energy, imbalance = re.findall(r"\d\S*", example("read_hepmc", cli.folder / "top.hepmc"))
    generator = qqbar.EventGenerator(qqbar.Top(), 344, BEAMS)
    assert (count, sqrt_s) == ("1200", "344") and float(imbalance) < 1e-9
    assert float(rate) == pytest.approx(generator.cross_section, rel=1e-7)
    assert float(energy) == pytest.approx(generator.draw(1200, 3).momentum_of("top")[:, 0].mean(), rel=1e-9)


def test_pythia_hadronises_our_events_and_keeps_their_energy_and_rate(cli):
    cli.text("events", BEAM_FLAGS, "--events 400 -o top.lhe")
    for arguments in ([], [cli.folder / "top.lhe"]):
        output = example("pythia", *arguments)  # it fails on an imbalance or a lost rate
        assert float(re.search(r"on average (\S+) GeV", output)[1]) == pytest.approx(344, abs=0.4)
        assert f"{qqbar.Top().cross_section(344, BEAMS):.5f} pb in qqbar" in output


def test_the_toponium_weights_raise_pythias_rate_most_at_the_ground_state():
    rows = np.array([line.split()[-2:] for line in example("toponium").splitlines()[-8:]], float)
    assert np.argmax(rows[:, 1] / rows[:, 0]) in (2, 3) and rows[:, 1].sum() > 1.2 * rows[:, 0].sum()


def test_the_script_of_the_figure_runs(tmp_path):
    command = [sys.executable, ROOT / "examples/events/distributions.py", tmp_path / "figure.svg", "500"]
    environment = os.environ | {"MPLBACKEND": "agg", "MPLCONFIGDIR": str(tmp_path)}
    assert "qqbar:" not in subprocess.run(command, capture_output=True, text=True, check=True, env=environment).stderr
    assert "√s = 344 GeV" in (tmp_path / "figure.svg").read_text()


@pytest.mark.parametrize("command", ["events --events 1 --sqrt-s 344", "green", "green --origin"])
def test_a_doubtful_mass_brings_its_warning(cli, command):
    assert "MSbar scale 500 GeV" in cli.run(command, "--scheme msbar_shift --mass 150 --scheme-scale 500").stderr


def test_weighted_events_say_so(cli):
    root = ElementTree.fromstring(cli.text("events --sqrt-s 344 --events 50 --asymmetry-weight"))
    assert root.find("init").text.split()[8] == "-4"
    assert len({event.text.split()[2] for event in root.iter("event")}) == 50


def test_a_file_name_stays_text_in_the_header(cli):
    name = "<event>&\n-->\ufffe.txt"
    (cli.folder / name).write_text("0.98 0.99 1\n0.99 1 3\n")
    text = cli.text("events --sqrt-s 350 --events 3 --spectrum", [name])
    assert len(event_texts(text)) == 3
    assert "spectrum = <event>&?-->?.txt\n" in ElementTree.fromstring(text).find("header/qqbar").text


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--sqrt-s 390", "hold only near threshold"),
        ("--sqrt-s 400 --continuum", "hold only near threshold"),
        ("--sqrt-s 344 --width 0.05", "at least 0.1 GeV"),
        ("--sqrt-s 10 --quark bottom", "top for events"),
        ("--sqrt-s 344 --events 0", "--events = 0"),
        ("--sqrt-s 344 --w-plus quarks", "must be one of all, leptons"),
        ("--sqrt-s 344 --mass 171,172", "must have one"),
        ("--sqrt-s 344 --format json", "lhe or hepmc"),
        ("", "--sqrt-s"),
    ],
)
def test_a_refusal_leaves_an_old_file_alone(cli, flags, message):
    (cli.folder / "top.lhe").write_text("old")
    assert message in cli.error("events -o top.lhe", flags)
    assert [path.read_text() for path in cli.folder.iterdir()] == ["old"]


def test_an_interrupted_run_leaves_no_file(cli):
    command = [BUILD / "interfaces/qqbar", "events", "--sqrt-s", "344", "--events", "1e9", "-o", "top.lhe"]
    with subprocess.Popen(command, cwd=cli.folder, stderr=subprocess.DEVNULL) as job:
        while job.poll() is None and not any(path.stat().st_size for path in cli.folder.iterdir()):
            time.sleep(0.01)
        job.terminate()
    assert job.returncode == -signal.SIGTERM and not list(cli.folder.iterdir())


def test_the_green_command_agrees_with_python_and_draws(cli):
    table = cli.table("green --energy -5:5:2.5 --momentum 0:100:25 --colour octet --wave p --plot g.svg")
    green = qqbar.GreenFunction(qqbar.Top(), "octet")
    energy, p = np.array(table["energy_GeV"]), np.array(table["momentum_GeV"])
    assert len(energy) == 25
    assert table["vertex_re"] + 1j * np.array(table["vertex_im"]) == pytest.approx(green.vertex(energy, p, "p"))
    assert table["green_im_per_GeV"] == pytest.approx(green.green(energy, p, "p").imag)
    assert "E = -2.5 GeV" in "".join(ElementTree.parse(cli.folder / "g.svg").getroot().itertext())
    assert "between -100 and 500 GeV" in cli.error("green --energy 600")
    assert "top for Green functions" in cli.error("green --quark bottom")
    assert "non-relativistic" in cli.run("green --energy 100").stderr


def test_the_distribution_column_integrates_to_the_value_at_the_origin(cli):
    distribution = np.array(cli.table("green --energy -2.5 --momentum 0:1000:0.5")["distribution_GeV"])
    tail = 1000 * distribution[-1]
    origin = qqbar.GreenFunction(qqbar.Top()).imaginary_part_at_origin(-2.5)
    assert 0.5 * distribution.sum() + tail == pytest.approx(origin, rel=3e-4)


def test_the_green_function_at_the_origin_comes_by_order_and_insertion(cli):
    terms = qqbar.origin_green(qqbar.Top(), [-2, 15])
    assert sum(terms[name] for name in terms if name not in ("total", "p_wave")) == pytest.approx(terms["total"])
    exact = qqbar.GreenFunction(qqbar.Top()).imaginary_part_at_origin(15)
    assert (terms["coulomb"] + terms["qed"])[1].sum().imag == pytest.approx(exact, rel=1e-3)
    table = cli.table("green --origin --energy -2,15 --insertion all --plot origin.svg")
    assert table["insertion"] == 2 * list(terms)
    assert table["n3lo_im"][:11] == pytest.approx([values[0, 3].imag for values in terms.values()])
    assert table["sum_re"][11] == pytest.approx(terms["total"][1].sum().real)
    assert "without --origin" in cli.error("green --origin --momentum 5")
    assert "must be one of total" in cli.error("green --origin --insertion yukawa")


def test_python_broadcasts_pickles_and_refuses():
    top = qqbar.Top(order="nlo")
    green = qqbar.GreenFunction(top)
    grid = green.vertex(np.array([3, -2, 3])[:, None], [10, 20])
    assert grid.shape == (3, 2) and grid[1, 1] == pickle.loads(pickle.dumps(green)).vertex(-2, 20)
    table = pickle.loads(pickle.dumps(qqbar.GreenTable(green, (-5, 5))))
    assert table.vertex(-2, 20) == pytest.approx(grid[1, 1], rel=1e-3)
    masses = 2 * top.pole_mass + np.array([-2, 100])
    assert table.weight(masses, 20, outside=1) == pytest.approx([abs(grid[1, 1]) ** 2, 1], rel=1e-3)
    with pytest.raises(qqbar.EnergyError, match="pair_mass"):
        table.weight(masses, 20)
    with pytest.raises(ValueError, match="must broadcast"):
        green.vertex([1, 2, 3], [1, 2])
    with pytest.warns(qqbar.TrustWarning, match="non-relativistic"):
        green.vertex(200, 10)

    generator = qqbar.EventGenerator(top, 344, rescattering=False)
    assert np.array_equal(pickle.loads(pickle.dumps(generator)).draw(5, 1, 2).mass, generator.draw(7, 1).mass[2:])
    assert len(generator.draw(0, 1)) == generator.bound_violations == 0
    with pytest.raises(ValueError, match="did you mean w_plus"):
        qqbar.EventGenerator(top, 344, wplus="muon")
    with pytest.raises(TypeError, match="w_plus = .*must be one name"):
        qqbar.EventGenerator(top, 344, w_plus=["muon", "tau"])
    assert eval(repr(generator), vars(qqbar)).options == generator.options
    assert eval(repr(table), vars(qqbar)).vertex(-2, 20) == table.vertex(-2, 20)
    with pytest.raises(ValueError, match="seed = -1"):
        generator.draw(1, -1)
    with pytest.raises(ValueError, match="top for events"):
        qqbar.EventGenerator(qqbar.Bottom(), 10)


def test_c_gives_the_same_events_and_vertices():
    c = ctypes.CDLL(str(BUILD / "interfaces/libqqbar.so.1"))
    settings, model, generator, green = (ctypes.c_void_p() for _ in range(4))
    real, size, ref = ctypes.c_double, ctypes.c_size_t, ctypes.byref
    assert c.qqbar_settings_new(b"top", ref(settings)) == c.qqbar_model_new(settings, ref(model)) == 0
    assert c.qqbar_generator_new(model, None, real(400), None, ref(generator)) == 2 and not generator
    assert c.qqbar_generator_new(model, None, real(344), None, ref(generator)) == 0
    events = np.zeros(3, qqbar._events.EVENT)
    address = ctypes.c_void_p(events.ctypes.data)
    assert c.qqbar_generate_from_seed(generator, ctypes.c_int64(4), ctypes.c_int64(499), size(3), address) == 0
    assert np.array_equal(
        events["particles"]["momentum"], qqbar.EventGenerator(qqbar.Top(), 344).draw(3, 4, 499).momentum
    )

    random = np.random.default_rng(1)
    uniform = ctypes.CFUNCTYPE(real, ctypes.c_void_p)(lambda _: random.random())
    events[:] = np.zeros_like(events)
    assert c.qqbar_generate(generator, uniform, None, address) == 0
    final = events["particles"][0][events["particles"]["status"][0] == 1]
    assert final["momentum"].sum(0) == pytest.approx([344, 0, 0, 0], abs=1e-9)
    assert c.qqbar_generate(generator, uniform, None, None) == 1

    vertex, text = (real * 2)(), ctypes.create_string_buffer(200)
    assert c.qqbar_green_new(model, b"octet", ref(green)) == 0
    assert c.qqbar_green_vertices(green, 1, real(2), ref(real(30)), size(1), vertex) == 0
    assert complex(*vertex) == pytest.approx(qqbar.GreenFunction(qqbar.Top(), "octet").vertex(2, 30, "p"))
    assert c.qqbar_green_warnings(green, real(99), text, size(200)) == 0 and b"non-relativistic" in text.value
    terms = np.zeros(4, complex)
    assert c.qqbar_origin_green(model, b"delta", real(1), ctypes.c_void_p(terms.ctypes.data)) == 0
    assert terms == pytest.approx(qqbar.origin_green(qqbar.Top(), 1)["delta"])
    for name, handle in (("green", green), ("generator", generator), ("model", model), ("settings", settings)):
        getattr(c, f"qqbar_{name}_free")(handle)
