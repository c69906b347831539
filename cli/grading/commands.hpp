#pragma once

#include "cli/arguments.hpp"
#include "cli/grading/catalogue/help.hpp"
#include "cli/option_set.hpp"

namespace shapelang::cli {

Command declare_worksheet(OptionSet& options, Arguments& arguments);
Command declare_grade(OptionSet& options, Arguments& arguments);

}  // namespace shapelang::cli
