// The energies and shares of the luminosity that make errors smallest. docs/fits.md, "Planning a scan".
#pragma once

#include <algorithm>
#include <limits>
#include <utility>
#include <vector>

#include <qqbar/detail/fit/setup.hpp>

namespace qqbar::detail {

/// The problem has the `planned_rows` of all candidates, each with the whole luminosity.
class scan_planner {
 public:
  /// `mass` is the index of that parameter, if the request has a `mass_uncertainty`.
  scan_planner(fit_problem& problem, const scan_request& request, int mass)
      : problem_{problem},
        sqrt_s_{request.candidates},
        points_{request.points},
        spacing_{request.least_spacing * (1 - 1e-9)},
        count_{static_cast<int>(sqrt_s_.size())} {
    const int reach = request.mass_uncertainty > 0 ? 4 : 0;  // in steps of half a standard deviation
    const int rows_each = std::max(static_cast<int>(request.rows.points.size()), 1);
    for (int step = -reach; step <= reach; ++step) {
      fit_state u = problem.start();
      if (step != 0) u.shared[mass] += request.mass_uncertainty * step / 2;
      const evaluation e = problem.evaluate_valid(u);
      truth& t = truths_.emplace_back(truth{exp(-square(step / 2.0) / 2), {}});
      for (const std::vector<int>& rows : problem.data.points) t.points.emplace_back(e, rows, rows[0] / rows_each);
    }
    if (most_points({}) < points_) {
      reject<std::invalid_argument>("least_spacing", request.least_spacing, "GeV",
                                    "smaller: the candidates hold only " + quantity(most_points({})) + " such points");
    }
  }

  /// The columns of `targets` are the slopes of the quantities in the shared parameters.
  Eigen::VectorXd best_shares(Eigen::MatrixXd targets) {
    for (Eigen::Index j = 0; targets.cols() > 1 && j < targets.cols(); ++j) {
      best_shares(targets.col(j));
      targets.col(j) /= sqrt(variance_);
    }
    targets_ = std::move(targets);
    std::vector<int> ranking;
    Eigen::VectorXd shares = by_elimination(ranking);
    if (spacing_ > 0) shares = spaced(ranking);
    if (spacing_ > 0 || truths_.size() > 1 || targets_.cols() > 1) exchange(shares);
    variance_ = variance(shares);
    return shares / shares.sum();
  }

 private:
  /// The rows of one point, for the whole luminosity.
  struct block {
    block(const evaluation& e, const std::vector<int>& rows, int of_candidate) : candidate{of_candidate} {
      const auto size = static_cast<Eigen::Index>(rows.size());
      expected.resize(size);
      slopes.resize(size, e.slopes.cols());
      own_covariance.resize(size, size);
      for (Eigen::Index a = 0; a < size; ++a) {
        expected[a] = e.expected[rows[a]];
        slopes.row(a) = e.slopes.row(rows[a]);
        for (Eigen::Index b = 0; b < size; ++b) own_covariance(a, b) = own_overlap(e.own_slopes, rows[a], rows[b]);
      }
    }

    /// The slopes over the covariance of the counts, if these are measured with a share of the luminosity.
    Eigen::MatrixXd weighted_slopes(double share) const {
      if (expected.size() == 1) return slopes * (share / (expected[0] + share * own_covariance(0, 0)));
      Eigen::MatrixXd covariance = own_covariance, weighted = slopes;
      covariance.diagonal() += expected / share;
      Eigen::LLT<Eigen::MatrixXd>{covariance}.solveInPlace(weighted);
      return weighted;
    }

    int candidate;  ///< beyond the last one for a point that stays
    Eigen::VectorXd expected;
    Eigen::MatrixXd slopes, own_covariance;
  };

  struct truth {
    double weight;
    std::vector<block> points;
  };

  /// The covariance of the shared parameters with the targets.
  Eigen::MatrixXd response(const truth& t, const Eigen::VectorXd& shares) const {
    Eigen::MatrixXd information = Eigen::MatrixXd::Zero(targets_.rows(), targets_.rows());
    for (const block& b : t.points) {
      const double share = b.candidate < count_ ? shares[b.candidate] : 1;
      if (share > 0) information += inner_products(b.slopes, b.weighted_slopes(share));
    }
    return product(covariance_from(std::move(information), problem_.layout.shared), targets_);
  }

  double variance(const Eigen::VectorXd& shares) const {
    double sum = 0;
    try {
      for (const truth& t : truths_) sum += t.weight * response(t, shares).cwiseProduct(targets_).sum();
    } catch (const fit_error&) {
      return std::numeric_limits<double>::infinity();
    }
    return sum;
  }

  /// The best linear estimates take a_i of each point, and their variance is least for shares in proportion to
  /// |a_i| sqrt(n_i) (Elfving). The two steps alternate. It returns what each point would get without the floor, which
  /// keeps every estimate defined.
  Eigen::VectorXd balance(Eigen::VectorXd& shares, int iterations) const {
    problem_.poll();
    const Eigen::VectorXd used = (shares.array() > 0).cast<double>(), floor = used * (0.1 / used.sum());
    Eigen::VectorXd wanted;
    for (int iteration = 0; iteration < iterations; ++iteration) {
      wanted.setZero(count_);
      for (const truth& t : truths_) {
        const Eigen::MatrixXd own = response(t, shares);
        for (const block& b : t.points) {
          if (b.candidate >= count_ || shares[b.candidate] == 0) continue;
          const Eigen::MatrixXd estimates = product(b.weighted_slopes(shares[b.candidate]), own);
          for (Eigen::Index a = 0; a < estimates.rows(); ++a)
            wanted[b.candidate] += t.weight * b.expected[a] * estimates.row(a).squaredNorm();
        }
      }
      shares = wanted = wanted.cwiseSqrt();
      for (int pass = 0; pass < 40; ++pass) shares = (shares / shares.sum()).cwiseMax(floor);
    }
    return wanted;
  }

  /// The weakest candidates drop out one by one. The ranking starts with the strongest.
  Eigen::VectorXd by_elimination(std::vector<int>& ranking) const {
    Eigen::VectorXd shares = Eigen::VectorXd::Constant(count_, 1.0 / count_);
    for (int left = count_;; --left) {
      const Eigen::VectorXd wanted = balance(shares, left <= 2 * points_ ? 60 : 8);
      std::vector<int> alive;
      for (int i = 0; i < count_; ++i) {
        if (shares[i] > 0) alive.push_back(i);
      }
      std::stable_sort(alive.begin(), alive.end(), [&wanted](int a, int b) { return wanted[a] < wanted[b]; });
      if (left <= points_) {
        ranking.insert(ranking.end(), alive.begin(), alive.end());
        std::reverse(ranking.begin(), ranking.end());
        return shares;
      }
      ranking.push_back(alive[0]);
      shares[alive[0]] = 0;
    }
  }

  bool has_room(int candidate, const std::vector<int>& chosen) const {
    return std::none_of(chosen.begin(), chosen.end(),
                        [&](int i) { return i == candidate || abs(sqrt_s_[i] - sqrt_s_[candidate]) < spacing_; });
  }

  /// How many points fit, with those that are chosen. Filling from the lowest energy is best.
  int most_points(std::vector<int> chosen) const {
    std::vector<std::pair<double, int>> by_energy(count_);
    for (int i = 0; i < count_; ++i) by_energy[i] = {sqrt_s_[i], i};
    std::sort(by_energy.begin(), by_energy.end());
    for (const auto& candidate : by_energy) {
      if (static_cast<int>(chosen.size()) < points_ && has_room(candidate.second, chosen))
        chosen.push_back(candidate.second);
    }
    return static_cast<int>(chosen.size());
  }

  /// The strongest candidates that keep their distance and leave room for the rest.
  Eigen::VectorXd spaced(const std::vector<int>& ranking) const {
    std::vector<int> chosen;
    for (const int candidate : ranking) {
      if (static_cast<int>(chosen.size()) == points_ || !has_room(candidate, chosen)) continue;
      chosen.push_back(candidate);
      if (most_points(chosen) < points_) chosen.pop_back();
    }
    Eigen::VectorXd shares = Eigen::VectorXd::Zero(count_);
    for (const int i : chosen) shares[i] = 1.0 / points_;
    balance(shares, 60);
    return shares;
  }

  /// Moves one point at a time to the best free candidate, as long as that helps.
  void exchange(Eigen::VectorXd& shares) const {
    std::vector<int> chosen;
    for (int i = 0; i < count_; ++i) {
      if (shares[i] > 0) chosen.push_back(i);
    }
    bool moved = true;
    for (int round = 0; moved && round < 20; ++round) {
      moved = false;
      for (int turn = 0; turn < points_; ++turn) {
        problem_.poll();
        int place = chosen.front();
        chosen.erase(chosen.begin());
        double least = variance(shares);
        for (int candidate = 0; candidate < count_; ++candidate) {
          if (candidate == place || !has_room(candidate, chosen)) continue;
          Eigen::VectorXd trial = shares;
          std::swap(trial[place], trial[candidate]);
          if (const double v = variance(trial); v < least * (1 - 1e-5)) {
            least = v;
            shares = trial;
            place = candidate;
            moved = true;
          }
        }
        chosen.push_back(place);
      }
      balance(shares, 60);
    }
  }

  const fit_problem& problem_;
  std::vector<double> sqrt_s_;
  int points_;
  double spacing_;
  int count_;
  std::vector<truth> truths_;
  Eigen::MatrixXd targets_;
  double variance_ = 0;  ///< of the last plan
};

inline std::vector<scan_point> best_scan(const fit_setup& setup, const scan_request& request) {
  const std::vector<std::string> names =
      request.parameters.empty() ? std::vector{request.parameter} : request.parameters;
  for (const std::string& name : names)
    setup.moving_index(name == "msbar_mass" && setup.settings().msbar_mass ? "mass" : name);
  const auto count = static_cast<double>(request.candidates.size());
  require_between<std::invalid_argument>("number of candidates", count, "", 1, 2000);
  require_between("points", request.points, "", 1, count);
  require_between("least_spacing", request.least_spacing, "GeV", 0, 1e3);
  require_between("mass_uncertainty", request.mass_uncertainty, "GeV", 0, 5);
  const std::vector<std::string> known = setup.names();
  if (request.mass_uncertainty > 0 && std::count(known.begin(), known.end(), "mass") == 0)
    throw std::invalid_argument{"qqbar: mass_uncertainty is given, so the mass must be free or have a prior"};

  std::vector<scan_point> candidates, scan;
  for (const double q : request.candidates)
    candidates.push_back({q, request.inverse_fb, request.efficiency, request.background});
  fit_problem problem = setup.problem_for(planned_rows(request, candidates));
  const reported_values quantities = setup.quantities(problem, problem.evaluate_valid(problem.start()));
  Eigen::MatrixXd targets(problem.layout.size(), static_cast<Eigen::Index>(names.size()));
  for (int j = 0; j < targets.cols(); ++j)
    targets.col(j) = quantities.slopes.col(index_of(quantities.names, fit_name(names[j])));

  scan_planner planner{problem, request, request.mass_uncertainty > 0 ? setup.index("mass") : 0};
  const Eigen::VectorXd shares = planner.best_shares(targets);
  for (int i = 0; i < shares.size(); ++i) {
    if (shares[i] > 0) scan.emplace_back(candidates[i]).inverse_fb *= shares[i];
  }
  return scan;
}

}  // namespace qqbar::detail
