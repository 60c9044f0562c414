#include "model.hpp"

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
  return {top(for_beams), b, sqrt_s};
}

std::vector<double> model::observed(const prepared_beams& prepared) const { return prepared(top(for_beams)); }

std::vector<double> model::observed(const beams& b, const std::vector<double>& sqrt_s) const {
  return b.has_effect() ? observed(prepare(b, sqrt_s)) : common().cross_sections_at(sqrt_s);
}

std::vector<double> model::jacobian(const beams& b, const std::vector<double>& sqrt_s,
                                    const std::vector<std::string>& names) const {
  constexpr std::size_t directions = std::tuple_size_v<decltype(gradient::gradient)>;
  const std::optional<prepared_beams> prepared = b.has_effect() ? std::optional{prepare(b, sqrt_s)} : std::nullopt;
  std::vector<double> slopes(sqrt_s.size() * names.size());
  for (std::size_t first = 0; first < names.size(); first += directions) {
    const std::size_t count = std::min(directions, names.size() - first);
    const auto seeded = [&](const auto& m) {
      auto p = scalar_cast<gradient>(m.parameters());
      for (std::size_t k = 0; k < count; ++k) seed(p, names[first + k], k);
      return m.with(p);
    };
    const std::vector<gradient> values =
        prepared ? (*prepared)(seeded(top(for_beams)))
                 : std::visit([&](const auto& m) { return seeded(m).cross_sections_at(sqrt_s); }, model_);
    for (std::size_t i = 0; i < values.size(); ++i)
      std::copy_n(values[i].gradient.begin(), count, &slopes[i * names.size() + first]);
  }
  return slopes;
}

std::vector<band<>> model::scale_band(const beams& b, const std::vector<double>& sqrt_s,
                                      const scale_variation& scales) const {
  if (b.has_effect() || settings_.is_top()) return qqbar::scale_band(top(for_beams), b, sqrt_s, scales);
  return qqbar::scale_band(bottom(""), sqrt_s, scales);
}

moment_mass model::mass_from_moment(const measured_moment& moment) const {
  return detail::solve_for_mass<gradient>(bottom("moments"), moment);
}

}  // namespace qqbar::runtime
