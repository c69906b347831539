#pragma once

#include <string>
#include <vector>

#include "cli/core/report/fields.hpp"
#include "cli/grading/formats/spec.hpp"

// A spec as the fields of the page's form. Each field is the text that was typed, so half-written work can be kept.
// Only `parse_spec` says what is valid. A form that lacks a field throws Json::exception.
namespace shapelang::cli::desk {

/// What the solution does anyway is left out of the cases, so that it follows a change to the solution.
Json form_of(const grading::Spec& spec, const grading::Marker& marker);

/// `code` may be empty.
std::string spec_text_of(const Json& form, const std::string& code);

struct FormProblem {
  std::size_t exercise = 0;  ///< From 0.
  std::string field;
  std::string text;
};

struct CheckedForm {
  grading::Spec spec;  ///< An exercise with a problem has only what a page needs to show it.
  std::vector<FormProblem> problems;
};

CheckedForm check_form(const Json& form, const grading::Marker& marker);

}  // namespace shapelang::cli::desk
