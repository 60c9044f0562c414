#include "arguments.hpp"

#include <algorithm>
#include <cmath>

#include <qqbar/detail/errors.hpp>
#include <qqbar/detail/text/numbers.hpp>

namespace qqbar::cli {
namespace {

namespace strings = detail::text;

[[noreturn]] void reject(const std::string& name, const std::string& value, const std::string& requirement) {
  throw std::invalid_argument{"qqbar: " + option_name(name) + " = " + strings::shown(value) + ", must be " +
                              requirement};
}

std::vector<double> between_colons(const std::string& name, const std::string& item) {
  std::vector<double> numbers;
  for (const std::string_view part : strings::split(item, ':'))
    numbers.push_back(runtime::parse_number(option_name(name), std::string{part}));
  return numbers;
}

/// 171.45 + 3 * 0.001 is to be 171.453, so the sum is rounded to 13 digits of the larger end.
double tidied(double value, double scale) {
  const int decimals = 12 - static_cast<int>(std::floor(std::log10(scale)));
  if (decimals < 0 || decimals > 22) return value;
  const double unit = std::pow(10.0, decimals);
  return std::round(value * unit) / unit + 0.0;
}

}  // namespace

std::string option_name(std::string name) {
  std::replace(name.begin(), name.end(), '_', '-');
  return "--" + name;
}

std::optional<std::string> arguments::text(const std::string& name) const {
  return has(name) ? std::optional{given.at(name).back()} : std::nullopt;
}

std::string arguments::required(const std::string& name) const {
  if (!has(name)) throw std::invalid_argument{"qqbar: " + option_name(name) + " must be given"};
  return given.at(name).back();
}

std::optional<double> arguments::number(const std::string& name) const {
  return has(name) ? std::optional{runtime::parse_number(option_name(name), required(name))} : std::nullopt;
}

int arguments::integer(const std::string& name, int otherwise, int low, int high) const {
  const double value = number(name).value_or(otherwise);
  detail::require_between(option_name(name).c_str(), value, "", low, high);
  return runtime::as_integer(option_name(name), value);
}

bool arguments::flag(const std::string& name) const {
  return has(name) && runtime::parse_flag(option_name(name), required(name));
}

std::vector<std::string> arguments::words(const std::string& name, const std::string& otherwise) const {
  const std::string list = has(name) || otherwise.empty() ? required(name) : otherwise;
  std::vector<std::string> items;
  for (const std::string_view item : strings::split(list, ',')) items.emplace_back(strings::trimmed(item));
  return items;
}

std::vector<double> arguments::range(const std::string& name, const std::string& otherwise) const {
  std::vector<double> values;
  for (const std::string& item : words(name, otherwise)) {
    const std::vector<double> parts = between_colons(name, item);
    if (parts.size() == 1) {
      values.push_back(parts[0]);
      continue;
    }
    if (parts.size() > 3 ||
        (parts.size() == 2 && (parts[0] != std::round(parts[0]) || parts[1] != std::round(parts[1])))) {
      reject(name, item, "a number or FIRST:LAST:STEP");
    }
    const double first = parts[0], last = parts[1], step = parts.size() == 3 ? parts[2] : 1;
    const double steps = first == last ? 0 : std::floor((last - first) / step + 1e-6);
    if (step == 0 || !(steps >= 0)) reject(name, item, "a range whose step leads from the first value to the last");
    if (steps + static_cast<double>(values.size()) >= most_rows) {
      reject(name, item,
             "a range of at most " + detail::quantity(most_rows) + " values; it has " + detail::quantity(steps + 1));
    }
    const double scale = std::max({std::abs(first), std::abs(last), 1e-300});
    for (int i = 0; i <= steps; ++i)
      values.push_back(std::abs(step) < 1e-10 * scale ? first + i * step : tidied(first + i * step, scale));
  }
  return values;
}

std::optional<std::pair<double, double>> arguments::pair(const std::string& name) const {
  if (!has(name)) return std::nullopt;
  std::string item = required(name);
  std::replace(item.begin(), item.end(), ',', ':');
  const std::vector<double> parts = between_colons(name, item);
  if (parts.size() != 2) reject(name, required(name), "two numbers around a colon");
  return std::pair{parts[0], parts[1]};
}

void arguments::only_with(const std::string& name, bool condition, const std::string& what) const {
  if (has(name) && !condition)
    throw std::invalid_argument{"qqbar: " + option_name(name) + " has a meaning only " + what};
}

}  // namespace qqbar::cli
