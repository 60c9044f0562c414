// The configuration and the parameters of a model by name. It walks through options.hpp and contributions.hpp, so an
// option that is added there appears in every interface.
#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

#include <qqbar/parameters.hpp>

#include "../files/quantity.hpp"
#include "../files/words.hpp"

namespace qqbar::runtime {

/// std::monostate leaves an optional number unset.
using value = std::variant<std::monostate, bool, double, std::string, std::vector<double>>;

struct option {
  enum class kind { number, flag, choice, factors };

  std::string name, unit, description;
  kind type;
  value current;
};

class settings {
 public:
  /// "top" or "bottom"
  explicit settings(const std::string& quark);

  /// Text is parsed as the option needs it, with its unit. The name "preset" takes "version_1" or "version_2".
  void set(const std::string& name, const value& v);
  value get(const std::string& name) const;
  std::vector<option> options() const;

  /// With the defaults of `scheme_scale` and `r4` filled in.
  settings as_used() const;

  bool is_top() const { return parameters.index() == 0; }
  std::string quark() const { return is_top() ? "top" : "bottom"; }
  /// Throws for a bottom quark; `purpose` completes "a top quark is needed for".
  const top_parameters<>& top(const std::string& purpose) const;

  qqbar::configuration configuration;
  std::variant<top_parameters<>, bottom_parameters<>> parameters;

 private:
  [[noreturn]] void reject_name(const std::string& name) const;
};

std::string to_text(const value& v);

/// The name in choices.hpp of a scheme, which users may also call msbar or 1S.
std::string scheme_name(const std::string& word);

}  // namespace qqbar::runtime
