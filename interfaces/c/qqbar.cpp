#include "qqbar.h"

#include <qqbar/sampling.hpp>
#include <qqbar/version.hpp>

#include "../table/masses.hpp"
#include "handles.hpp"

namespace runtime = qqbar::runtime;
using runtime::callback_engine, runtime::created, runtime::given, runtime::guarded;

struct qqbar_sampler : qqbar::sampler<qqbar::any_top> {
  using sampler::sampler;
};

namespace {

template <class Observable>
int observe(const qqbar_model* model, double* result, const Observable& observable) {
  return guarded([&] { *given("the result", result) = observable(given("model", model)->common()); });
}

std::optional<double> optional(const double* number) {
  return number != nullptr ? std::optional{*number} : std::nullopt;
}

std::vector<double> copied(const char* name, const double* first, std::size_t count) {
  qqbar::detail::require_between("count", static_cast<double>(count), "", 0, 1e9);
  return count == 0 ? std::vector<double>{} : std::vector<double>(given(name, first), first + count);
}

/// Fixed buffers have no destructor, so they also serve while the program ends.
struct kept_warning {
  char topic[64], message[960];
};
constexpr std::size_t most_warnings = 16;
thread_local kept_warning kept_warnings[most_warnings];
thread_local std::size_t kept_count = 0;

template <class Query>
int warnings_of(std::size_t* found, const Query& query) {
  kept_count = 0;
  return guarded([&] { *given("found", found) = runtime::keep_warnings(query()); });
}

}  // namespace

std::size_t runtime::keep_warnings(const warning_list& list) {
  kept_count = std::min(list.size(), most_warnings);
  for (std::size_t i = 0; i < kept_count; ++i) {
    std::snprintf(kept_warnings[i].topic, sizeof kept_warnings[i].topic, "%s", list[i].topic.c_str());
    std::snprintf(kept_warnings[i].message, sizeof kept_warnings[i].message, "%s", list[i].text().c_str());
  }
  return kept_count;
}

const char* qqbar_version() { return qqbar::version; }
const char* qqbar_error_message() { return runtime::last_error; }

int qqbar_settings_new(const char* quark, qqbar_settings** settings) {
  return created(settings, [&] { return new qqbar_settings{given("quark", quark)}; });
}

int qqbar_settings_set(qqbar_settings* settings, const char* name, double value) {
  return guarded([&] { given("settings", settings)->set(given("name", name), value); });
}

int qqbar_settings_set_text(qqbar_settings* settings, const char* name, const char* value) {
  return guarded([&] { given("settings", settings)->set(given("name", name), std::string{given("value", value)}); });
}

int qqbar_settings_get(const qqbar_settings* settings, const char* name, double* value) {
  return guarded([&] {
    const runtime::value v = given("settings", settings)->as_used().get(given("name", name));
    *given("value", value) =
        std::holds_alternative<bool>(v) ? std::get<bool>(v) : runtime::parse_number(name, runtime::to_text(v));
  });
}

void qqbar_settings_free(qqbar_settings* settings) { delete settings; }

int qqbar_alpha_s(const qqbar_settings* settings, double* alpha_s) {
  return guarded([&] { *given("alpha_s", alpha_s) = runtime::alpha_s_of(*given("settings", settings)); });
}

int qqbar_top_width(const qqbar_settings* settings, const char* order, double* width) {
  return guarded([&] {
    const auto at = qqbar::parse_choice<qqbar::order>("order", runtime::canonical(given("order", order)));
    *given("width", width) = runtime::top_width_of(*given("settings", settings), at);
  });
}

int qqbar_convert_mass(const qqbar_settings* settings, const char* scheme, const double* scale, double* mass) {
  return guarded([&] {
    const auto to = qqbar::parse_choice<qqbar::scheme>("scheme", runtime::canonical(given("scheme", scheme)));
    *given("mass", mass) = runtime::converted_mass(*given("settings", settings), {to, optional(scale)});
  });
}

int qqbar_model_new(const qqbar_settings* settings, qqbar_model** model) {
  return created(model, [&] { return new qqbar_model{*given("settings", settings)}; });
}

void qqbar_model_free(qqbar_model* model) { delete model; }

int qqbar_cross_section(const qqbar_model* model, double sqrt_s, double* cross_section) {
  return observe(model, cross_section, [&](const auto& m) { return m.cross_section(sqrt_s); });
}

int qqbar_cross_sections(const qqbar_model* model, const double* sqrt_s, size_t count, double* cross_sections) {
  return guarded([&] { given("model", model)->common().cross_section(sqrt_s, count, cross_sections); });
}

int qqbar_r_ratio(const qqbar_model* model, double sqrt_s, double* r_ratio) {
  return observe(model, r_ratio, [&](const auto& m) { return m.r_ratio(sqrt_s); });
}

int qqbar_pole_mass(const qqbar_model* model, double* mass) {
  return observe(model, mass, [](const auto& m) { return m.pole_mass(); });
}

int qqbar_threshold(const qqbar_model* model, double* sqrt_s) {
  return observe(model, sqrt_s, [](const auto& m) { return m.threshold(); });
}

int qqbar_valid_range(const qqbar_model* model, double* low, double* high) {
  return observe(model, low, [&](const auto& m) {
    const qqbar::energy_range range = m.valid_range();
    *given("high", high) = range.high;
    return range.low;
  });
}

int qqbar_energy_level(const qqbar_model* model, int n, double* energy) {
  return observe(model, energy, [n](const auto& m) { return m.energy_level(n); });
}

int qqbar_residue(const qqbar_model* model, int n, double* residue) {
  return observe(model, residue, [n](const auto& m) { return m.residue(n); });
}

int qqbar_wave_function_squared(const qqbar_model* model, int n, double* psi2) {
  return observe(model, psi2, [n](const auto& m) { return m.wave_function_squared(n); });
}

int qqbar_moment(const qqbar_model* model, int n, int levels, const double* upper, double* resonances,
                 double* continuum) {
  return guarded([&] {
    const auto moment = given("model", model)->bottom("moments").moment(n, levels, optional(upper));
    *given("resonances", resonances) = moment.resonances;
    *given("continuum", continuum) = moment.continuum;
  });
}

int qqbar_left_right_asymmetries(const qqbar_model* model, const double* sqrt_s, size_t count, double* asymmetries) {
  return guarded([&] {
    const std::vector<double> energies = copied("sqrt_s", sqrt_s, count);
    const std::vector<double> values = given("model", model)->settings().is_top()
                                           ? model->top("").left_right_asymmetry(energies)
                                           : model->bottom("").left_right_asymmetry(energies);
    if (count > 0) std::copy(values.begin(), values.end(), given("asymmetries", asymmetries));
  });
}

int qqbar_split(const qqbar_model* model, double sqrt_s, double* threshold, double* outer) {
  return guarded([&] {
    const auto split = given("model", model)->top("the continuum").split(sqrt_s);
    *given("threshold", threshold) = split.threshold;
    *given("outer", outer) = split.outer;
  });
}

int qqbar_continuum_error(const qqbar_model* model, double sqrt_s, double* relative_error) {
  return guarded([&] {
    *given("relative_error", relative_error) = given("model", model)->top("the continuum").continuum_error(sqrt_s);
  });
}

int qqbar_beams_new(qqbar_beams** beams) {
  return created(beams, [] { return new qqbar_beams{}; });
}

int qqbar_beams_set_radiation(qqbar_beams* beams, double alpha) {
  return guarded([&] { given("beams", beams)->radiation = qqbar::initial_state_radiation{alpha}; });
}

int qqbar_beams_set_precise_radiation(qqbar_beams* beams, const char* particle, int pairs) {
  return guarded([&] {
    auto radiation = qqbar::initial_state_radiation::precise();
    radiation.particle =
        qqbar::parse_choice<qqbar::beam_particle>("particle", runtime::canonical(given("particle", particle)));
    radiation.pairs = pairs != 0;
    given("beams", beams)->radiation = radiation;
  });
}

int qqbar_beams_set_lowest_energy(qqbar_beams* beams, double sqrt_s) {
  return guarded([&] { given("beams", beams)->lowest_energy = sqrt_s; });
}

int qqbar_beams_set_spread_per_beam(qqbar_beams* beams, double relative) {
  return guarded([&] { given("beams", beams)->spread = qqbar::energy_spread::relative_per_beam(relative); });
}

int qqbar_beams_set_spread_in_sqrt_s(qqbar_beams* beams, double gev) {
  return guarded([&] { given("beams", beams)->spread = qqbar::energy_spread::in_sqrt_s(gev); });
}

int qqbar_beams_set_spread_power_law(qqbar_beams* beams, double gev, double at_sqrt_s, double power) {
  return guarded([&] { given("beams", beams)->spread = qqbar::energy_spread::power_law(gev, at_sqrt_s, power); });
}

int qqbar_beams_set_histogram(qqbar_beams* beams, const double* edges, const double* weights, size_t bins) {
  return guarded([&] {
    const std::vector<double> contents = copied("weights", weights, bins);
    given("beams", beams)->spectrum =
        qqbar::luminosity_spectrum::from_histogram(copied("edges", edges, bins + 1), contents);
  });
}

int qqbar_beams_set_events(qqbar_beams* beams, const double* x1, const double* x2, const double* weights,
                           size_t count) {
  return guarded([&] {
    const std::vector<double> first = copied("x1", x1, count), second = copied("x2", x2, count);
    std::vector<qqbar::beam_event> events(count);
    for (std::size_t i = 0; i < count; ++i) events[i] = {first[i], second[i], weights != nullptr ? weights[i] : 1};
    given("beams", beams)->spectrum = qqbar::luminosity_spectrum::from_events(events);
  });
}

void qqbar_beams_free(qqbar_beams* beams) { delete beams; }

int qqbar_observed_cross_sections(const qqbar_model* model, const qqbar_beams* beams, const double* sqrt_s,
                                  size_t count, double* cross_sections) {
  return guarded([&] {
    const std::vector<double> values =
        given("model", model)->observed(*given("beams", beams), copied("sqrt_s", sqrt_s, count));
    if (count > 0) std::copy(values.begin(), values.end(), given("cross_sections", cross_sections));
  });
}

int qqbar_sampler_new(const qqbar_model* model, const qqbar_beams* beams, double sqrt_s, qqbar_sampler** sampler) {
  return created(sampler, [&] {
    return new qqbar_sampler{given("model", model)->top("sampling"), *given("beams", beams), sqrt_s};
  });
}

void qqbar_sampler_free(qqbar_sampler* sampler) { delete sampler; }

int qqbar_sampler_cross_section(const qqbar_sampler* sampler, double* cross_section) {
  return guarded([&] { *given("cross_section", cross_section) = given("sampler", sampler)->cross_section(); });
}

int qqbar_draw(const qqbar_sampler* sampler, double (*uniform)(void*), void* state, int weighted, qqbar_event* event) {
  return guarded([&] {
    callback_engine engine{uniform, state};
    const qqbar_sampler& draw = *given("sampler", sampler);
    const qqbar::sampled_event e = weighted != 0 ? draw.weighted(engine) : draw(engine);
    *given("event", event) = {e.x1, e.x2, e.reduced_energy, e.weight};
  });
}

int qqbar_event_weight(const qqbar_sampler* sampler, double reduced_energy, double generator_pb, double* weight) {
  return guarded([&] { *given("weight", weight) = given("sampler", sampler)->weight(reduced_energy, generator_pb); });
}

int qqbar_warnings(const qqbar_model* model, const qqbar_beams* beams, const double* sqrt_s, size_t count,
                   size_t* found) {
  return warnings_of(found, [&] {
    const qqbar::beams none, &used = beams != nullptr ? *beams : none;
    const std::vector<double> energies = copied("sqrt_s", sqrt_s, count);
    return given("model", model)->warnings(used, energies, model->observed(used, energies));
  });
}

int qqbar_level_warnings(const qqbar_model* model, int n, size_t* found) {
  return warnings_of(found, [&] { return given("model", model)->common().level_warnings(n); });
}

int qqbar_moment_warnings(const qqbar_model* model, int n, int levels, const double* upper, size_t* found) {
  return warnings_of(found, [&] {
    const qqbar::any_bottom& bottom = given("model", model)->bottom("moments");
    qqbar::warning_list list = bottom.moment_warnings(bottom.moment(n, levels, optional(upper)), levels);
    list.add(qqbar::moment_number_warnings(n));
    return list;
  });
}

int qqbar_sampler_warnings(const qqbar_sampler* sampler, size_t* found) {
  return warnings_of(found, [&] { return given("sampler", sampler)->warnings(); });
}

const char* qqbar_warning_topic(size_t index) { return index < kept_count ? kept_warnings[index].topic : ""; }
const char* qqbar_warning_message(size_t index) { return index < kept_count ? kept_warnings[index].message : ""; }
