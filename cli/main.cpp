#include <string>
#include <vector>

#include "cli/app.hpp"
#include "cli/core/allocator.hpp"
#include "cli/core/pipeline/readers.hpp"

int main(int argc, char** argv) {
  namespace cli = shapelang::cli;
  cli::keep_freed_memory();
  const std::vector<std::string> words(argv + (argc > 0 ? 1 : 0), argv + argc);
  return static_cast<int>(cli::run_app(words, cli::standard_console(), cli::read_with_idle_reader));
}
