#pragma once

#include "../QQbar_threshold.hpp"
