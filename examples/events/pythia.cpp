// Top pairs from Pythia 8 with the N3LO rate: qqbar draws the two beam energies, and Pythia makes the event.
#include <cstdio>
#include <random>

#include <Pythia8/Pythia.h>

#include <qqbar/sampling.hpp>
#include <qqbar/top.hpp>

namespace {

/// Hands Pythia an e+ e- -> t tbar event at the drawn energies. qqbar has no momentum or angular distribution, so the
/// tops are isotropic, and share the energy with a typical Coulomb momentum.
class threshold_pairs : public Pythia8::LHAup {
 public:
  threshold_pairs(const qqbar::beams& beams, double sqrt_s)
      : sampler_{qqbar::top<>{}, beams, sqrt_s}, sqrt_s_{sqrt_s} {}

  bool setInit() override {
    // A spread can take a beam above its nominal energy, so Pythia's beams are higher.
    setBeamA(11, 0.51 * sqrt_s_);
    setBeamB(-11, 0.51 * sqrt_s_);
    setStrategy(3);
    addProcess(1, sampler_.cross_section(), 0, 1);
    return true;
  }

  bool setEvent(int) override {
    constexpr double momentum = 20;
    const qqbar::sampled_event drawn = sampler_(engine_);
    const double e1 = drawn.x1 * sqrt_s_ / 2, e2 = drawn.x2 * sqrt_s_ / 2, energy = drawn.reduced_energy / 2;
    const double mass = std::sqrt(energy * energy - momentum * momentum);
    std::uniform_real_distribution<double> uniform{-1, 1};
    Pythia8::Vec4 top{0, 0, momentum, energy};
    const double theta = std::acos(uniform(engine_));
    top.rot(theta, M_PI * uniform(engine_));
    top.bst(0, 0, (e1 - e2) / (e1 + e2));
    const Pythia8::Vec4 antitop = Pythia8::Vec4{0, 0, e1 - e2, e1 + e2} - top;

    setProcess(1, 1, drawn.reduced_energy, 1 / 128.944, 0.108);
    addParticle(11, -1, 0, 0, 0, 0, 0, 0, e1, e1, 0);
    addParticle(-11, -1, 0, 0, 0, 0, 0, 0, -e2, e2, 0);
    addParticle(6, 1, 1, 2, 101, 0, top.px(), top.py(), top.pz(), top.e(), mass);
    addParticle(-6, 1, 1, 2, 0, 101, antitop.px(), antitop.py(), antitop.pz(), antitop.e(), mass);
    return true;
  }

  double cross_section() const { return sampler_.cross_section(); }

 private:
  qqbar::sampler<qqbar::top<>> sampler_;
  double sqrt_s_;
  std::mt19937_64 engine_{std::random_device{}()};
};

}  // namespace

int main() {
  const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
  const auto pairs = std::make_shared<threshold_pairs>(beams, 344);

  Pythia8::Pythia pythia{PYTHIA_DATA, false};
  // qqbar has already radiated from the beams.
  for (const char* setting :
       {"Beams:frameType = 5", "PartonLevel:ISR = off", "LesHouches:matchInOut = off", "Print:quiet = on"}) {
    pythia.readString(setting);
  }
  pythia.setLHAupPtr(pairs);
  if (!pythia.init()) return 1;

  int events = 0;
  double energy = 0, charged = 0;
  for (int i = 0; i < 1000; ++i) {
    if (!pythia.next()) continue;
    ++events;
    energy += pythia.info.mHat();
    charged += pythia.event.nFinal(true);
  }
  std::printf("%d events, mean reduced energy %.2f GeV, %.1f charged particles\n", events, energy / events,
              charged / events);
  std::printf("cross section %.5f pb in Pythia, %.5f pb in qqbar\n", 1e9 * pythia.info.sigmaGen(),
              pairs->cross_section());
  return events > 0 ? 0 : 1;
}
