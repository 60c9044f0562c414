#include "qqbar_events.h"

#include <algorithm>
#include <cstdio>

#include "../events/green.hpp"
#include "../events/origin.hpp"
#include "../events/sample.hpp"
#include "handles.hpp"

using qqbar::runtime::created, qqbar::runtime::given, qqbar::runtime::guarded;

struct qqbar_event_options : qqbar::event_options {};
struct qqbar_generator : qqbar::runtime::event_source {
  using event_source::event_source;
};
struct qqbar_green : qqbar::green_function {};
struct qqbar_green_table : qqbar::green_table {};

namespace {

static_assert(int{QQBAR_PARTICLES} == int{qqbar::slot::count});

void copy_event(const qqbar::event& from, qqbar_whole_event& to) {
  to = {from.x1, from.x2, from.reduced_energy, from.weight, from.helicity, {}};
  std::transform(from.particles.begin(), from.particles.end(), to.particles, [](const qqbar::particle& p) {
    const auto [e, px, py, pz] = p.momentum;
    return qqbar_particle{p.id, p.status, p.first_mother, p.last_mother, p.colour, p.anticolour, e, px, py, pz, p.mass};
  });
}

void write_warning_lines(const qqbar::warning_list& list, char* text, std::size_t size) {
  qqbar::detail::require_between("size", static_cast<double>(size), "", 1, 1e15);
  std::string lines;
  for (const qqbar::warning& w : list) lines.append(w.text()).append("\n");
  std::snprintf(given("text", text), size, "%s", lines.c_str());
}

qqbar::wave wave_numbered(int wave) {
  qqbar::detail::require_between<std::invalid_argument>("wave", static_cast<double>(wave), "", 0, 1);
  return static_cast<qqbar::wave>(wave);
}

void write_parts(const std::complex<double>& z, double* out) {
  out[0] = z.real();
  out[1] = z.imag();
}

}  // namespace

int qqbar_event_options_new(qqbar_event_options** options) {
  return created(options, [] { return new qqbar_event_options{}; });
}

int qqbar_event_options_set(qqbar_event_options* options, const char* name, const char* value) {
  return guarded([&] {
    qqbar::runtime::set_event_option(*given("options", options), given("name", name),
                                     std::string{given("value", value)});
  });
}

void qqbar_event_options_free(qqbar_event_options* options) { delete options; }

int qqbar_generator_new(const qqbar_model* model, const qqbar_beams* beams, double sqrt_s,
                        const qqbar_event_options* options, qqbar_generator** generator) {
  return created(generator, [&] {
    return new qqbar_generator{*given("model", model), beams != nullptr ? *beams : qqbar_beams{}, sqrt_s,
                               options != nullptr ? *options : qqbar_event_options{}};
  });
}

void qqbar_generator_free(qqbar_generator* generator) { delete generator; }

int qqbar_generator_cross_section(const qqbar_generator* generator, double* cross_section) {
  return guarded([&] { *given("cross_section", cross_section) = given("generator", generator)->cross_section(); });
}

int qqbar_generate(const qqbar_generator* generator, double (*uniform)(void*), void* state, qqbar_whole_event* event) {
  return guarded([&] {
    qqbar::runtime::callback_engine engine{uniform, state};
    copy_event(given("generator", generator)->draw(std::ref(engine)), *given("event", event));
  });
}

int qqbar_generate_from_seed(const qqbar_generator* generator, int64_t seed, int64_t skip, size_t count,
                             qqbar_whole_event* events) {
  return guarded([&] {
    using qqbar::runtime::event_number;
    const std::uint64_t list = event_number("seed", static_cast<double>(seed));
    const std::uint64_t first = event_number("skip", static_cast<double>(skip));
    qqbar::detail::require_between("count", static_cast<double>(count), "", 0, 1e9);
    if (count > 0) given("events", events);
    given("generator", generator)->draw(list, first, count, [&](const qqbar::event& e) { copy_event(e, *events++); });
  });
}

int qqbar_generator_bound_violations(const qqbar_generator* generator, int64_t* count) {
  return guarded(
      [&] { *given("count", count) = static_cast<int64_t>(given("generator", generator)->bound_violations()); });
}

int qqbar_generator_warnings(const qqbar_generator* generator, char* text, size_t size) {
  return guarded([&] { write_warning_lines(given("generator", generator)->warnings(), text, size); });
}

int qqbar_green_new(const qqbar_model* model, const char* colour, qqbar_green** green) {
  return created(green, [&] {
    const auto state = qqbar::parse_choice<qqbar::colour>("colour", qqbar::runtime::canonical(given("colour", colour)));
    return new qqbar_green{qqbar::runtime::green_of(*given("model", model), state)};
  });
}

void qqbar_green_free(qqbar_green* green) { delete green; }

int qqbar_green_vertices(const qqbar_green* green, int wave, double energy, const double* momenta, size_t count,
                         double* vertices) {
  return guarded([&] {
    qqbar::detail::require_between("count", static_cast<double>(count), "", 0, 1e9);
    const qqbar::green_at_energy solved = given("green", green)->at(energy, wave_numbered(wave));
    for (std::size_t i = 0; i < count; ++i)
      write_parts(solved.vertex(given("momenta", momenta)[i]), given("vertices", vertices) + 2 * i);
  });
}

int qqbar_green_at_origin(const qqbar_green* green, double energy, double* imaginary_part) {
  return guarded([&] {
    qqbar::runtime::origin_values(*given("green", green), &energy, 1, given("imaginary_part", imaginary_part));
  });
}

int qqbar_green_warnings(const qqbar_green* green, double energy, char* text, size_t size) {
  return guarded([&] { write_warning_lines(given("green", green)->warnings(energy), text, size); });
}

int qqbar_origin_green(const qqbar_model* model, const char* insertion, double energy, double* terms) {
  return guarded([&] {
    const auto wanted = qqbar::runtime::insertion_named(given("insertion", insertion)).terms;
    const qqbar::terms_by_order values = qqbar::runtime::origin_terms(*given("model", model), {energy})[0].*wanted;
    for (std::size_t k = 0; k < values.size(); ++k) write_parts(values[k], given("terms", terms) + 2 * k);
  });
}

int qqbar_green_table_new(const qqbar_green* green, double lowest_energy, double highest_energy,
                          qqbar_green_table** table) {
  return created(table, [&] {
    return new qqbar_green_table{qqbar::runtime::table_of(*given("green", green), {lowest_energy, highest_energy})};
  });
}

void qqbar_green_table_free(qqbar_green_table* table) { delete table; }

int qqbar_green_table_vertex(const qqbar_green_table* table, int wave, double energy, double momentum, double* vertex) {
  return guarded([&] {
    write_parts(given("table", table)->vertex(energy, momentum, wave_numbered(wave)), given("vertex", vertex));
  });
}

int qqbar_green_table_weight(const qqbar_green_table* table, double pair_mass, double momentum, double* weight) {
  return guarded([&] { *given("weight", weight) = given("table", table)->weight(pair_mass, momentum); });
}
