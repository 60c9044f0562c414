// What must hold for any text, for the property tests and the fuzzer: a parser gives sound numbers, or an error that
// names the file or the option. Anything else is thrown as a std::string.
#pragma once

#include <cmath>
#include <string>
#include <vector>

#include "../../interfaces/cli/arguments.hpp"
#include "../../interfaces/files/files.hpp"
#include "../../interfaces/text/file.hpp"

namespace parsers {

namespace runtime = qqbar::runtime;

inline void demand(bool condition, const char* what) {
  if (!condition) throw std::string{what};
}

/// Whether the text was accepted.
template <class Parse>
bool accepts(const std::string& bytes, const Parse& parse) {
  try {
    parse(qqbar::detail::text::decoded("input", bytes));
    return true;
  } catch (const qqbar::detail::text::file_error& error) {
    demand(std::string{error.what()}.rfind("qqbar: input", 0) == 0, "a message does not name the file");
  } catch (const std::logic_error& error) {
    demand(std::string{error.what()}.rfind("qqbar: ", 0) == 0, "a message is not one of ours");
  }
  return false;
}

inline bool scan(const std::string& bytes) {
  return accepts(bytes, [](const std::string& text) {
    const runtime::scan_file file = runtime::scan_from_text("input", text, std::nullopt);
    const qqbar::measured_cross_sections& measured = file.cross_sections;
    demand(file.points.empty() != measured.values.empty(), "there are neither or both kinds of data");
    demand(measured.errors.size() == measured.values.size() && measured.sqrt_s.size() == measured.values.size(),
           "columns differ in length");
    demand(file.details.empty() || file.details.size() == file.points.size() + measured.values.size(),
           "details lack rows");
    for (const qqbar::scan_point& p : file.points)
      demand(p.sqrt_s >= 1 && p.inverse_fb > 0 && p.efficiency > 0 && p.efficiency <= 1 && p.counts >= 0,
             "a point is unphysical");
    for (const double error : measured.errors) demand(error > 0 && std::isfinite(error), "an error is not positive");
  });
}

/// Tables, YODA and CIRCE2.
inline bool spectrum(const std::string& bytes) {
  const auto with = [&](const std::optional<std::string>& design) {
    return accepts(bytes, [&](const std::string& text) {
      const double mean = runtime::spectrum_from_text("input", text, 350, design).spectrum().mean();
      demand(mean >= 0 && mean <= 1.51, "the mean of a spectrum is no fraction");
    });
  };
  return with(std::nullopt) || with("WIDE") || with("/TOY/second");
}

inline std::vector<runtime::argument> card_options() {
  using kind = runtime::argument::kind;
  return {{"quark", "NAME", ""},
          {"mass", "GeV", ""},
          {"width", "GeV", ""},
          {"cv", "FACTORS", ""},
          {"sqrt_s", "GeV", ""},
          {"isr", "", "", kind::flag},
          {"data", "FILE", "", kind::path, "", {"sqrt_s"}},
          {"prior", "", "", kind::keyed},
          {"nuisance", "", "", kind::table, "", {}, {{"name", "NAME", ""}, {"size", "X", ""}, {"on", "NAME", ""}}}};
}

/// TOML and JSON.
inline bool card(const std::string& bytes) {
  return accepts(bytes, [](const std::string& text) {
    const std::vector<runtime::argument> options = card_options();
    runtime::arguments args;
    args.add(options[7], {"alpha_s=0.5"});
    add_card(args, qqbar::cli::parse_card("input", text), options, {});
    demand(!args.keyed("prior").empty(), "a card has taken a typed prior away");
    for (const char* name : {"mass", "sqrt_s"}) {
      for (const double value : args.range(name, "1")) demand(std::isfinite(value), "a number is not finite");
    }
    for (const runtime::arguments& entry : args.entries("nuisance")) entry.number("size");
  });
}

}  // namespace parsers
