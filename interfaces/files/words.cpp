#include "words.hpp"

#include <algorithm>
#include <numeric>

#include "../text/numbers.hpp"

namespace qqbar::runtime {
namespace {

namespace text = detail::text;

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

std::string canonical(std::string choice) {
  for (char& c : choice) c = c == '-' ? '_' : lower_case(c);
  return choice == "nnlo" ? "n2lo" : choice;
}

std::string key_of(std::string_view name) {
  constexpr std::string_view spelled[][2] = {
      {"√", "sqrt"},    {"σ", "sigma"}, {"ε", "epsilon"}, {"ϵ", "epsilon"}, {"\\varepsilon", "epsilon"},
      {"Δ", "delta"},   {"δ", "delta"}, {"ℒ", "l"},       {"∫", "int"},     {"±", ""},
      {"⁻", ""},        {"⁺", ""},      {"₁", "1"},       {"（", ""},       {"）", ""},
      {"［", ""},       {"］", ""},     {"₂", "2"},       {"\\mathrm", ""}, {"\\mathcal", ""},
      {"\\textrm", ""}, {"\\text", ""}, {"\\rm", ""},     {"\\cal", ""}};
  std::string key;
  while (!name.empty()) {
    const auto* const found = is_plain_ascii(name[0])
                                  ? std::end(spelled)
                                  : std::find_if(std::begin(spelled), std::end(spelled),
                                                 [&](const auto& s) { return text::starts_with(name, s[0]); });
    const char c = lower_case(name[0]);
    if (found != std::end(spelled)) {
      key += (*found)[1];
    } else if (text::is_digit(c) || (c >= 'a' && c <= 'z') || static_cast<unsigned char>(c) >= 0x80) {
      key += c;
    }
    name.remove_prefix(found != std::end(spelled) ? (*found)[0].size() : 1);
  }
  return key;
}

std::string suggestion(const std::string& word, const std::vector<std::string>& candidates) {
  const std::string key = key_of(word.substr(0, 64));
  std::size_t least = 2 + key.size() / 5;
  std::string best;
  for (const std::string& candidate : candidates) {
    const std::string other = key_of(candidate);
    const bool extends =
        std::min(key.size(), other.size()) >= 4 && (text::starts_with(other, key) || text::starts_with(key, other));
    const std::size_t distance = std::min(edit_distance(key, other), extends ? 1 + key.size() / 5 : least);
    if (distance >= least || distance >= key.size()) continue;
    least = distance;
    best = candidate;
  }
  return best.empty() ? "" : "; did you mean " + best + "?";
}

}  // namespace qqbar::runtime
