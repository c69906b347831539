#pragma once

#include <memory>

#include "cli/desk/api/call.hpp"

namespace shapelang::cli::desk {

/// How far a worksheet has come and what is left to do, or under `trouble` why it does not open. It also has any new
/// scans read, however they came into the folder.
Json summary_of(const std::shared_ptr<Assignment>& assignment, const Call& call);

/// What the teacher is asked: whose these sheets are, and then each exercise's doubts. An item with no `exercise` is a
/// name.
Json queue_of(const grading::Ledger& ledger);

/// Whether the teacher has yet to deal with it. A page that is only waiting to be read is not.
bool is_open_reject(const grading::ScanPage& page, bool is_reading);

/// The title, or else the folder's name.
std::string title_of(const Visit& visit);

/// The name, or else the ID.
std::string name_of(const grading::Student& student, Locale locale);

}  // namespace shapelang::cli::desk
