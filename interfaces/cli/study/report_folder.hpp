// The folder of --report: all tables as TSV and LaTeX, and all figures.
#pragma once

#include <string>

#include "described_study.hpp"

namespace qqbar::cli {

/// Throws unless the folder exists or can be made, and can be written. It makes nothing.
void require_report_folder(const std::string& label, const std::string& folder);

/// It replaces no input of the study, and writes no file before it has the text of all.
void write_report(const std::string& folder, const finished_study& done, const provenance& origin);

}  // namespace qqbar::cli
