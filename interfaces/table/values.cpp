#include "instances.hpp"

QQBAR_INSTANCES(template, double);
