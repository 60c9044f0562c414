// The constants of arXiv:1605.03010, appendix A. Those that a calculation can change are also members of `options`.
#pragma once

namespace QQbar_threshold {

constexpr double alpha_s_mZ = 0.1184;
constexpr double alpha_mZ = 1 / 128.944;
constexpr double alpha_Y = 1 / 132.274;
constexpr double mu_alpha_Y = 10.2;
constexpr double alpha_QED = 1 / 137.035999074;
constexpr double mZ = 91.1876;
constexpr double mW = 80.385;
constexpr double G_F = 1.1663787e-5;
constexpr double m_Higgs = 125;
constexpr double cw2 = mW * mW / (mZ * mZ);
constexpr double sw2 = 1 - cw2;

constexpr double e_u = 2.0 / 3;
constexpr double e_d = -1.0 / 3;
constexpr double e = -1;
constexpr double T3_nu = 0.5;
constexpr double T3_e = -0.5;
constexpr double T3_u = 0.5;
constexpr double T3_d = -0.5;

constexpr double mb_SI = 4.203;
constexpr double mu_thr = 2 * mb_SI;
constexpr int nl_bottom = 4;
constexpr int nl_top = 5;
constexpr double mu_f_bottom = 2;
constexpr double mu_f_top = 20;
constexpr double invGeV2_to_pb = 389379300;

}  // namespace QQbar_threshold
