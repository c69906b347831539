#include "cli/desk/reading/worker.hpp"

#include <sys/prctl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <csignal>
#include <fstream>

#include "cli/desk/reading/wire.hpp"
#include "cli/grading/scans/pile.hpp"
#include "cli/grading/settings.hpp"

namespace shapelang::cli::desk {
namespace {

using namespace grading;

class RemoteStore final : public PageKeeper {
 public:
  explicit RemoteStore(const Wire& desk) : desk_(desk) {}

  void add_file(const ScanFile& file) override { desk_.send(file); }

  bool has_page(const PageKey& key) const override {
    desk_.send(key);
    const std::optional<Packet> answer = desk_.receive();
    if (!answer) throw std::runtime_error("the desk has gone");
    return std::get<bool>(*answer);
  }

  void add_page(const PageKey& key, std::span<const PageResult> parts) override {
    desk_.send(ReadPage{key, {parts.begin(), parts.end()}});
  }

 private:
  const Wire& desk_;
};

void become_expendable() {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  const rlimit none{};
  setrlimit(RLIMIT_CORE, &none);  // A core file would hold pupils' work.
  std::ofstream("/proc/self/oom_score_adj") << 1000;
  setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + 5);  // The teacher may be reviewing meanwhile.
}

void read_files(const Job& job, const Wire& desk, const Console& console, const Recognizer& recognize) {
  std::filesystem::current_path(job.folder);
  const Worksheet worksheet(parse_spec(job.spec, {kAnswerSteps}));
  ScanOptions options;
  options.read.separate_digits = job.separate_digits;
  RemoteStore store(desk);
  const auto tell = [&](std::size_t done, std::size_t known) { desk.send(Progress{done, known}); };
  read_pile({job.files, job.results, job.threads, std::chrono::seconds(job.page_seconds), tell},
            {&worksheet, recognize, options}, store, {nullptr, console.out, {console.err.write}});
}

}  // namespace

void work_for_desk(const Console& console, const Recognizer& recognize) {
  become_expendable();
  const Wire desk(STDIN_FILENO);
  const std::optional<Packet> job = desk.receive();
  if (!job) return;
  try {
    read_files(std::get<Job>(*job), desk, console, recognize);
    desk.send(Ending());
  } catch (const std::exception& exception) {
    desk.send(Ending{notice_of(exception).what({})});
  }
}

}  // namespace shapelang::cli::desk
