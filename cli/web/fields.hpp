#pragma once

#include <optional>
#include <string>

#include "cli/core/report/fields.hpp"
#include "cli/core/report/steps.hpp"

// What several of the API's answers have in common.
namespace shapelang::cli::web {

/// A whole body, with these members after the schema.
std::string reply_of(const Json& members);

Json fields_for_the_page(const Notice& notice, Locale locale);
Json fields_of(const StepView& view);
Json fields_of(std::span<const lang::FrameView::Variable> variables);

/// Gives a step its `frames`, where they were traced and have changed.
void add_frames(Json& json, std::span<const StepView> views, std::size_t index);
Json listing_of(const std::optional<lang::Program>& program);

}  // namespace shapelang::cli::web
