#pragma once

#include "cli/desk/api/call.hpp"

// What the desk's page may ask. Only that page uses these, so they may change with it.
namespace shapelang::cli::desk {

// classes.cpp
http::Response list_classes(const Call& call);
http::Response show_class(const Call& call);
http::Response save_class(const Call& call);
http::Response delete_class(const Call& call);
/// Turns a class list's file into text for the form.
http::Response convert_list(const Call& call);

// worksheets.cpp
http::Response list_offers(const Call& call);
http::Response add_worksheet(const Call& call);
http::Response show_worksheet(const Call& call);
http::Response delete_worksheet(const Call& call);

// editor.cpp
http::Response show_form(const Call& call);
http::Response save_form(const Call& call);
http::Response preview_form(const Call& call);
http::Response restore_printed(const Call& call);

// printing.cpp
http::Response check_printing(const Call& call);
http::Response print(const Call& call);

// sharing.cpp
http::Response make_link(const Call& call);

// scans.cpp
http::Response list_scans(const Call& call);
http::Response add_scan(const Call& call);
http::Response remove_scan(const Call& call);
http::Response retry_scans(const Call& call);

// camera.cpp
http::Response take_frame(const Call& call);

// rejects.cpp
http::Response list_rejects(const Call& call);
http::Response place_page(const Call& call);

// review.cpp
http::Response show_queue(const Call& call);
http::Response show_card(const Call& call);
http::Response show_picture(const Call& call);
http::Response correct(const Call& call);
http::Response undo(const Call& call);

// wall.cpp
http::Response show_wall(const Call& call);

// gradebook.cpp
http::Response show_gradebook(const Call& call);
http::Response download_result(const Call& call);

}  // namespace shapelang::cli::desk
