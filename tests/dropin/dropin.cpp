// The drop-in layer through libQQbar_threshold.
#include <QQbar_threshold.hpp>
#include <QQbar_threshold/detail/members.hpp>
#include <sstream>

#include "../support/models.hpp"

namespace QQt = QQbar_threshold;

/// In old_standard.cpp, which is C++11.
double version_2_program(float mass, float width);

namespace {

double top_at(const QQt::options& opt, double sqrt_s = 344) {
  return QQt::ttbar_xsection(sqrt_s, {80, 350}, {171.5, 1.33}, QQt::N3LO, opt);
}

template <class T>
std::string printed(const T& value) {
  std::ostringstream out;
  out << value;
  return out.str();
}

}  // namespace

TEST_CASE("each function is its counterpart in the template library") {
  const any_top t = top_with({});
  const any_bottom b = bottom_with({});
  CHECK(QQt::ttbar_R_ratio(344, {80, 350}, {171.5, 1.33}, QQt::N3LO) == t.r_ratio(344));
  CHECK(QQt::ttbar_R_ratio(2 - QQt::threshold() * -1 - 3, {80, 350}, {171.5, 1.33}, QQt::N3LO) ==
        close_to(t.r_ratio(t.threshold() - 1), 1e-12));
  CHECK(QQt::ttbar_energy_level(3, 80, 171.5, QQt::N3LO) == close_to(t.energy_level(3), 1e-13));
  CHECK(QQt::ttbar_residue(3, 80, 171.5, QQt::N3LO) == close_to(t.residue(3), 1e-13));
  CHECK(QQt::ttbar_threshold(80, 171.5, QQt::N3LO) == t.threshold());
  CHECK(QQt::bbbar_R_ratio(10.5, 4.5, 4.5, QQt::N3LO) == b.r_ratio(10.5));
  CHECK(QQt::bbbar_residue(2, 4.5, 4.5, QQt::N3LO) == b.residue(2));
  CHECK(QQt::bbbar_threshold(4.5, 4.5, QQt::N3LO) == b.threshold());
  CHECK(QQt::alpha_s_top(80, QQt::alpha_s_mZ) == t.alpha_s());
  CHECK(QQt::alpha_s_bottom(4.5, {10, 0.18}) == close_to(0.222267320811, 1e-10));
  CHECK(top_at(QQt::options{}) == t.cross_section(344));
  CHECK(top_at(QQt::version_1()) == top_with(version_1()).cross_section(344));
}

TEST_CASE("each option reaches the model, even right after a call without it") {
  using change = void (*)(QQt::options&);
#define QQBAR_CASE(statement, same)            \
  {                                            \
    [](QQt::options& o) { o.statement; }, same \
  }
  const auto [apply, options] = GENERATE(table<change, std::string>({
    QQBAR_CASE(alpha_s_mZ = 0.117, "alpha_s=0.117"),
        QQBAR_CASE(alpha_s_mu0 = QQt::reference_coupling({10, 0.18}), "alpha_s=0.18;mu_alpha_s=10"),
        QQBAR_CASE(m_Higgs = 150, "m_higgs=150"), QQBAR_CASE(Yukawa_factor = 1.5, "yukawa_factor=1.5"),
        QQBAR_CASE(resonant_only = true, "resonant_only=true"),
        QQBAR_CASE(invariant_mass_cut = 15, "invariant_mass_cut=15"), QQBAR_CASE(ml = 3, "light_mass=3"),
        QQBAR_CASE(alpha = 0.008, "alpha=0.008"), QQBAR_CASE(mu_alpha = 173, "mu_alpha=173"),
        QQBAR_CASE(resum_poles = 2, "resum_poles=2"), QQBAR_CASE(beyond_QCD = QQt::SM::Higgs, "beyond_qcd=higgs"),
        QQBAR_CASE(beyond_QCD = QQt::SM::QED, "beyond_qcd=qed"),
        QQBAR_CASE(mass_scheme = {QQt::OneSshift}, "scheme=one_s_shift"),
        QQBAR_CASE(mass_scheme = QQt::scheme_with_scale(QQt::PS, 30), "scheme=ps;scheme_scale=30"),
        QQBAR_CASE(mass_scheme = QQt::scheme_with_scale(QQt::Pole, -5), "scheme=pole"),
        QQBAR_CASE(mass_scheme = {QQt::MSshift}; o.r4 = 900, "scheme=msbar_shift;r4=900"),
        QQBAR_CASE(production = QQt::photon_only, "channel=photon_only"),
        QQBAR_CASE(expand_s = false, "expand_s=false"),
        QQBAR_CASE(ISR_const = true; o.derived_ISR_const = true, "isr_constant=true;isr_constant_form=derived"),
        QQBAR_CASE(mW = 80.369, "m_w=80.369"), QQBAR_CASE(mZ = 91.2, "m_z=91.2;mu_alpha_s=91.2"),
        QQBAR_CASE(nl_top = 4, "light_flavours=4"), QQBAR_CASE(three_loop_cv = 2014, "three_loop_cv=2014"),
        QQBAR_CASE(derived_ultrasoft = true, "ultrasoft_form=derived"),
        QQBAR_CASE(derived_width_poles = true, "width_poles_form=derived")
  }));
#undef QQBAR_CASE
  INFO(options);
  QQt::options opt;
  const double before = top_at(opt);
  apply(opt);
  CHECK(top_at(opt) != before);
  CHECK(top_at(opt) == model_with("top", options).common().cross_section(344));
}

TEST_CASE("each factor reaches the contribution of the same name") {
  QQt::options opt;
  QQt::detail::for_each_factor(
      [&](const char* name, auto& factors) {
        if (name == std::string{"width_ep"}) return;
        factors.back() = 0.5;
        runtime::settings s{"top"};
        s.set(runtime::canonical(name), std::vector<double>(factors.begin(), factors.end()));
        CHECK(top_at(opt) == runtime::model{s}.common().cross_section(344));
        factors.back() = 1;
      },
      opt.contributions);
}

TEST_CASE("the r4 of the other quark is used like any other value") {
  QQt::options top, bottom = QQt::bottom_options();
  top.mass_scheme = bottom.mass_scheme = {QQt::MSshift};
  const auto pole_masses = [&](double top_r4, double bottom_r4) {
    top.r4 = top_r4;
    bottom.r4 = bottom_r4;
    return std::pair{QQt::top_pole_mass(163, 163, QQt::N3LO, top), QQt::bottom_pole_mass(4.2, 4.2, QQt::N3LO, bottom)};
  };
  const auto usual = pole_masses(824.12, 1220.3), swapped = pole_masses(1220.3, 824.12);
  const auto four_loops = [](double mass, double alpha_s) { return mass * std::pow(alpha_s / std::acos(-1.0), 4); };
  CHECK(swapped.first - usual.first == close_to(396.18 * four_loops(163, QQt::alpha_s_top(163)), 1e-9));
  CHECK(usual.second - swapped.second == close_to(396.18 * four_loops(4.2, QQt::alpha_s_bottom(4.2)), 1e-9));
}

TEST_CASE("the channels have the manual's bare names, and a number that names no choice is refused") {
  QQt::options opt;
  opt.production = QQt::all;
  CHECK(top_at(opt) == top_at({}));
  opt.production = QQt::S_wave_only;
  CHECK(top_at(opt) == model_with("top", "channel=s_wave_only").common().cross_section(344));
  opt.mass_scheme = {static_cast<QQt::scheme>(6)};
  CHECK_THROWS_WITH(top_at(opt), Contains("mass_scheme = 6"));
}

TEST_CASE("the preset, the continuum and polarised beams are those of the template library") {
  CHECK(top_at(QQt::version_2()) == top_with(version_2()).cross_section(344));
  CHECK(top_at(QQt::version_2()) != top_at({}));
  CHECK_THROWS_WITH(QQt::bbbar_xsection(10.5, 4.5, 4.5, QQt::LO, QQt::version_2(QQt::bottom_options())),
                    Contains("version_2 is for top"));
  QQt::options opt;
  opt.continuum = true;
  opt.polarisation_electron = -0.8;
  opt.polarisation_positron = 0.3;
  const runtime::model same = model_with("top", "continuum=true;polarisation_electron=-0.8;polarisation_positron=0.3");
  CHECK(top_at(opt, 380) == same.common().cross_section(380));
}

TEST_CASE("a handler gets the warning of every number that should not be trusted") {
  static std::vector<std::string> topics;
  const QQt::warning_handler before =
      QQt::set_warning_handler([](const char* topic, const char*) { topics.emplace_back(topic); });
  const auto first_topic = [](double /*result*/) { return topics.empty() ? "" : std::exchange(topics, {}).front(); };
  CHECK(first_topic(top_at({})).empty());
  CHECK(first_topic(top_at({}, 34)) == "energy_range");
  CHECK(first_topic(top_at({}, 365)) == "high_velocity");
  CHECK(first_topic(QQt::ttbar_R_ratio(1000, {80, 350}, {171.5, 1.33}, QQt::N3LO)) == "energy_range");
  CHECK(first_topic(QQt::bbbar_residue(1, 1.5, 4.5, QQt::N3LO)) == "negative_value");
  CHECK(first_topic(QQt::top_pole_mass(80, 171.5, QQt::N3LO)).empty());
  CHECK(first_topic(QQt::top_pole_mass(80, 4.5, QQt::N3LO)) == "other_quark");
  CHECK(first_topic(QQt::bottom_pole_mass(1.2, 4.5, QQt::N3LO)) == "large_coupling");
  QQt::set_warning_handler(before);
}

TEST_CASE("errors have the types that old programs catch, and leave the last model intact") {
  const double before = top_at({});
  CHECK_THROWS_AS(QQt::bbbar_R_ratio(1e7, 4.5, 4.5, QQt::N3LO), std::out_of_range);
  CHECK_THROWS_AS(QQt::ttbar_xsection(344, {80, 350}, {171.5, -1}, QQt::N3LO), std::domain_error);
  CHECK_THROWS_WITH(QQt::bbbar_xsection(10.5, 4.5, 4.5, QQt::LO, QQt::options{}), Contains("no non-resonant part"));
  CHECK_THROWS_WITH(QQt::top_width(50, 171.5, QQt::N3LO), Contains("order = n3lo"));
  CHECK_THROWS_WITH(QQt::integrate([](double x) { return std::log(x - 1); }, 0, 1), Contains("integrand"));
  CHECK(top_at({}) == before);
}

TEST_CASE("options and internal settings print") {
  CHECK_THAT(printed(QQt::bottom_options()),
             Contains("beyond_QCD = QED\n") && Contains("contributions.cv = {1, 1, 1}\n"));
  CHECK_THAT(printed(QQt::top_internal_settings(340, {50, 350}, {168, 1.4}, QQt::N3LO, QQt::top_options())),
             Contains("pole mass = 169.82") && Contains("width = 1.4\n") && Contains("alpha_s(mu) = 0.13030"));
  CHECK_THAT(printed(QQt::bottom_internal_settings(4.5, 4.5, QQt::LO)), Contains("light_flavours = 4\n"));
}

TEST_CASE("the manual's grids load without files, set the range and restrict nothing") {
  CHECK(QQt::grid_range().Et_max == 0);
  const double before = top_at({}, 250);
  QQt::load_grid(QQt::grid_directory() + "ttbar_grid.tsv");
  CHECK(QQt::grid_range().Et_max == 17.0554);
  CHECK(top_at({}, 250) == before);
  QQt::load_grid("/an/old/installation/bbbar_grid_large.tsv");
  CHECK(QQt::grid_range().Et_min == -37.1901);
  CHECK_THROWS_WITH(QQt::load_grid("missing.tsv"), Contains("missing.tsv: cannot be opened"));
  CHECK(QQt::grid_range().Et_min == -37.1901);
}

TEST_CASE("a C++11 program for version 2 agrees with the beams of the template library") {
  CHECK(version_2_program(171.5F, 1.25F) ==
        close_to(model_with("top", "width=1.25").observed(beams{initial_state_radiation{}}, {344})[0], 1e-7));
}
