// The core of qqbar: top and bottom models, masses, width and coupling. It needs the standard library alone.
// beams.hpp, fit.hpp, sampling.hpp and uncertainty.hpp build on it.
#pragma once

#include <qqbar/alpha_s.hpp>
#include <qqbar/bottom.hpp>
#include <qqbar/masses.hpp>
#include <qqbar/top.hpp>
#include <qqbar/version.hpp>
#include <qqbar/width.hpp>
