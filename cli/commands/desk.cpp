#include <memory>

#include "cli/commands/batch.hpp"
#include "cli/commands/commands.hpp"
#include "cli/core/catalogue/help.hpp"
#include "cli/core/catalogue/http.hpp"
#include "cli/core/http/guard.hpp"
#include "cli/core/http/server.hpp"
#include "cli/core/printable.hpp"
#include "cli/desk/api/site.hpp"
#include "cli/desk/base/catalogue.hpp"
#include "cli/desk/launch/desktop.hpp"
#include "cli/desk/launch/lock.hpp"
#include "cli/desk/reading/worker.hpp"
#include "cli/options/option_groups.hpp"
#include "cli/web/catalogue.hpp"

namespace shapelang::cli {
namespace {

namespace fs = std::filesystem;

constexpr int kUsualPort = 8738;  // A browser remembers the language and leave to use the camera under the port.
constexpr std::int64_t kLastPort = 65'535;
constexpr int kUploadSeconds = 1800;  // The browser may be fetching the file from a slow drive.

struct DeskOptions {
  std::optional<int> port;
  bool no_browser = false;
  bool as_worker = false;
  desk::Settings site;
};

std::unique_ptr<http::Server> listen_on_loopback(std::optional<int> port) {
  http::ListenOptions options{
      .address = "127.0.0.1", .port = port.value_or(kUsualPort), .request_seconds = kUploadSeconds};
  try {
    return http::listen(options);
  } catch (const UserError& refusal) {
    // Started from the menu, it has nowhere to complain.
    if (port || refusal.notice.message != messages::kPortInUse) throw;
  }
  options.port = 0;
  return http::listen(options);
}

fs::path folder_for(const Arguments& arguments) {
  const std::vector<std::string>& paths = arguments.inputs.paths;
  if (paths.size() > 1) throw UserError(messages::kOneDeskFolder);
  return fs::absolute(paths.empty() ? desk::documents_folder() / "Shapelang" : fs::path(paths.front()));
}

ExitCode open_desk(DeskOptions options, const Arguments& arguments, const Console& console,
                   const Recognizer& recognize) {
  desk::DeskLock lock(folder_for(arguments));
  const auto announce = [&](const std::string& url, const std::string& note) {
    // An address holds nothing that JSON would escape.
    console.out.write(arguments.json ? R"({"schema":1,"url":")" + url + "\"}\n" : url + '\n');
    console.out.flush();
    console.err.write(printable(note) + '\n');
    console.err.flush();
    if (!options.no_browser) desk::open_on_desktop(lock.page());
  };
  if (!lock.is_ours()) {
    announce(lock.published_url(), words::kDeskAlreadyOpen.in(arguments.locale));
    return ExitCode::Done;
  }

  desk::Settings& site = options.site;
  site.folder = fs::canonical(folder_for(arguments));
  site.token = http::random_token() + http::random_token();
  site.jobs = thread_count(arguments);
  const std::unique_ptr<http::Server> server = listen_on_loopback(options.port);
  const http::Handler handler = desk::make_site(site, recognize, arguments.locale, [&] { server->stop(); });
  const std::string url = "http://127.0.0.1:" + std::to_string(server->port()) + '/' + site.token + '/';
  lock.publish(url);
  announce(url, words::kDeskOpen.in(arguments.locale, {site.folder.string()}));
  server->serve(handler);
  return ExitCode::Done;
}

}  // namespace

Command declare_desk(OptionSet& options, Arguments& arguments) {
  const auto own = std::make_shared<DeskOptions>();
  options.paths("FOLDER", help::kDeskFolder, arguments.inputs.paths);
  options.integer("--port", help::kDeskPort.in(arguments.locale), {0, kLastPort},
                  [own](std::int64_t port) { own->port = static_cast<int>(port); });
  options.flag("--no-browser", help::kNoBrowser, own->no_browser);
  options.number("-j,--jobs", help::kJobs, arguments.jobs, {1, 32});
  OptionSet limits = options.under(help::kLimits);
  limits.number("--max-upload", help::kMaxUpload, own->site.upload_bytes, {1, 8192}, lang::kMebibyte);
  limits.number("--max-seconds", help::kPageSeconds, own->site.page_seconds, {1, 3600});
  options.under({}).flag(desk::kWorkerFlag, {}, own->as_worker);
  return [own](const Arguments& call, const Console& console, const Recognizer& recognize) {
    if (!own->as_worker) return open_desk(*own, call, console, recognize);
    desk::work_for_desk(console, recognize);
    return ExitCode::Done;
  };
}

}  // namespace shapelang::cli
