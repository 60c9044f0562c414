#include "analysis.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

#include "../system/parallel.hpp"

namespace qqbar::study {
namespace {

std::size_t place_of(const fit_report& fit, const std::string& name) {
  return static_cast<std::size_t>(detail::index_of(fit.names, parameter_name(name)));
}

/// To three standard deviations on either side.
profile profile_of(const runtime::fitter& fitter, findings& found, const std::string& name) {
  const std::size_t k = place_of(found.fit, name);
  profile own{k, {}, {}};
  for (int i = -6; i <= 6; ++i) own.values.push_back(found.fit.values[k] + found.fit.errors[k] * i / 2);
  try {
    own.rises = fitter.profile(found.data, found.fit.names[k], own.values);
    return own;
  } catch (const std::exception&) {
    // A value beyond a limit of the model must not cost the others.
  }
  fitter.profile(found.data, found.fit.names[k], {found.fit.values[k]});
  for (const double value : own.values) {
    try {
      own.rises.push_back(fitter.profile(found.data, found.fit.names[k], {value})[0]);
    } catch (const std::exception& error) {
      own.rises.push_back(std::numeric_limits<double>::quiet_NaN());
      found.warnings.add({"failed_profile", "the profile has no value at " + found.fit.names[k] + " = " +
                                                runtime::to_text(value) + ": " + reason_of(error)});
    }
  }
  return own;
}

contours contours_of(const runtime::fitter& fitter, findings& found, const std::string& x, const std::string& y) {
  contours own{place_of(found.fit, x), place_of(found.fit, y), {}};
  own.lines = fitter.contours(found.data, found.fit.names[own.x], found.fit.names[own.y]);
  int missing = 0;
  for (const contour_line& line : own.lines) missing += line.missing;
  if (missing > 0) {
    found.warnings.add({"open_contour", std::to_string(missing) + " points of the contours in " + x + " and " + y +
                                            " were not found, as at a limit of the model"});
  }
  return own;
}

/// The seed of each batch is fixed, so that the number of threads does not matter.
toy_pulls toys_of(const runtime::fitter& fitter, findings& found, const questions& asked) {
  constexpr int batch = 50;
  const fit_report& truth = found.fit;
  std::vector<std::vector<numbers>> batches((asked.toys + batch - 1) / batch);
  const auto simulate = [&](std::size_t i) {
    const int count = std::min(batch, asked.toys - batch * static_cast<int>(i));
    for (const fit_report& toy :
         fitter.toys(found.data, count, (static_cast<std::uint64_t>(asked.seed) << 32) + i).first) {
      numbers& pulls = batches[i].emplace_back();
      for (std::size_t k = 0; k < truth.names.size(); ++k)
        pulls.push_back((toy.values[k] - truth.values[k]) / toy.errors[k]);
    }
  };
  detail::tool::parallel_for(asked.progress ? "batches of 50 toys" : "", batches.size(), simulate, asked.threads);

  toy_pulls all{std::vector<numbers>(truth.names.size()), {}, {}, asked.toys};
  for (const std::vector<numbers>& toys : batches) {
    all.failed -= static_cast<int>(toys.size());
    for (const numbers& toy : toys) {
      for (std::size_t k = 0; k < toy.size(); ++k) all.pulls[k].push_back(toy[k]);
    }
  }
  const double converged = asked.toys - all.failed;
  if (converged < 2) throw std::runtime_error{"qqbar: fewer than two toys converge"};
  for (const numbers& pulls : all.pulls) {
    double mean = 0, variance = 0;
    for (const double pull : pulls) mean += pull / converged;
    for (const double pull : pulls) variance += (pull - mean) * (pull - mean) / (converged - 1);
    all.mean.push_back(mean);
    all.width.push_back(std::sqrt(variance));
  }
  if (all.failed > 0.01 * asked.toys) {
    found.warnings.add({"failed_toys", std::to_string(all.failed) + " of " + std::to_string(asked.toys) +
                                           " toys do not converge, so the pulls of the others may be biased"});
  }
  return all;
}

findings answered(const runtime::fitter& fitter, findings found, const questions& asked) {
  found.warnings = found.fit.warnings;
  for (const std::string& name : asked.profiles) found.profiles.push_back(profile_of(fitter, found, name));
  for (const auto& [x, y] : asked.contours) found.contours.push_back(contours_of(fitter, found, x, y));
  std::vector<variation> variations;
  for (const varied_option& option : asked.varied)
    variations.insert(variations.end(), option.variations.begin(), option.variations.end());
  if (!variations.empty()) {
    found.shifts = fitter.shifts(found.data, variations);
    add_new_topics(found.warnings, found.shifts->warnings);
  }
  if (asked.toys > 0) found.toys = toys_of(fitter, found, asked);
  return found;
}

}  // namespace

findings fit(const runtime::fitter& fitter, const runtime::scan_data& data, const questions& asked) {
  return answered(fitter, {true, data, fitter.fit(data)}, asked);
}

findings forecast(const runtime::fitter& fitter, const runtime::scan_data& design, const questions& asked) {
  fit_report expected = fitter.forecast(design);
  return answered(fitter, {false, fitter.expected_data(design), std::move(expected)}, asked);
}

std::string parameter_name(const std::string& given) {
  const std::size_t colon = std::min(given.find(':'), given.size());
  const std::string name = runtime::canonical(given.substr(0, colon));
  return (name == "yukawa_factor" ? "yukawa" : name) + given.substr(colon);
}

std::string reason_of(const std::exception& error) {
  const std::string message = error.what(), prefix = "qqbar: ";
  return message.substr(message.rfind(prefix, 0) == 0 ? prefix.size() : 0);
}

void add_new_topics(warning_list& list, const warning_list& others) {
  for (const warning& w : others) {
    if (!list.has(w.topic)) list.add(w);
  }
}

}  // namespace qqbar::study
