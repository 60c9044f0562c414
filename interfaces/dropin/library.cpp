// libQQbar_threshold: the definitions of the drop-in layer, for C++11 and for QQBAR_COMPILED.
#define QQBAR_THRESHOLD_LIBRARY

#include "../table/instances.hpp"

#include <QQbar_threshold.hpp>

// The constants are written twice, because the layer's must be C++11.
namespace QQt = QQbar_threshold;
namespace defaults = qqbar::defaults;
static_assert(QQt::mZ == defaults::m_z && QQt::mW == defaults::m_w && QQt::m_Higgs == defaults::m_higgs &&
              QQt::G_F == defaults::g_fermi && QQt::alpha_s_mZ == defaults::alpha_s &&
              QQt::alpha_mZ == defaults::alpha_at_m_z && QQt::alpha_Y == defaults::alpha_at_upsilon &&
              QQt::mu_alpha_Y == defaults::mu_alpha_at_upsilon && QQt::mb_SI == defaults::decoupling_mass &&
              QQt::mu_f_top == defaults::top_ps_scale && QQt::mu_f_bottom == defaults::bottom_ps_scale &&
              QQt::options{}.r4 == defaults::top_r4 && QQt::invGeV2_to_pb == qqbar::detail::inverse_gev2_in_pb);

// Programs allocate it, and the library reads it.
static_assert(sizeof(void*) != 8 || sizeof(QQt::options) == 440,
              "raise the soversion of libQQbar_threshold in interfaces/meson.build, then this size");
