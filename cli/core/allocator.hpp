#pragma once

// Fresh pages from the system cost more than much of the work that is done in them. Both calls are only hints, and do
// nothing without the GNU C library.
namespace shapelang::cli {

/// Each stage frees pictures that the next would take again.
void keep_freed_memory();

/// Asks for the next stretch of the heap in huge pages, which takes a photo from thousands of page faults to dozens.
void expect_pictures();

}  // namespace shapelang::cli
