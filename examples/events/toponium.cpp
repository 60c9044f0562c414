// Reweights Pythia's pp -> t tbar near threshold with the Green functions of the colour singlet and octet.
#include <array>
#include <cstdio>

#include <Pythia8/Pythia.h>

#include <qqbar/green_function.hpp>
#include <qqbar/top.hpp>

int main() {
  const qqbar::top<> top;
  constexpr int bins = 8, events = 100000;
  constexpr double lowest = -12, step = 3;  // in GeV, from twice the pole mass
  const qqbar::energy_range window{lowest, lowest + bins * step};
  const qqbar::green_table singlet{qqbar::green_function{top, qqbar::colour::singlet}, window};
  const qqbar::green_table octet{qqbar::green_function{top, qqbar::colour::octet}, window};

  // The weights replace the free propagators, so Pythia needs the same mass and width.
  Pythia8::Pythia pythia{PYTHIA_DATA, false};
  for (const char* setting : {"Beams:eCM = 13000", "Top:gg2ttbar = on", "Top:qqbar2ttbar = on", "6:doForceWidth = on",
                              "PartonLevel:all = off", "Print:quiet = on"})
    pythia.readString(setting);
  pythia.particleData.m0(6, top.pole_mass());
  pythia.particleData.mWidth(6, top.parameters().width);
  pythia.settings.parm("PhaseSpace:mHatMin", singlet.pair_masses().low);
  pythia.settings.parm("PhaseSpace:mHatMax", singlet.pair_masses().high);
  if (!pythia.init()) return 1;

  std::array<double, bins> plain{}, weighted{};
  for (int i = 0; i < events; ++i) {
    if (!pythia.next()) continue;
    Pythia8::Vec4 quark = pythia.process[5].p();
    const Pythia8::Vec4 pair = quark + pythia.process[6].p();
    quark.bstback(pair);
    const double mass = pair.mCalc(), p = quark.pAbs();
    const int bin = static_cast<int>((mass - singlet.pair_masses().low) / step);
    if (!singlet.covers(mass, p) || bin >= bins) continue;
    // At threshold two gluons make a singlet in 2 of 7 cases, and light quarks never do.
    const double share = pythia.process[3].isGluon() ? 2.0 / 7 : 0;
    plain.at(bin) += 1;
    weighted.at(bin) += share * singlet.weight(mass, p) + (1 - share) * octet.weight(mass, p);
  }

  const double pb_per_event = 1e9 * pythia.info.sigmaGen() / static_cast<double>(pythia.info.nAccepted());
  std::printf("M - 2m [GeV]  Pythia [pb]  reweighted [pb]\n");
  for (int bin = 0; bin < bins; ++bin) {
    std::printf("%4.0f to %3.0f %12.2f %16.2f\n", lowest + bin * step, lowest + (bin + 1) * step,
                pb_per_event * plain.at(bin), pb_per_event * weighted.at(bin));
  }
}
