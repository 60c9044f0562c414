// How a fit finds its free parameters among the options of a model: by type, or by name.
#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <vector>

#include <qqbar/detail/fit/source.hpp>
#include <qqbar/free_parameters.hpp>
#include <qqbar/options.hpp>

namespace qqbar::detail {

template <class... Free>
struct options_by_type {
  static constexpr int directions = sizeof...(Free);

  static std::vector<model_parameter> described() { return {{Free::name, 0, Free::longest_step}...}; }

  template <class Parameters>
  static auto& in(Parameters& p, int k) {
    const std::common_type_t<decltype(&Free::in(p))...> members[] = {&Free::in(p)...};
    return *members[k];
  }
};

/// Fits call yukawa_factor "yukawa".
inline std::string fit_name(const std::string& option) { return option == "yukawa_factor" ? "yukawa" : option; }

template <class T>
T& real_option_named(top_parameters<T>& p, const std::string& name) {
  const std::string option = name == "yukawa" ? "yukawa_factor" : name;
  T* found = nullptr;
  const auto for_each_real = [&p](const auto& visit) {
    for_each_option(p, [&visit](const option_info& info, auto& member) {
      if constexpr (std::is_same_v<decltype(member), T&> || std::is_same_v<decltype(member), std::optional<T>&>)
        visit(info.name, member);
    });
  };
  for_each_real([&](const char* own, auto& member) { found = option == own ? &real_option(member, own) : found; });
  if (found != nullptr) return *found;
  std::vector<std::string> names{"mass", "width", "alpha_s", "yukawa"};  // the usual ones first
  for_each_real([&names](const char* own, const auto&) {
    if (std::count(names.begin(), names.end(), fit_name(own)) == 0) names.emplace_back(own);
  });
  throw std::invalid_argument{"qqbar: parameter = " + name + ", must be one of " + joined(names)};
}

struct options_by_name {
  /// Any number of parameters then needs only the one instantiation of a model over dual<4>.
  static constexpr int directions = 4;

  std::vector<model_parameter> described() const {
    namespace f = free_parameter;
    const auto steps = options_by_type<f::mass, f::width, f::alpha_s, f::yukawa, f::m_higgs, f::m_w, f::m_z,
                                       f::polarisation_electron, f::polarisation_positron>::described();
    std::vector<model_parameter> all;
    for (const std::string& name : names) {
      model_parameter& own = all.emplace_back(model_parameter{name, 0, 0});
      for (const model_parameter& known : steps) own = known.name == name ? known : own;
    }
    return all;
  }

  template <class T>
  T& in(top_parameters<T>& p, int k) const {
    return real_option_named(p, names[k]);
  }

  std::vector<std::string> names;
};

}  // namespace qqbar::detail
