#include "quantity.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>
#include <utility>

#include "../text/numbers.hpp"
#include "words.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;
using base = unit::base;

/// In lower case, without the brackets, spaces and typesetting that carry no meaning in a unit.
std::string bare_spelling(std::string_view written) {
  constexpr std::string_view replacements[][2] = {
      {"\\mathrm", ""}, {"\\textrm", ""}, {"\\text", ""}, {"\\rm", ""}, {"\\mu", "u"}, {"\\,", ""},
      {"µ", "u"},       {"μ", "u"},       {"⁻", "-"},     {"−", "-"},   {"¹", "1"},    {"（", ""},
      {"）", ""},       {"［", ""},       {"］", ""},     {"²", "2"},   {"³", "3"}};
  std::string spelling;
  while (!written.empty()) {
    const auto* const found = is_plain_ascii(written[0])
                                  ? std::end(replacements)
                                  : std::find_if(std::begin(replacements), std::end(replacements),
                                                 [&](const auto& r) { return text::starts_with(written, r[0]); });
    if (found != std::end(replacements)) {
      spelling += (*found)[1];
      written.remove_prefix((*found)[0].size());
      continue;
    }
    if (std::string_view{" \t\n[](){}$^*_~\\"}.find(written[0]) == std::string_view::npos)
      spelling += lower_case(written[0]);
    written.remove_prefix(1);
  }
  return spelling;
}

std::optional<unit> with_power(std::string_view spelling) {
  static constexpr std::pair<std::string_view, unit> known[] = {
      {"ev", {base::energy, 1, 0}},  {"kev", {base::energy, 1, 3}},  {"mev", {base::energy, 1, 6}},
      {"gev", {base::energy, 1, 9}}, {"tev", {base::energy, 1, 12}}, {"mb", {base::area, 1, -3}},
      {"ub", {base::area, 1, -6}},   {"mub", {base::area, 1, -6}},   {"nb", {base::area, 1, -9}},
      {"pb", {base::area, 1, -12}},  {"fb", {base::area, 1, -15}},   {"ab", {base::area, 1, -18}}};
  for (auto [name, u] : known) {
    if (!text::starts_with(spelling, name)) continue;
    const std::string_view power = spelling.substr(name.size());
    if (power.empty() || (u.of == base::energy && power == "/c2")) return u;
    // "fb_1" is what programs that allow only identifiers make of fb^-1.
    u.power = power == "-1" || power == "1" || power == "inv" ? -1 : power == "2" ? 2 : power == "-2" ? -2 : 0;
    if (u.power != 0) return u;
  }
  return std::nullopt;
}

unit known_unit(const std::string& name) { return parse_unit(name).value_or(unit{}); }

/// In "1,2,3 MeV" the unit may be meant for the last number or for all.
void require_clear_units(const std::string& name, const std::string& list, const std::vector<std::string_view>& parts,
                         const std::string& wanted) {
  const auto last = text::leading_number(text::trimmed(parts.back()));
  const std::optional<unit> own = last && !last->rest.empty() ? parse_unit(last->rest) : std::nullopt;
  if (!own || decades_between(*own, known_unit(wanted)) == 0) return;
  const auto is_bare = [](std::string_view part) { return text::to_number(part).value_or(0) != 0; };
  if (std::any_of(parts.begin(), parts.end(), is_bare)) reject_text(name, list, "written with a unit on every number");
}

/// 171.45 + 3 * 0.001 is to be 171.453, so the sum is rounded to 13 digits of the larger end.
double tidied(double value, double scale) {
  const int decimals = 12 - static_cast<int>(std::floor(std::log10(scale)));
  if (decimals < 0 || decimals > 22) return value;
  const double power = std::pow(10.0, decimals);
  return std::round(value * power) / power + 0.0;
}

void append_range(std::vector<double>& values, const std::string& name, const std::string& item,
                  const std::vector<double>& parts) {
  if (parts.size() > 3 || (parts.size() == 2 && (parts[0] != std::round(parts[0]) || parts[1] != std::round(parts[1]))))
    reject_text(name, item, "a number or FIRST:LAST:STEP");
  const double first = parts[0], last = parts[1], step = parts.size() == 3 ? parts[2] : 1;
  const double steps = first == last || step == 0 ? 0 : std::floor((last - first) / step + 1e-6);
  if (step == 0 || !(steps >= 0)) reject_text(name, item, "a range whose step leads from the first value to the last");
  if (steps + static_cast<double>(values.size()) >= most_rows)
    reject_text(name, item,
                "a range of at most " + text::exact(most_rows) + " values; it has " + text::exact(steps + 1));
  const double scale = std::max({std::abs(first), std::abs(last), 1e-300});
  for (int i = 0; i <= steps; ++i)
    values.push_back(std::abs(step) < 1e-10 * scale ? first + i * step : tidied(first + i * step, scale));
}

}  // namespace

std::optional<unit> parse_unit(std::string_view written) {
  const std::string spelling = bare_spelling(written);
  if (spelling.empty()) return unit{};
  if (spelling.size() > 10) return std::nullopt;
  if (spelling == "%" || spelling == "percent" || spelling == "pct") return unit{base::per_cent};
  for (const std::string_view inverse : {"1/", "/", "1", "inverse", "inv", "i", "per"}) {
    if (!text::starts_with(spelling, inverse)) continue;
    std::optional<unit> u = with_power(std::string_view{spelling}.substr(inverse.size()));
    if (u && u->power > 0) return unit{u->of, -u->power, u->decade};
  }
  return with_power(spelling);
}

std::optional<int> decades_between(const unit& from, const unit& to) {
  // A luminosity in "fb" can only mean 1/fb.
  const bool luminosity = to.of == base::area && to.power == -1 && from.power == 1;
  if (from.of != to.of || (from.power != to.power && !luminosity)) return std::nullopt;
  return (from.decade - to.decade) * to.power;
}

std::optional<amount> to_amount(std::string_view written, const unit& wanted, const unit& bare) {
  const std::optional<text::decimal> number = text::leading_number(text::trimmed(written));
  if (!number) return std::nullopt;
  std::optional<unit> own = bare;
  if (!number->rest.empty()) {
    own = parse_unit(number->rest);
    if (!own || own->of == base::none) return std::nullopt;
  }
  const bool relative = own->of == base::per_cent;
  const std::optional<int> shift = relative ? -2 : decades_between(*own, wanted);
  if (!shift) return std::nullopt;
  const double value = number->value(*shift);
  return std::isfinite(value) ? std::optional{amount{value, relative}} : std::nullopt;
}

amount read_amount(const std::string& name, const std::string& written, const std::string& wanted) {
  const unit u = known_unit(wanted);
  const std::optional<amount> found = to_amount(text::normalised(written), u, u);
  if (found) return *found;
  reject_text(name, written,
              "a finite number, with a decimal point and " +
                  (u.of == base::none ? "no unit" : "in " + wanted + " or with a unit of that kind") +
                  (written.find_first_of(",:") == std::string::npos ? "" : "; a list or a range is not taken here"));
}

double read_quantity(const std::string& name, const std::string& written, const std::string& wanted,
                     std::optional<double> whole) {
  const amount found = read_amount(name, written, wanted);
  if (found.relative && !whole && known_unit(wanted).of != base::none)
    reject_text(name, written, "in " + wanted + ": there is nothing here to which a per cent could refer");
  if (found.relative && whole == 0.0)
    reject_text(name, written, "given without a per cent, since that would be of zero");
  return found.of(whole.value_or(1));
}

std::vector<double> read_between_colons(const std::string& name, const std::string& written,
                                        const std::string& wanted) {
  const std::vector<std::string_view> parts = text::split(written, ':');
  require_clear_units(name, written, parts, wanted);
  std::vector<double> numbers;
  numbers.reserve(parts.size());
  for (const std::string_view part : parts) numbers.push_back(read_quantity(name, std::string{part}, wanted));
  return numbers;
}

std::vector<double> read_range(const std::string& name, const std::string& written, const std::string& wanted) {
  const std::vector<std::string_view> items = text::split(written, ',');
  require_clear_units(name, written, items, wanted);
  std::vector<double> values;
  for (const std::string_view spaced : items) {
    const std::string item{text::trimmed(spaced)};
    const std::vector<double> parts = read_between_colons(name, item, wanted);
    parts.size() == 1 ? values.push_back(parts[0]) : append_range(values, name, item, parts);
  }
  return values;
}

std::vector<double> parse_numbers(const std::string& name, const std::string& written) {
  std::string spaced = written;
  std::replace(spaced.begin(), spaced.end(), ',', ' ');
  std::vector<double> numbers;
  for (const std::string_view word : text::split(spaced, ' ')) {
    if (!word.empty()) numbers.push_back(parse_number(name, std::string{word}));
  }
  return numbers;
}

bool parse_flag(const std::string& name, const std::string& written) {
  const std::string word = canonical(written);
  if (word == "true" || word == "1" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "0" || word == "no" || word == "off") return false;
  reject_text(name, written, "true or false");
}

int as_integer(const std::string& name, double number) {
  if (!(std::abs(number) <= 2e9 && number == std::round(number)))
    reject_text(name, text::exact(number), "a whole number below 2e9");
  return static_cast<int>(number);
}

void reject_text(const std::string& name, std::string_view written, const std::string& requirement) {
  throw std::invalid_argument{"qqbar: " + name + " = " + text::shown(written) + ", must be " + requirement};
}

}  // namespace qqbar::runtime
