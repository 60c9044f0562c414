// Les Houches event files: arXiv:hep-ph/0109068 and arXiv:hep-ph/0609017.
#include <charconv>

#include <qqbar/version.hpp>

#include "../plot/text.hpp"
#include "formats.hpp"

namespace qqbar::cli {
namespace {

/// The shortest digits that read back exactly.
template <class... Numbers>
void add_number_line(std::string& out, Numbers... numbers) {
  char line[32 * sizeof...(Numbers)];
  char* end = line;
  ((*end++ = ' ', end = std::to_chars(end, end + 31, numbers).ptr), ...);
  out.append(line, end).push_back('\n');
}

/// The helicity where it is definite; 9 means unknown.
int spin_column(const event& e, std::size_t place) {
  if (place <= slot::positron) return place == slot::electron ? e.helicity : -e.helicity;
  if (place >= slot::w_plus_down && place <= slot::w_minus_up) return e.particles[place].id > 0 ? -1 : 1;
  return 9;
}

constexpr int les_houches_process = 1;

void add_les_houches_event(std::string& out, const event& e, const event_run& run) {
  int count = 0;
  for (const particle& p : e.particles) count += p.status != 0 ? 1 : 0;
  out += "<event>\n";
  add_number_line(out, count, les_houches_process, e.weight, e.reduced_energy, run.alpha, run.alpha_s);
  for (std::size_t place = 0; place < slot::count; ++place) {
    const particle& p = e.particles[place];
    if (p.status == 0) continue;
    constexpr int lifetime = 0;
    add_number_line(out, p.id, p.status, p.first_mother, p.last_mother, p.colour, p.anticolour, p.momentum.px,
                    p.momentum.py, p.momentum.pz, p.momentum.e, p.mass, lifetime, spin_column(e, place));
  }
  out += "</event>\n";
}

}  // namespace

event_format les_houches_format(const event_run& run) {
  std::string opening = "<LesHouchesEvents version=\"3.0\">\n<header>\n<qqbar>\n";
  // Readers look for tags line by line, in comments too, so no bracket may remain.
  for (const auto& [name, value] : run.settings) opening.append(name).append(" = ").append(svg::as_xml(value)) += '\n';
  opening +=
      "</qqbar>\n<showering>\n"
      "The beams have radiated already, and with a spread or a spectrum their energies differ in each event.\n"
      "For Pythia 8 set: PDF:lepton = off, LesHouches:matchInOut = off, Check:event = off\n"
      "</showering>\n</header>\n<init>\n";
  constexpr int no_densities = -1, unit_weights = 3, weights_in_pb = -4, processes = 1;
  add_number_line(opening, run.beam_id, -run.beam_id, run.sqrt_s / 2, run.sqrt_s / 2, no_densities, no_densities,
                  no_densities, no_densities, run.weighted ? weights_in_pb : unit_weights, processes);
  add_number_line(opening, run.cross_section, 0, run.cross_section * (run.weighted ? 2 : 1), les_houches_process);
  opening += std::string{"<generator name=\"qqbar\" version=\""} + version + "\"></generator>\n</init>\n";

  const auto text_of = [run](const std::vector<event>& events, std::uint64_t) {
    std::string text;
    for (const event& e : events) add_les_houches_event(text, e, run);
    return text;
  };
  const auto closing = [](std::uint64_t violations) {
    return "<!-- bound_violations = " + std::to_string(violations) + " -->\n</LesHouchesEvents>\n";
  };
  return {opening, text_of, closing};
}

}  // namespace qqbar::cli
