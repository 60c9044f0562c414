// Reads a HepMC3 file of qqbar with the HepMC3 library, and checks every vertex.
#include <algorithm>
#include <cmath>
#include <cstdio>

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/ReaderAscii.h>

int main(int argc, char** argv) {
  if (argc != 2) {
    std::fputs("usage: read_hepmc FILE\n", stderr);
    return 2;
  }
  HepMC3::ReaderAscii reader{argv[1]};
  int events = 0;
  double imbalance = 0, cross_section = 0, top_energy = 0;
  for (HepMC3::GenEvent event; reader.read_event(event) && !reader.failed(); ++events) {
    for (const auto& vertex : event.vertices()) {
      HepMC3::FourVector sum;
      for (const auto& p : vertex->particles_in()) sum += p->momentum();
      for (const auto& p : vertex->particles_out()) sum -= p->momentum();
      imbalance = std::max(imbalance, std::abs(sum.e()) + sum.length());
    }
    for (const auto& p : event.particles()) top_energy += p->pid() == 6 ? p->momentum().e() : 0;
    cross_section = event.cross_section()->xsec();
  }
  if (events == 0) return 1;
  std::printf("%d events of %s GeV\n", events, reader.run_info()->attribute_as_string("sqrt_s").c_str());
  std::printf("cross section %.8g pb\nmean top energy %.10g GeV\nlargest imbalance %.0e GeV\n", cross_section,
              top_energy / events, imbalance);
}
