// Pythia 8 showers and hadronises the events of qqbar. They come from a generator in this program, or from the Les
// Houches file that the argument names. The status is 1 unless energy and rate survive hadronisation.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <memory>
#include <random>

#include <Pythia8/Pythia.h>

#include <qqbar/events.hpp>
#include <qqbar/top.hpp>

namespace {

class threshold_events : public Pythia8::LHAup {
 public:
  threshold_events(const qqbar::beams& beams, double sqrt_s) : generator_{qqbar::top<>{}, beams, sqrt_s} {}

  bool setInit() override {
    setBeamA(generator_.beam_id(), generator_.sqrt_s() / 2);
    setBeamB(-generator_.beam_id(), generator_.sqrt_s() / 2);
    setStrategy(3);  // unweighted
    addProcess(1, generator_.cross_section(), 0, generator_.cross_section());
    return true;
  }

  bool setEvent(int) override {
    const qqbar::event event = generator_(engine_);
    const qqbar::top<>& top = generator_.model();
    setProcess(1, event.weight, event.reduced_energy, top.parameters().alpha, top.alpha_s());
    for (const qqbar::particle& p : event.particles) {
      if (p.status == 0) continue;
      addParticle(p.id, p.status, p.first_mother, p.last_mother, p.colour, p.anticolour, p.momentum.px, p.momentum.py,
                  p.momentum.pz, p.momentum.e, p.mass);
    }
    return true;
  }

 private:
  qqbar::event_generator<qqbar::top<>> generator_;
  std::mt19937_64 engine_{1};
};

}  // namespace

int main(int argc, char** argv) {
  Pythia8::Pythia pythia{PYTHIA_DATA, false};
  // qqbar has already radiated from the beams. Their energies vary from event to event, so Pythia must neither rescale
  // them nor compare the event with the nominal ones; the loop below compares it with the colliding ones.
  for (const char* setting :
       {"PDF:lepton = off", "LesHouches:matchInOut = off", "Check:event = off", "Print:quiet = on"})
    pythia.readString(setting);
  std::shared_ptr<threshold_events> own;
  if (argc > 1) {
    pythia.readString("Beams:frameType = 4");
    pythia.settings.word("Beams:LHEF", argv[1]);
  } else {
    const qqbar::beams beams{qqbar::initial_state_radiation{}, qqbar::energy_spread::relative_per_beam(0.00186)};
    pythia.readString("Beams:frameType = 5");
    own = std::make_shared<threshold_events>(beams, 344);
    pythia.setLHAupPtr(own);
  }
  if (!pythia.init()) return 1;

  int events = 0, lost = 0;
  double energy = 0, charged = 0, imbalance = 0;
  while (events + lost < 1000) {
    if (!pythia.next()) {
      if (pythia.info.atEndOfFile()) break;
      ++lost;
      continue;
    }
    Pythia8::Vec4 total;
    for (int i = 0; i < pythia.event.size(); ++i) {
      if (pythia.event[i].isFinal()) total += pythia.event[i].p();
    }
    const Pythia8::Vec4 missing = pythia.process[3].p() + pythia.process[4].p() - total;
    imbalance = std::max(imbalance, std::abs(missing.e()) + missing.pAbs());
    energy += total.e();
    charged += pythia.event.nFinal(true);
    ++events;
  }
  const double ours = own ? own->xSec(0) : pythia.info.sigmaLHEF(0), theirs = 1e9 * pythia.info.sigmaGen();
  std::printf("%d events and %d lost, with on average %.2f GeV and %.1f charged particles\n", events, lost,
              energy / events, charged / events);
  std::printf("largest imbalance against the colliding beams: %.0e GeV\n", imbalance);
  std::printf("cross section %.5f pb after hadronisation, %.5f pb in qqbar\n", theirs, ours);
  const bool same_rate = std::abs(theirs - ours) < 0.005 * ours + 4 * 1e9 * pythia.info.sigmaErr();
  return events > 0 && lost <= events / 200 && imbalance < 1e-4 && same_rate ? 0 : 1;
}
