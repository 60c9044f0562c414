#include "instances.hpp"

QQBAR_INSTANCES(template, qqbar::runtime::gradient);
