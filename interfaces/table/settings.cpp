#include "settings.hpp"

#include <algorithm>
#include <numeric>
#include <type_traits>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/mass_relations.hpp>
#include <qqbar/detail/text/table.hpp>
#include <qqbar/options.hpp>

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

struct factors {
  double* first;
  int count;
};

/// Calls `visit(option_info, member)`; the member of a contribution is a `factors`.
template <class Visitor>
void for_each_member(settings& s, const Visitor& visit) {
  visit(option_info{"order", "", "perturbative order"}, s.configuration.order);
  visit(option_info{"scheme", "", "mass scheme"}, s.configuration.scheme);
  visit(option_info{"channel", "", "production channel"}, s.configuration.channel);
  std::visit(
      [&](auto& p) {
        for_each_option(p, visit);
        for_each_contribution(p.contributions, [&](const contribution_info& info, double* first) {
          factors member{first, info.count};
          visit(option_info{info.name, "", info.description}, member);
        });
      },
      s.parameters);
}

[[noreturn]] void reject_value(const std::string& name, const value& v, const std::string& requirement) {
  throw std::invalid_argument{"qqbar: " + name + " = " + text::shown(to_text(v)) + ", must be " + requirement};
}

void assign(const std::string& name, double& member, const value& v) {
  if (const auto* words = std::get_if<std::string>(&v)) return void(member = parse_number(name, *words));
  if (!std::holds_alternative<double>(v)) reject_value(name, v, "a number");
  member = std::get<double>(v);
}

void assign(const std::string& name, std::optional<double>& member, const value& v) {
  if (v == value{} || v == value{std::string{"unset"}}) return member.reset();
  double number = 0;
  assign(name, number, v);
  member = number;
}

void assign(const std::string& name, int& member, const value& v) {
  double number = 0;
  assign(name, number, v);
  member = as_integer(name, number);
}

void assign(const std::string& name, bool& member, const value& v) { member = parse_flag(name, to_text(v)); }

void assign(const std::string& name, const factors& member, const value& v) {
  const auto* list = std::get_if<std::vector<double>>(&v);
  std::vector<double> numbers = list != nullptr ? *list : parse_numbers(name, to_text(v));
  if (numbers.size() == 1) numbers.resize(member.count, double{numbers[0]});
  if (static_cast<int>(numbers.size()) != member.count) {
    reject_value(name, v, member.count == 1 ? "one factor" : std::to_string(member.count) + " factors, or one for all");
  }
  std::copy(numbers.begin(), numbers.end(), member.first);
}

template <class Choice, class = std::enable_if_t<std::is_enum_v<Choice>>>
void assign(const std::string& name, Choice& member, const value& v) {
  member = parse_choice<Choice>(name, canonical(to_text(v)));
}

template <class Member>
option described(const option_info& info, const Member& member) {
  option o{info.name, info.unit, info.description, option::kind::number, {}};
  if constexpr (std::is_enum_v<Member>) {
    o.type = option::kind::choice;
    o.current = std::string{name_of(member)};
    for (const std::string_view name : names_of(member))
      o.description.append(name == names_of(member)[0] ? ": " : ", ").append(name);
  } else if constexpr (std::is_same_v<Member, factors>) {
    o.type = option::kind::factors;
    o.current = std::vector<double>(member.first, member.first + member.count);
  } else if constexpr (std::is_same_v<Member, bool>) {
    o.type = option::kind::flag;
    o.current = member;
  } else if (const std::optional<double> number = member) {
    o.current = *number;
  }
  return o;
}

/// Insertions, deletions, substitutions and swaps of neighbours.
std::size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::vector<std::size_t>> d(a.size() + 1, std::vector<std::size_t>(b.size() + 1));
  std::iota(d[0].begin(), d[0].end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    d[i][0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      d[i][j] = std::min({d[i - 1][j] + 1, d[i][j - 1] + 1, d[i - 1][j - 1] + (a[i - 1] != b[j - 1])});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        d[i][j] = std::min(d[i][j], d[i - 2][j - 2] + 1);
    }
  }
  return d.back().back();
}

}  // namespace

settings::settings(const std::string& quark) {
  if (canonical(quark) == "bottom") {
    parameters = bottom_parameters<>{};
  } else if (canonical(quark) != "top") {
    reject_value("quark", quark, "top or bottom");
  }
}

void settings::set(const std::string& name, const value& v) {
  if (name == "preset") {
    if (canonical(to_text(v)) != "version_1") reject_value(name, v, "version_1");
    if (is_top()) parameters = version_1(top(""));
    return;
  }
  bool found = false;
  for_each_member(*this, [&](const option_info& info, auto& member) {
    if (name != info.name) return;
    assign(name, member, v);
    found = true;
  });
  if (!found) reject_name(name);
}

value settings::get(const std::string& name) const {
  for (const option& o : options()) {
    if (o.name == name) return o.current;
  }
  reject_name(name);
}

std::vector<option> settings::options() const {
  std::vector<option> list;
  settings copy = *this;
  for_each_member(copy,
                  [&list](const option_info& info, const auto& member) { list.push_back(described(info, member)); });
  return list;
}

settings settings::as_used() const {
  settings used = *this;
  const scheme s = configuration.scheme;
  std::visit(
      [s](auto& p) {
        const auto in = detail::checked_input(p);
        if (s == scheme::ps || s == scheme::ps_shift) p.scheme_scale = in.ps_scale();
        if (s != scheme::msbar_shift) return;
        p.scheme_scale = in.msbar_scale();
        p.r4 = p.r4.value_or(detail::default_msbar_r4(p.light_flavours));
      },
      used.parameters);
  return used;
}

const top_parameters<>& settings::top(const std::string& purpose) const {
  if (!is_top()) throw std::invalid_argument{"qqbar: quark = bottom, must be top for " + purpose};
  return std::get<0>(parameters);
}

void settings::reject_name(const std::string& name) const {
  const settings other{is_top() ? "bottom" : "top"};
  for (const option& o : other.options()) {
    if (o.name != name) continue;
    throw std::invalid_argument{"qqbar: " + name + " is an option for " + other.quark() +
                                " quarks, and undefined for " + quark() + " quarks"};
  }
  std::vector<std::string> names{"preset"};
  for (const option& o : options()) names.push_back(o.name);
  throw std::invalid_argument{"qqbar: there is no option " + text::shown(name) + suggestion(name, names)};
}

std::string to_text(const value& v) {
  if (const auto* flag = std::get_if<bool>(&v)) return *flag ? "true" : "false";
  if (const auto* number = std::get_if<double>(&v)) return text::exact(*number);
  if (const auto* words = std::get_if<std::string>(&v)) return *words;
  if (v == value{}) return "unset";
  std::string list;
  for (const double number : std::get<std::vector<double>>(v)) list += (list.empty() ? "" : " ") + text::exact(number);
  return list;
}

std::string suggestion(const std::string& word, const std::vector<std::string>& candidates) {
  const std::string key = text::key_of(word.substr(0, 64));
  std::size_t least = 2 + key.size() / 5;
  std::string best;
  for (const std::string& candidate : candidates) {
    const std::string other = text::key_of(candidate);
    const bool extends =
        std::min(key.size(), other.size()) >= 4 && (text::starts_with(other, key) || text::starts_with(key, other));
    const std::size_t distance = std::min(edit_distance(key, other), extends ? 1 + key.size() / 5 : least);
    if (distance >= least || distance >= key.size()) continue;
    least = distance;
    best = candidate;
  }
  return best.empty() ? "" : "; did you mean " + best + "?";
}

double parse_number(const std::string& name, const std::string& words) {
  const std::optional<double> number = text::to_number(words);
  if (!number) reject_value(name, words, "a finite number, with a decimal point and no unit");
  return *number;
}

std::vector<double> parse_numbers(const std::string& name, const std::string& words) {
  std::string spaced = words;
  std::replace(spaced.begin(), spaced.end(), ',', ' ');
  std::vector<double> numbers;
  for (const std::string_view word : text::split(spaced, ' ')) {
    if (!word.empty()) numbers.push_back(parse_number(name, std::string{word}));
  }
  return numbers;
}

bool parse_flag(const std::string& name, const std::string& words) {
  const std::string word = canonical(words);
  if (word == "true" || word == "1" || word == "yes" || word == "on") return true;
  if (word == "false" || word == "0" || word == "no" || word == "off") return false;
  reject_value(name, words, "true or false");
}

int as_integer(const std::string& name, double number) {
  if (!(std::abs(number) <= 2e9 && number == std::round(number)))
    reject_value(name, number, "a whole number below 2e9");
  return static_cast<int>(number);
}

std::string canonical(std::string choice) {
  for (char& c : choice) c = c == '-' ? '_' : c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return choice == "nnlo" ? "n2lo" : choice;
}

}  // namespace qqbar::runtime
