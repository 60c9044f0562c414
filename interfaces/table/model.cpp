#include "model.hpp"

#include <qqbar/beam_observables.hpp>

#include "interrupt.hpp"
#include "masses.hpp"

namespace qqbar::runtime {
namespace {

using either = std::variant<any_top, any_bottom>;

either prepared_model(const settings& s) {
  if (s.is_top()) return either{std::in_place_index<0>, s.configuration, std::get<0>(s.parameters)};
  return either{std::in_place_index<1>, s.configuration, std::get<1>(s.parameters)};
}

constexpr const char* for_beams = "beams: the narrow resonances of bottom quarks are not in the cross section";

template <class Parameters>
void seed(Parameters& p, const std::string& name, std::size_t direction) {
  std::vector<std::string> real;
  bool found = false;
  for_each_option(p, [&](const option_info& info, auto& member) {
    gradient* number = nullptr;
    if constexpr (std::is_same_v<decltype(member), gradient&>) number = &member;
    if constexpr (std::is_same_v<decltype(member), std::optional<gradient>&>) number = member ? &*member : nullptr;
    if (number == nullptr) return;
    real.emplace_back(info.name);
    if (name != info.name && !(name == "yukawa" && real.back() == "yukawa_factor")) return;
    number->gradient.at(direction) = 1;
    found = true;
  });
  if (!found)
    throw std::invalid_argument{"qqbar: parameter = " + name + ", must be a real option that is set" +
                                suggestion(name, real)};
}

/// So many energies take well below a second.
template <class Model>
std::size_t chunk_for(const Model& m) {
  return m.parameters().light_mass > 0 ? 64 : 65536;
}

template <class Observable>
auto at_each(const std::vector<double>& sqrt_s, const Observable& observable) {
  std::vector<decltype(observable(1.0))> values(sqrt_s.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    interruption_point();
    values[i] = observable(sqrt_s[i]);
  }
  return values;
}

/// A model as a source that Ctrl-C can stop.
template <class Model>
struct watched : Model {
  explicit watched(const Model& m) : Model{m} {}
  watched(const qqbar::configuration& c, const std::decay_t<decltype(std::declval<Model>().parameters())>& p)
      : Model{c, p} {}

  static void interruption_point() { runtime::interruption_point(); }

  template <class Parameters>
  watched with(const Parameters& p) const {
    interruption_point();
    return {this->configuration(), p};
  }

  using Model::cross_section;
  void cross_section(const double* sqrt_s, std::size_t count, typename Model::scalar* out) const {
    const std::size_t chunk = chunk_for(*this);
    for (std::size_t first = 0; first < count; first += chunk) {
      interruption_point();
      Model::cross_section(sqrt_s + first, std::min(chunk, count - first), out + first);
    }
  }
};

template <class Model>
auto bare_values(const Model& m, const std::vector<double>& sqrt_s) {
  std::vector<typename Model::scalar> values(sqrt_s.size());
  watched<Model>{m}.cross_section(sqrt_s.data(), sqrt_s.size(), values.data());
  return values;
}

/// `evaluate(parameters)` gives the values for parameters with derivatives; one pass takes four names.
template <class Parameters, class Evaluate>
linearised differentiate(const Parameters& given, const std::vector<std::string>& names, const Evaluate& evaluate) {
  constexpr std::size_t directions = detail::component_count<gradient> - 1;
  linearised result;
  for (std::size_t first = 0; first == 0 || first < names.size(); first += directions) {
    const std::size_t count = std::min(directions, names.size() - first);
    auto p = scalar_cast<gradient>(given);
    for (std::size_t k = 0; k < count; ++k) seed(p, names[first + k], k);
    const std::vector<gradient> values = evaluate(p);
    result.values.resize(values.size());
    result.slopes.resize(values.size() * names.size());
    for (std::size_t i = 0; i < values.size(); ++i) {
      result.values[i] = values[i].value;
      std::copy_n(values[i].gradient.begin(), count, result.slopes.data() + i * names.size() + first);
    }
  }
  return result;
}

template <class T>
watched<basic_any_top<T>> source_for(const beams& b, const qqbar::configuration& c, top_parameters<T> p) {
  detail::add_radiation_constant(p, b);
  return {c, p};
}

watched<any_top> source_for(const beams& b, const any_top& top) {
  top_parameters<> p = top.parameters();
  return detail::add_radiation_constant(p, b) ? watched<any_top>{top.configuration(), p} : watched<any_top>{top};
}

}  // namespace

model::model(const runtime::settings& s) : settings_{s}, model_{prepared_model(s)} {}

const detail::model<double>& model::common() const {
  return std::visit([](const auto& m) -> const detail::model<double>& { return m; }, model_);
}

const any_top& model::top(const std::string& purpose) const {
  settings_.top(purpose);
  return std::get<any_top>(model_);
}

const any_bottom& model::bottom(const std::string& purpose) const {
  if (settings_.is_top()) throw std::invalid_argument{"qqbar: quark = top, must be bottom for " + purpose};
  return std::get<any_bottom>(model_);
}

cross_section_breakdown<> model::breakdown(double sqrt_s) const {
  return std::visit([sqrt_s](const auto& m) { return m.breakdown(sqrt_s); }, model_);
}

prepared_beams model::prepare(const beams& b, const std::vector<double>& sqrt_s) const {
  return {source_for(b, top(for_beams)), b, sqrt_s};
}

std::vector<double> model::observed(const prepared_beams& prepared) const {
  if (!prepared.beams().has_effect()) return observed(prepared.beams(), prepared.energies());
  return prepared(source_for(prepared.beams(), top(for_beams)));
}

std::vector<double> model::observed(const beams& b, const std::vector<double>& sqrt_s) const {
  if (b.has_effect()) return observed_cross_sections(source_for(b, top(for_beams)), b, sqrt_s);
  return std::visit([&](const auto& m) { return bare_values(m, sqrt_s); }, model_);
}

std::vector<double> model::jacobian(const beams& b, const std::vector<double>& sqrt_s,
                                    const std::vector<std::string>& names) const {
  return with_derivatives(b, sqrt_s, names).slopes;
}

linearised model::with_derivatives(const beams& b, const std::vector<double>& sqrt_s,
                                   const std::vector<std::string>& names) const {
  if (b.has_effect()) {
    return differentiate(top(for_beams).parameters(), names, [&](const auto& p) {
      return observed_cross_sections(source_for(b, settings_.configuration, p), b, sqrt_s);
    });
  }
  const auto of_model = [&](const auto& m) {
    return differentiate(m.parameters(), names, [&](const auto& p) { return bare_values(m.with(p), sqrt_s); });
  };
  return std::visit(of_model, model_);
}

linearised model::with_derivatives(const prepared_beams& prepared, const std::vector<std::string>& names) const {
  return differentiate(top(for_beams).parameters(), names, [&](const auto& p) {
    return prepared(source_for(prepared.beams(), settings_.configuration, p));
  });
}

std::vector<band<>> model::scale_band(const beams& b, const std::vector<double>& sqrt_s,
                                      const scale_variation& scales) const {
  if (b.has_effect() || settings_.is_top()) return qqbar::scale_band(source_for(b, top(for_beams)), b, sqrt_s, scales);
  return qqbar::scale_band(watched<any_bottom>{bottom("")}, sqrt_s, scales);
}

std::vector<double> model::left_right_asymmetry(const beams& b, const std::vector<double>& sqrt_s) const {
  if (b.has_effect()) return observed_left_right_asymmetry(source_for(b, top(for_beams)), b, sqrt_s);
  std::vector<double> asymmetries;
  const auto of_model = [&](const auto& m) {
    detail::in_chunks(sqrt_s, chunk_for(m), [&](const std::vector<double>& some) {
      interruption_point();
      for (const double value : m.left_right_asymmetry(some)) asymmetries.push_back(value);
    });
  };
  std::visit(of_model, model_);
  return asymmetries;
}

std::vector<continuum_split<>> model::split(const beams& b, const std::vector<double>& sqrt_s) const {
  const any_top& own = top("the split of the continuum");
  if (b.has_effect()) return observed_split(source_for(b, own), b, sqrt_s);
  return at_each(sqrt_s, [&](double q) { return own.split(q); });
}

std::vector<double> model::continuum_error(const beams& b, const std::vector<double>& sqrt_s) const {
  const any_top& own = top("the error of the continuum");
  if (b.has_effect()) return observed_continuum_error(source_for(b, own), b, sqrt_s);
  return at_each(sqrt_s, [&](double q) { return own.continuum_error(q); });
}

double model::lowest_energy(const beams& b) const {
  return b.has_effect() ? lowest_energy_of(source_for(b, top(for_beams)), b) : 0;
}

warning_list model::warnings(const beams& b, const std::vector<double>& sqrt_s,
                             const std::vector<double>& values) const {
  warning_list list = b.has_effect() ? observed_warnings(top(for_beams), b, sqrt_s, values)
                                     : observed_warnings(common(), b, sqrt_s, values);
  list.add(mass_warnings_of(settings_));
  return list;
}

warning_list model::warnings(const beams& b, const std::vector<double>& sqrt_s,
                             const std::vector<band<>>& bands) const {
  warning_list list =
      b.has_effect() ? band_warnings(top(for_beams), b, sqrt_s, bands) : band_warnings(common(), b, sqrt_s, bands);
  list.add(mass_warnings_of(settings_));
  return list;
}

prepared_beams prepare_sweep(std::size_t count, const std::function<settings(std::size_t)>& settings_at, const beams& b,
                             const std::vector<double>& sqrt_s) {
  if (!b.has_effect()) return {[](double) { return 0.0; }, b, sqrt_s};
  const std::size_t most = 33, taken = std::min(count, most);
  std::vector<watched<any_top>> references;
  references.reserve(taken);
  for (std::size_t k = 0; k < taken; ++k) {
    const settings s = settings_at(k == 0 ? 0 : k * (count - 1) / (taken - 1));
    references.push_back(source_for(b, s.configuration, s.top(for_beams)));
  }
  return prepared_beams::for_all(references, b, sqrt_s);
}

moment_mass model::mass_from_moment(const measured_moment& moment) const {
  warning_list unasked;
  return mass_from_moment_of(*this, moment, unasked);
}

}  // namespace qqbar::runtime
