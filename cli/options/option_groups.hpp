#pragma once

#include "cli/options/arguments.hpp"
#include "cli/options/option_set.hpp"

// The options that several commands share.
namespace shapelang::cli {

/// Every command has these.
void add_common(OptionSet& options, Arguments& arguments);
void add_recognition(OptionSet& options, Arguments& arguments);
/// Includes `add_recognition`.
void add_picture_input(OptionSet& options, Arguments& arguments);
/// Includes `add_picture_input`.
void add_program_input(OptionSet& options, Arguments& arguments);
void add_machine(OptionSet& options, Arguments& arguments);
void add_look(OptionSet& options, Arguments& arguments, bool offers_both_alphabets);

}  // namespace shapelang::cli
