// All of the drop-in layer for programs written against QQbar_threshold. docs/migration.md.
#pragma once

#include "QQbar_threshold/alpha_s.hpp"
#include "QQbar_threshold/constants.hpp"
#include "QQbar_threshold/energy_levels.hpp"
#include "QQbar_threshold/integrate.hpp"
#include "QQbar_threshold/load_grid.hpp"
#include "QQbar_threshold/parameters.hpp"
#include "QQbar_threshold/residues.hpp"
#include "QQbar_threshold/scheme_conversion.hpp"
#include "QQbar_threshold/structure_function.hpp"
#include "QQbar_threshold/threshold.hpp"
#include "QQbar_threshold/warnings.hpp"
#include "QQbar_threshold/width.hpp"
#include "QQbar_threshold/xsection.hpp"
