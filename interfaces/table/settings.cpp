#include "settings.hpp"

#include <algorithm>
#include <type_traits>

#include <qqbar/detail/input.hpp>
#include <qqbar/detail/qcd/mass_input.hpp>
#include <qqbar/detail/qcd/mass_relations.hpp>
#include <qqbar/options.hpp>

#include "../text/numbers.hpp"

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
  reject_text(name, to_text(v), requirement);
}

void assign(const option_info& info, double& member, const value& v) {
  if (const auto* words = std::get_if<std::string>(&v))
    return void(member = read_quantity(info.name, *words, info.unit));
  if (!std::holds_alternative<double>(v)) reject_value(info.name, v, "a number");
  member = std::get<double>(v);
}

void assign(const option_info& info, std::optional<double>& member, const value& v) {
  if (v == value{} || v == value{std::string{"unset"}}) return member.reset();
  double number = 0;
  assign(info, number, v);
  member = number;
}

void assign(const option_info& info, int& member, const value& v) {
  double number = 0;
  assign(info, number, v);
  member = as_integer(info.name, number);
}

void assign(const option_info& info, bool& member, const value& v) { member = parse_flag(info.name, to_text(v)); }

void assign(const option_info& info, const factors& member, const value& v) {
  const auto* list = std::get_if<std::vector<double>>(&v);
  std::vector<double> numbers = list != nullptr ? *list : parse_numbers(info.name, to_text(v));
  if (numbers.size() == 1) numbers.resize(member.count, double{numbers[0]});
  if (static_cast<int>(numbers.size()) != member.count) {
    reject_value(info.name, v,
                 member.count == 1 ? "one factor" : std::to_string(member.count) + " factors, or one for all");
  }
  std::copy(numbers.begin(), numbers.end(), member.first);
}

template <class Choice, class = std::enable_if_t<std::is_enum_v<Choice>>>
void assign(const option_info& info, Choice& member, const value& v) {
  const std::string word = canonical(to_text(v));
  member = parse_choice<Choice>(info.name, std::is_same_v<Choice, scheme> ? scheme_name(word) : word);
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
    const std::string preset = canonical(to_text(v));
    if (preset != "version_1" && preset != "version_2") reject_value(name, v, "version_1 or version_2");
    if (preset == "version_2") parameters = version_2(top("the preset version_2, which a scan of top quarks defines"));
    if (preset == "version_1" && is_top()) parameters = version_1(top(""));
    return;
  }
  if (const std::string word = name == "r4" ? canonical(to_text(v)) : ""; word == "manual" || word == "current") {
    set("r4_form", word);
    return set("r4", {});
  }
  bool found = false;
  for_each_member(*this, [&](const option_info& info, auto& member) {
    if (name != info.name) return;
    assign(info, member, v);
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
        detail::check_parameters(p);
        if (detail::has_subtraction_scale(s))
          p.scheme_scale = p.scheme_scale.value_or(detail::default_subtraction_scale(p));
        if (s != scheme::msbar_shift) return;
        p.scheme_scale = p.scheme_scale.value_or(p.mass);
        p.r4 = detail::msbar_r4(p);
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

std::string scheme_name(const std::string& word) {
  const std::string name = canonical(word);
  return name == "msbar" ? "msbar_shift" : name == "1s" ? "one_s" : name == "1s_shift" ? "one_s_shift" : name;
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

}  // namespace qqbar::runtime
