#include "variations.hpp"

#include <algorithm>
#include <filesystem>
#include <set>

#include <qqbar/detail/errors.hpp>

#include "../../text/numbers.hpp"
#include "../collider.hpp"
#include "options.hpp"

namespace qqbar::cli {
namespace {

constexpr double most_variations = 1000;

using changed_options = std::vector<std::pair<std::string, std::string>>;

variation variation_with(const arguments& args, const runtime::settings& model, const changed_options& changes,
                         const std::string& name) {
  const std::vector<argument> of_beams = beam_options(), all = variable_options();
  std::vector<std::pair<std::string, runtime::value>> of_model;
  std::optional<arguments> for_beams;
  std::vector<std::pair<double, double>> table;
  for (const auto& [option, value] : changes) {
    const bool is_of_beams =
        std::any_of(of_beams.begin(), of_beams.end(), [&, &own = option](const argument& a) { return a.name == own; });
    if (option == "table") {
      table = runtime::read_relative_changes(value);
    } else if (!is_of_beams) {
      // A preset comes first, as it does for the model itself.
      of_model.insert(option == "preset" ? of_model.begin() : of_model.end(), {option, value});
    }
    if (!is_of_beams && option != "isr_constant") continue;
    replace_option(for_beams ? *for_beams : for_beams.emplace(args), all, option_named(all, option, name), value);
  }
  variation v = of_model.empty() ? variation{} : runtime::variation_of(model, of_model);
  v.name = name;
  v.table = std::move(table);
  if (for_beams) v.beams = beams_of(*for_beams);
  return v;
}

/// A card moves with its files.
std::string located(const arguments& args, const std::string& file) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::path beside_card = fs::path{args.text("card").value_or("")}.parent_path() / file;
  const bool is_here = args.typed("vary") && fs::exists(file, ignored);
  return !is_here && fs::exists(beside_card, ignored) ? beside_card.string() : file;
}

/// `key` is an option, or several that are joined by "+" and take each value together.
study::varied_option varied_option_of(const arguments& args, const runtime::settings& model, const std::string& label,
                                      const std::string& key, const std::string& list) {
  const std::vector<argument> all = variable_options();
  std::vector<const argument*> options;
  study::varied_option varied{};
  for (const std::string_view name : detail::text::split(key, '+')) {
    options.push_back(&option_named(all, std::string{detail::text::trimmed(name)}, label));
    varied.name += (varied.name.empty() ? "" : "+") + study::parameter_name(options.back()->name);
  }
  const bool are_files = options[0]->type == argument::kind::path;
  const listed_values values = values_in(label + " " + varied.name, list, unit_of_option(*options[0]), are_files);
  varied.values = values.numbers;
  // --cv 1,1,0 is one value, so the same list here may be meant as one.
  const std::set<std::string> distinct(values.texts.begin(), values.texts.end());
  if (options[0]->placeholder == "FACTORS" && distinct.size() < values.texts.size())
    runtime::reject_text(label + " " + varied.name, list, "different values; the factors of one stand between spaces");
  for (const std::string& value : values.texts) {
    changed_options changes;
    for (const argument* a : options) changes.emplace_back(a->name, are_files ? located(args, value) : value);
    varied.variations.push_back(variation_with(args, model, changes, varied.name + " = " + value));
  }
  return varied;
}

}  // namespace

std::string unit_of_option(const argument& a) {
  const std::optional<runtime::unit> own = runtime::parse_unit(a.placeholder);
  return own && own->of != runtime::unit::base::per_cent ? a.placeholder : "";
}

listed_values values_in(const std::string& label, const std::string& list, const std::string& unit, bool are_files) {
  listed_values values;
  for (const std::string_view part : detail::text::split(list, ',')) {
    const std::string item{detail::text::trimmed(part)};
    if (item.empty()) runtime::reject_text(label, list, "a list without empty items");
    // "1 1 0" are the factors of one option.
    const bool is_factors =
        item.find(' ') != std::string::npos && item.find_first_not_of("0123456789.+-e ") == std::string::npos;
    const bool is_word =
        are_files || is_factors || (item[0] >= 'A' && item[0] <= 'Z') || (item[0] >= 'a' && item[0] <= 'z');
    if (is_word) {
      values.texts.push_back(item);
      continue;
    }
    // What a per cent refers to is for the option to say.
    const bool per_cent = item.find('%') != std::string::npos;
    for (const double number : runtime::read_range(label, item, per_cent ? "" : unit)) {
      values.texts.push_back(per_cent ? detail::quantity(100 * number) + "%" : runtime::to_text(number));
      if (!per_cent || unit.empty()) values.numbers.push_back(number);
    }
    detail::require_between(("number of values of " + label).c_str(), static_cast<double>(values.texts.size()), "", 1,
                            most_variations);
  }
  if (values.numbers.size() != values.texts.size()) values.numbers.clear();
  return values;
}

std::vector<study::varied_option> varied_options_of(const arguments& args, const runtime::settings& model) {
  std::vector<study::varied_option> all;
  for (const std::string& entry : args.all("vary")) {
    const auto [key, list] = sides_of(args.label("vary"), entry, "NAME=VALUES, such as mu=70:350:10");
    all.push_back(varied_option_of(args, model, args.label("vary"), key, list));
  }
  for (const std::string scale : {"mu", "mu_w"}) {
    const std::string option = "vary_" + scale;
    if (!args.has(option)) continue;
    const auto same = std::find_if(all.begin(), all.end(), [&](const auto& own) { return own.name == scale; });
    if (same != all.end() && args.typed(option) == args.typed("vary")) {
      throw std::invalid_argument{"qqbar: " + args.label(option) + " and " + args.label("vary") + " both vary " +
                                  scale + "; keep one of them"};
    }
    if (same != all.end() && !args.typed(option)) continue;
    (same != all.end() ? *same : all.emplace_back()) =
        varied_option_of(args, model, args.label(option), scale, args.required(option));
  }
  return all;
}

std::vector<variation> nuisance_variations_of(const arguments& args, const runtime::settings& model, report& record) {
  std::vector<variation> all;
  for (const arguments& entry : args.entries("variation")) {
    changed_options changes;
    std::string described;
    for (const auto& [option, values] : entry.given) {
      if (option == "name") continue;
      changes.emplace_back(option, values.back());
      described += (described.empty() ? "" : " and ") + option + " = " + values.back();
    }
    if (changes.empty()) throw std::invalid_argument{"qqbar: " + entry.place + " changes no option"};
    const std::string name = entry.text("name").value_or(described);
    if (std::any_of(all.begin(), all.end(), [&](const variation& v) { return v.name == name; }))
      throw std::invalid_argument{"qqbar: two variations have the name " + detail::text::shown(name)};
    all.push_back(variation_with(args, model, changes, name));
    record.record("variation_" + std::to_string(all.size()), described);
  }
  return all;
}

}  // namespace qqbar::cli
