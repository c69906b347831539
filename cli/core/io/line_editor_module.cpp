#include <histedit.h>

#include <clocale>
#include <cstdio>
#include <new>

#include "cli/core/io/line_editor.hpp"

namespace shapelang::cli {
namespace {

constexpr int kLinesRemembered = 1000;

class Editline : public LineEditor {
 public:
  Editline() {
    if (!editor_ || !history_) throw std::bad_alloc();
    HistEvent event{};
    history(history_.get(), &event, H_SETSIZE, kLinesRemembered);
    history(history_.get(), &event, H_SETUNIQUE, 1);
    el_set(editor_.get(), EL_CLIENTDATA, this);
    el_set(editor_.get(), EL_PROMPT, prompt_of);
    el_set(editor_.get(), EL_EDITOR, "emacs");
    el_set(editor_.get(), EL_HIST, history, history_.get());
    el_set(editor_.get(), EL_SIGNAL, 1);  // Ctrl-C leaves the terminal as it was found.
    // The Delete key, and the tabs of a pasted program.
    el_set(editor_.get(), EL_BIND, "\\e[3~", "ed-delete-next-char", nullptr);
    el_set(editor_.get(), EL_BIND, "^I", "ed-insert", nullptr);
  }

  std::optional<std::string> read(const std::string& prompt) override {
    prompt_ = prompt;
    int length = 0;
    const char* typed = el_gets(editor_.get(), &length);
    if (typed == nullptr) return std::nullopt;
    std::string line = typed;
    while (line.ends_with('\n') || line.ends_with('\r')) line.pop_back();
    HistEvent event{};
    if (!line.empty()) history(history_.get(), &event, H_ENTER, line.c_str());
    return line;
  }

 private:
  static char* prompt_of(EditLine* editor) {
    void* self = nullptr;
    el_get(editor, EL_CLIENTDATA, &self);
    return static_cast<Editline*>(self)->prompt_.data();
  }

  std::string prompt_;
  std::unique_ptr<History, decltype(&history_end)> history_{history_init(), history_end};
  std::unique_ptr<EditLine, decltype(&el_end)> editor_{el_init("shapelang", stdin, stderr, stderr), el_end};
};

}  // namespace

LineEditor* shapelang_line_editor() {
  // The library drops what the locale cannot spell, and programs are UTF-8 whatever that is.
  std::setlocale(LC_CTYPE, "C.UTF-8");
  return new Editline;
}

}  // namespace shapelang::cli
