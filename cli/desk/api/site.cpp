#include "cli/desk/api/site.hpp"

#include <algorithm>

#include "cli/core/catalogue/http.hpp"
#include "cli/core/http/guard.hpp"
#include "cli/core/http/rejection.hpp"
#include "cli/core/io/files.hpp"
#include "cli/desk/api/routes.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/base/embedded.hpp"
#include "cli/web/site.hpp"
#include "vision/decode/error.hpp"

namespace shapelang::cli::desk {
namespace {

using http::Rejection;
using http::Request;
using http::Response;
using http::Status;

struct Route {
  std::string_view path;
  const char* method;
  Response (*answer)(const Call&);
};

constexpr auto kRoutes = std::to_array<Route>({
    {"/api/classes", "GET", list_classes},
    {"/api/class", "GET", show_class},
    {"/api/class/save", "POST", save_class},
    {"/api/class/delete", "POST", delete_class},
    {"/api/class/convert", "POST", convert_list},
    {"/api/offers", "GET", list_offers},
    {"/api/worksheet", "GET", show_worksheet},
    {"/api/worksheet/add", "POST", add_worksheet},
    {"/api/worksheet/delete", "POST", delete_worksheet},
    {"/api/form", "GET", show_form},
    {"/api/form/save", "POST", save_form},
    {"/api/form/preview", "POST", preview_form},
    {"/api/form/restore", "POST", restore_printed},
    {"/api/printing", "GET", check_printing},
    {"/api/print", "GET", print},
    {"/api/link", "GET", make_link},
    {"/api/scans", "GET", list_scans},
    {"/api/scans/add", "POST", add_scan},
    {"/api/scans/remove", "POST", remove_scan},
    {"/api/scans/retry", "POST", retry_scans},
    {"/api/scans/frame", "POST", take_frame},
    {"/api/rejects", "GET", list_rejects},
    {"/api/rejects/place", "POST", place_page},
    {"/api/queue", "GET", show_queue},
    {"/api/card", "GET", show_card},
    {"/api/picture", "GET", show_picture},
    {"/api/correct", "POST", correct},
    {"/api/undo", "POST", undo},
    {"/api/wall", "GET", show_wall},
    {"/api/gradebook", "GET", show_gradebook},
    {"/api/result", "GET", download_result},
});

/// What the parts that are borrowed from the pupils' page ask for.
constexpr auto kPupilsRoutes = std::to_array<std::string_view>({"/api/alphabets", "/api/run", "/api/translations"});
constexpr std::string_view kPupilsFiles = "/web/page";

Response page_file(std::string_view path) {
  const std::string_view name = path == "/" ? "desk/page/index.html" : path.substr(1);
  const auto found = std::ranges::find(page_files(), name, &web::Asset::name);
  if (found == page_files().end()) throw Rejection(Status::NotFound, messages::kNoSuchRoute);
  const std::string_view extension = name.substr(name.rfind('.') + 1);
  return {.content_type = "text/" + std::string(extension == "js" ? "javascript" : extension) + "; charset=utf-8",
          .body = std::string(found->bytes)};
}

Response refusal(const std::exception& exception, Locale locale) {
  if (dynamic_cast<const Json::exception*>(&exception) != nullptr)
    return refusal(Rejection(Status::BadRequest, messages::kBadParameter, {"body"}), locale);
  Status status = dynamic_cast<const UserError*>(&exception) != nullptr ? Status::Unprocessable : Status::Fault;
  if (dynamic_cast<const vision::DecodeError*>(&exception) != nullptr) status = Status::WrongMedia;
  if (const auto* rejection = dynamic_cast<const Rejection*>(&exception)) status = rejection->status;
  // Text suits both the page and a person who has followed a link.
  return {static_cast<int>(status), "text/plain; charset=utf-8", words_for(exception, locale)};
}

void add_headers(Response& response) {
  http::add_safety_headers(response);
  const auto policy =
      std::ranges::find(response.headers, "Content-Security-Policy", &decltype(response.headers)::value_type::first);
  // A card places its marks on the picture with styles of their own. A browser's PDF viewer counts as a plug-in.
  policy->second +=
      response.content_type == "application/pdf" ? "; object-src 'self'" : "; style-src-attr 'unsafe-inline'";
}

class Site {
 public:
  Site(const Settings& settings, const Recognizer& recognize, Locale locale, std::function<void()> quit)
      : settings_(settings),
        locale_(locale),
        quit_(std::move(quit)),
        pupils_site_({}, recognize, locale),
        cabinet_(settings.folder),
        supervisor_(settings) {
    remove_drafts(settings.folder);
  }

  Response answer(const Request& request) {
    const Locale locale = Locale::named(request.parameter("language")).value_or(locale_);
    Response response;
    try {
      http::check_host_and_origin(request);
      const std::optional<std::string> path = http::path_below(request, settings_.token);
      if (!path) throw Rejection(Status::Forbidden, messages::kWrongSecret);
      if (path->starts_with(kPupilsFiles) && path->find("/api/") == std::string::npos)
        return borrow(request, path->substr(kPupilsFiles.size()));
      if (std::ranges::count(kPupilsRoutes, *path) > 0) return borrow(request, *path);
      response = route({request, locale, settings_, cabinet_, supervisor_}, *path);
    } catch (const std::exception& exception) {
      response = refusal(exception, locale);
    }
    add_headers(response);
    return response;
  }

 private:
  Response borrow(Request request, std::string path) {
    request.path = std::move(path);
    return pupils_site_.answer(request);
  }

  Response route(const Call& call, std::string_view path) const {
    // The page's own addresses are relative, and need the slash after the token.
    if (path.empty())
      return {static_cast<int>(Status::Moved), "text/plain", "", {{"Location", '/' + settings_.token + '/'}}};
    if (path == "/api/quit") {
      http::expect_method(call.request, "POST");
      quit_();
      return reply();
    }
    const auto* found = std::ranges::find(kRoutes, path, &Route::path);
    http::expect_method(call.request, found == kRoutes.end() ? "GET" : found->method);
    return found == kRoutes.end() ? page_file(path) : found->answer(call);
  }

  Settings settings_;
  Locale locale_;
  std::function<void()> quit_;
  web::Site pupils_site_;
  Cabinet cabinet_;
  Supervisor supervisor_;
};

}  // namespace

http::Handler make_site(const Settings& settings, const Recognizer& recognize, Locale locale,
                        std::function<void()> quit) {
  return [site = std::make_shared<Site>(settings, recognize, locale, std::move(quit))](const Request& request) {
    return site->answer(request);
  };
}

}  // namespace shapelang::cli::desk
