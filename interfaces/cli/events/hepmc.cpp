// HepMC3 files, through the writer of that library.
#include <stdexcept>

#include "formats.hpp"

#ifndef QQBAR_WITH_HEPMC3

qqbar::cli::event_format qqbar::cli::hepmc_format(const event_run&) {
  throw std::invalid_argument{"qqbar: this build lacks the HepMC3 library; install it and build again, or write .lhe"};
}

#else

#include <memory>
#include <sstream>

#include <HepMC3/GenEvent.h>
#include <HepMC3/GenParticle.h>
#include <HepMC3/GenVertex.h>
#include <HepMC3/WriterAscii.h>

#include <qqbar/version.hpp>

namespace qqbar::cli {
namespace {

std::shared_ptr<HepMC3::GenRunInfo> hepmc_run(const event_run& run) {
  auto info = std::make_shared<HepMC3::GenRunInfo>();
  info->tools().push_back({"qqbar", version, "top pairs near threshold"});
  info->set_weight_names({"Default"});
  for (const auto& [name, value] : run.settings)
    info->add_attribute(name, std::make_shared<HepMC3::StringAttribute>(value));
  return info;
}

void fill_hepmc_event(HepMC3::GenEvent& out, const event& e, double cross_section) {
  constexpr int beam_status = 4;
  out.weights() = {e.weight};
  std::array<HepMC3::GenVertexPtr, slot::count> end_of;
  end_of[slot::electron] = end_of[slot::positron] = std::make_shared<HepMC3::GenVertex>();
  out.add_vertex(end_of[slot::electron]);
  for (std::size_t place = 0; place < slot::count; ++place) {
    const particle& own = e.particles[place];
    if (own.status == 0) continue;
    const auto [energy, px, py, pz] = own.momentum;
    const auto p = std::make_shared<HepMC3::GenParticle>(HepMC3::FourVector{px, py, pz, energy}, own.id,
                                                         own.status < 0 ? beam_status : own.status);
    p->set_generated_mass(own.mass);
    if (own.status == 2) out.add_vertex(end_of[place] = std::make_shared<HepMC3::GenVertex>());
    if (own.first_mother > 0) end_of[own.first_mother - 1]->add_particle_out(p);
    if (end_of[place]) end_of[place]->add_particle_in(p);
    if (own.colour != 0) p->add_attribute("flow1", std::make_shared<HepMC3::IntAttribute>(own.colour));
    if (own.anticolour != 0) p->add_attribute("flow2", std::make_shared<HepMC3::IntAttribute>(own.anticolour));
  }
  out.add_attribute("electron_helicity", std::make_shared<HepMC3::IntAttribute>(e.helicity));
  const auto rate = std::make_shared<HepMC3::GenCrossSection>();
  out.set_cross_section(rate);
  rate->set_cross_section(cross_section, 0);
}

/// A whole file with these events.
std::string hepmc_file(const event_run& run, const std::vector<event>& events, std::uint64_t skipped) {
  const auto info = hepmc_run(run);
  std::ostringstream text;
  {
    HepMC3::WriterAscii writer{text, info};
    for (const event& e : events) {
      HepMC3::GenEvent record{info, HepMC3::Units::GEV, HepMC3::Units::MM};
      record.set_event_number(static_cast<int>(++skipped));
      fill_hepmc_event(record, e, run.cross_section);
      writer.write_event(record);
    }
  }
  return text.str();
}

}  // namespace

// Each thread has a writer of its own. Its file without the opening and closing lines is a stretch of ours.
event_format hepmc_format(const event_run& run) {
  const std::string empty = hepmc_file(run, {}, 0), last_line = "HepMC::Asciiv3-END_EVENT_LISTING\n";
  const std::string opening = empty.substr(0, empty.rfind(last_line));
  const auto text_of = [=](const std::vector<event>& events, std::uint64_t skipped) {
    const std::string file = hepmc_file(run, events, skipped);
    if (file.compare(0, opening.size(), opening) != 0)
      throw std::runtime_error{"qqbar: this version of HepMC3 writes a header that depends on the events"};
    return file.substr(opening.size(), file.size() - empty.size());
  };
  return {opening, text_of, [closing = empty.substr(opening.size())](std::uint64_t) { return closing; }};
}

}  // namespace qqbar::cli

#endif
