// qqbar_call: the drop-in layer by name, so that the Wolfram package needs one foreign function. docs/wolfram.md.
#define QQBAR_COMPILED

#include <functional>
#include <map>

#include <QQbar_threshold.hpp>
#include <QQbar_threshold/detail/members.hpp>

#include "../c/guard.hpp"
#include "../files/tabulate.hpp"
#include "../system/output_file.hpp"
#include "../table/settings.hpp"

namespace {

namespace QQt = QQbar_threshold;
namespace runtime = qqbar::runtime;
namespace text = qqbar::detail::text;
namespace tool = qqbar::detail::tool;

thread_local std::string text_result, warning_text;

void keep_warning(const char*, const char* message) {
  warning_text.append(warning_text.empty() ? "" : "\n").append(message);
}

/// "name=value" for each line.
template <class Assign>
void for_each_assignment(const std::string& lines, const Assign& assign) {
  for (const std::string_view line : text::split(lines, '\n')) {
    if (line.empty()) continue;
    const std::size_t equals = line.find('=');
    if (equals == std::string_view::npos ||
        !assign(std::string{line.substr(0, equals)}, std::string{line.substr(equals + 1)})) {
      throw std::invalid_argument{"qqbar: there is no option " + text::shown(line)};
    }
  }
}

QQt::options with_assignments(QQt::options opt, const std::string& lines) {
  for_each_assignment(lines, [&opt](const std::string& name, const std::string& value) {
    bool found = false;
    const auto set_factors = [&](const char* own, auto& factors) {
      if (name != std::string{"contributions."} + own) return;
      const std::vector<double> numbers = runtime::parse_numbers(name, value);
      qqbar::detail::require_between(("number of factors of " + name).c_str(), 1.0 * numbers.size(), "", factors.size(),
                                     factors.size());
      std::copy(numbers.begin(), numbers.end(), factors.begin());
      found = true;
    };
    const auto set_member = [&](const char* own, auto& member) {
      using type = std::decay_t<decltype(member)>;
      if (name != own) return;
      const double number = runtime::parse_number(name, value);
      if constexpr (std::is_same_v<type, double>) {
        member = number;
      } else {
        member = static_cast<type>(runtime::as_integer(name, number));
      }
      found = true;
    };
    QQt::detail::for_each_factor(set_factors, opt.contributions);
    QQt::detail::for_each_setting(set_member, opt);
    return found;
  });
  return opt;
}

struct request {
  std::vector<double> a;
  QQt::options opt;

  int whole(std::size_t i) const { return runtime::as_integer("argument " + std::to_string(i + 1), a[i]); }
  QQt::order order() const { return static_cast<QQt::order>(whole(a.size() - 1)); }
  /// An energy is two arguments: a multiple of the threshold, and GeV.
  QQt::threshold energy() const { return QQt::threshold{} * a[0] + a[1]; }
  /// For the functions that take a plain energy; `mass_index` is the place of the mass.
  double energy_for(double (*threshold)(double, double, QQt::order, const QQt::options&),
                    std::size_t mass_index) const {
    return energy().at(threshold(a[2], a[mass_index], order(), opt));
  }
};

double as_text(const std::string& result) {
  text_result = result;
  return 0;
}

struct function {
  std::size_t arguments;
  double (*call)(const request&);
};

// clang-format off
const std::map<std::string, function>& functions() {
  using r = const request&;
  static const std::map<std::string, function> all{
      {"ttbar_xsection", {7, [](r q) { return QQt::ttbar_xsection(q.energy(), {q.a[2], q.a[3]}, {q.a[4], q.a[5]}, q.order(), q.opt); }}},
      {"ttbar_R_ratio", {7, [](r q) { return QQt::ttbar_R_ratio(q.energy(), {q.a[2], q.a[3]}, {q.a[4], q.a[5]}, q.order(), q.opt); }}},
      {"bbbar_xsection", {5, [](r q) { return QQt::bbbar_xsection(q.energy(), q.a[2], q.a[3], q.order(), q.opt); }}},
      {"bbbar_R_ratio", {5, [](r q) { return QQt::bbbar_R_ratio(q.energy(), q.a[2], q.a[3], q.order(), q.opt); }}},
      {"ttbar_A_LR", {7, [](r q) { return QQt::ttbar_A_LR(q.energy_for(QQt::ttbar_threshold, 4), {q.a[2], q.a[3]}, {q.a[4], q.a[5]}, q.order(), q.opt); }}},
      {"bbbar_A_LR", {5, [](r q) { return QQt::bbbar_A_LR(q.energy_for(QQt::bbbar_threshold, 3), q.a[2], q.a[3], q.order(), q.opt); }}},
      {"ttbar_energy_level", {4, [](r q) { return QQt::ttbar_energy_level(q.whole(0), q.a[1], q.a[2], q.order(), q.opt); }}},
      {"bbbar_energy_level", {4, [](r q) { return QQt::bbbar_energy_level(q.whole(0), q.a[1], q.a[2], q.order(), q.opt); }}},
      {"ttbar_residue", {4, [](r q) { return QQt::ttbar_residue(q.whole(0), q.a[1], q.a[2], q.order(), q.opt); }}},
      {"bbbar_residue", {4, [](r q) { return QQt::bbbar_residue(q.whole(0), q.a[1], q.a[2], q.order(), q.opt); }}},
      {"ttbar_threshold", {3, [](r q) { return QQt::ttbar_threshold(q.a[0], q.a[1], q.order(), q.opt); }}},
      {"bbbar_threshold", {3, [](r q) { return QQt::bbbar_threshold(q.a[0], q.a[1], q.order(), q.opt); }}},
      {"top_pole_mass", {3, [](r q) { return QQt::top_pole_mass(q.a[0], q.a[1], q.order(), q.opt); }}},
      {"bottom_pole_mass", {3, [](r q) { return QQt::bottom_pole_mass(q.a[0], q.a[1], q.order(), q.opt); }}},
      {"top_width", {3, [](r q) { return QQt::top_width(q.a[0], q.a[1], q.order(), q.opt); }}},
      {"alpha_s_top", {3, [](r q) { return QQt::alpha_s_top(q.a[0], {q.a[1], q.a[2]}); }}},
      {"alpha_s_bottom", {3, [](r q) { return QQt::alpha_s_bottom(q.a[0], {q.a[1], q.a[2]}); }}},
      {"ISR_log", {2, [](r q) { return QQt::ISR_log(q.a[0], q.a[1]); }}},
      {"luminosity_function", {2, [](r q) { return QQt::luminosity_function(q.a[0], q.a[1]); }}},
      {"modified_luminosity_function", {2, [](r q) { return QQt::modified_luminosity_function(q.a[0], q.a[1]); }}},
      {"top_cross_section_settings", {6, [](r q) { return as_text(QQt::top_internal_settings(q.a[0], {q.a[1], q.a[2]}, {q.a[3], q.a[4]}, q.order(), q.opt).text); }}},
      {"bottom_cross_section_settings", {4, [](r q) { return as_text(QQt::bottom_internal_settings(q.a[0], q.a[1], q.a[2], q.order(), q.opt).text); }}},
      {"top_level_settings", {3, [](r q) { return as_text(QQt::top_internal_settings(q.a[0], q.a[1], q.order(), q.opt).text); }}},
      {"bottom_level_settings", {3, [](r q) { return as_text(QQt::bottom_internal_settings(q.a[0], q.a[1], q.order(), q.opt).text); }}},
      {"grid_Et_min", {0, [](r) { return QQt::grid_range().Et_min; }}},
      {"grid_Et_max", {0, [](r) { return QQt::grid_range().Et_max; }}},
      {"grid_Gammat_min", {0, [](r) { return QQt::grid_range().Gammat_min; }}},
      {"grid_Gammat_max", {0, [](r) { return QQt::grid_range().Gammat_max; }}}};
  return all;
}
// clang-format on

void write_grid(bool nonresonant, const std::string& file, const std::string& lines) {
  tool::green_grid green;
  std::vector<double> first, second;
  std::vector<std::string> comments;
  for_each_assignment(lines, [&](const std::string& name, const std::string& value) {
    if (name == "first" || name == "second") (name == "first" ? first : second) = runtime::parse_numbers(name, value);
    if (name == "mass" || name == "alpha_s")
      (name == "mass" ? green.mass : green.alpha_s) = runtime::parse_number(name, value);
    if (name == "comment") comments.push_back(value);
    return name == "first" || name == "second" || name == "mass" || name == "alpha_s" || name == "comment";
  });
  green.energies = first;
  green.widths = second;
  const tool::grid_job job{comments, 0, ""};
  tool::require_writable(file);
  tool::write_whole_file(file,
                         nonresonant ? tabulate(tool::nonresonant_grid{first, second}, job) : tabulate(green, job));
}

double call(const std::string& name, const std::string& arguments, const std::string& options) {
  if (name == "load_grid" || name == "load_nonresonant_grid") {
    (name == "load_grid" ? QQt::load_grid : QQt::load_nonresonant_grid)(arguments);
    return 0;
  }
  if (name == "write_grid" || name == "write_nonresonant_grid") {
    write_grid(name != "write_grid", arguments, options);
    return 0;
  }
  const auto known = functions().find(name);
  if (known == functions().end()) throw std::invalid_argument{"qqbar: there is no function " + text::shown(name)};
  const bool bottom = text::starts_with(name, "bbbar") || text::starts_with(name, "bottom");
  const request q{arguments == "\n" ? std::vector<double>{} : runtime::parse_numbers("argument", arguments),
                  with_assignments(bottom ? QQt::bottom_options() : QQt::top_options(), options)};
  const auto count = static_cast<double>(known->second.arguments);
  qqbar::detail::require_between(("number of arguments of " + name).c_str(), 1.0 * q.a.size(), "", count, count);
  return known->second.call(q);
}

}  // namespace

int qqbar_call(const char* function, const char* arguments, const char* options, double* result) {
  using runtime::given;
  return runtime::guarded([&] {
    warning_text.clear();
    QQt::set_warning_handler(keep_warning);
    *given("result", result) =
        call(given("function", function), given("arguments", arguments), given("options", options));
  });
}

const char* qqbar_call_text() { return text_result.c_str(); }
const char* qqbar_call_warning() { return warning_text.c_str(); }
