#include <gtest/gtest.h>

#include <algorithm>
#include <set>
#include <sstream>

#include "lang/assembler/listing.hpp"
#include "lang/expansion.hpp"
#include "tests/lang/scripts.hpp"

namespace shapelang::lang {
namespace {

namespace fs = std::filesystem;

std::string on_one_line(const std::string& text) {
  std::istringstream words(text);
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + word;
  return line;
}

std::string error_of(const Outcome& outcome, const std::string& source) {
  if (!outcome.error) return {};
  const Position position = Locator(source).position_at(outcome.error->span.offset);
  return std::string(name_of(outcome.error->problem)) + ' ' + std::to_string(position.line) + ':' +
         std::to_string(position.column);
}

std::string calls_of(const Outcome& outcome, const std::string& source) {
  std::string text;
  for (const Call& call : outcome.error ? outcome.error->calls : std::vector<Call>()) {
    text += (text.empty() ? "" : ", ") + call.function + ' ' +
            std::to_string(Locator(source).position_at(call.site.offset).line);
    if (call.times > 1) text += " x" + std::to_string(call.times);
  }
  return text;
}

std::string stack_of(const Outcome& outcome) {
  std::string stack;
  for (const Value value : outcome.stack) stack += outcome.show(value) + ' ';
  return on_one_line(stack);
}

class Each : public testing::TestWithParam<fs::path> {
 protected:
  const Script script{GetParam()};
};

TEST_P(Each, DoesWhatItSays) {
  const auto expected = [&](const std::string& key) { return on_one_line(script.lines(key)); };
  const std::string& source = script.source;
  ASSERT_GT(script.notes.size(), script.notes.count("flags") + script.notes.count("input")) << "it expects nothing";

  const Outcome outcome = run(source, script.options());
  EXPECT_EQ(error_of(outcome, source), expected("error"));
  if (script.notes.contains("prints")) {
    EXPECT_EQ(on_one_line(outcome.output), expected("prints"));
  } else {
    EXPECT_EQ(outcome.output, script.lines("out"));
  }
  EXPECT_TRUE(!script.notes.contains("stack") || stack_of(outcome) == expected("stack")) << stack_of(outcome);
  EXPECT_TRUE(!script.notes.contains("calls") || calls_of(outcome, source) == expected("calls"))
      << calls_of(outcome, source);
  if (script.notes.contains("rpn")) {
    const Program program = std::get<Program>(compile(source, script.options()));
    EXPECT_EQ(on_one_line(expand(program, source, script.options()).output), expected("rpn"));
  }
}

std::string name_of_script(const testing::TestParamInfo<fs::path>& script) {
  const fs::path folder = script.param.parent_path();
  std::string name = folder.parent_path().filename().string() + '_' + folder.filename().string() + '_' +
                     script.param.filename().string();
  std::ranges::replace_if(name, [](unsigned char byte) { return std::isalnum(byte) == 0; }, '_');
  return name;
}

INSTANTIATE_TEST_SUITE_P(Script, Each, testing::ValuesIn(script_paths()), name_of_script);

// One step at a time, the machine takes no superinstruction.
TEST(Scripts, EndAlikeAsListingsAndStepByStep) {
  for (const fs::path& path : script_paths()) {
    SCOPED_TRACE(path);
    const Script script(path);
    const Compiled compiled = compile(script.source, script.options());
    if (!std::holds_alternative<Program>(compiled)) continue;
    const Outcome direct = run(std::get<Program>(compiled), script.options());

    const RunOptions options = script.options();
    const Program listed =
        std::get<Program>(compile(Listing(std::get<Program>(compiled)).text(), {.language = Language::Assembler}));
    std::string output;
    Machine machine(listed, options.limits, [&](std::string_view text) { output += text; }, options.stack);
    machine.set_input(options.on_input);
    while (!machine.finished()) machine.run(1);
    const Outcome stepped = run(machine, listed, options);
    const auto problem_of = [](const Outcome& outcome) { return outcome.error ? name_of(outcome.error->problem) : ""; };
    EXPECT_EQ(stepped.steps, direct.steps);
    EXPECT_EQ(stack_of(stepped), stack_of(direct));
    EXPECT_EQ(problem_of(stepped), problem_of(direct));
    EXPECT_EQ(output, direct.output);
  }
}

TEST(Scripts, EndAlikeWhenEveryAllocationCollects) {
  // A collection takes as long as the heap is large, so the few scripts that fill it would take hours.
  constexpr std::uint64_t kMostSteps = 200'000;
  const std::vector<fs::path> paths = script_paths();
  std::size_t stressed = 0;
  for (const fs::path& path : paths) {
    SCOPED_TRACE(path);
    const Script script(path);
    const Outcome usual = run(script.source, script.options());
    if (usual.steps > kMostSteps) continue;
    ++stressed;
    RunOptions options = script.options();
    options.limits.stress_collector = true;
    const Outcome outcome = run(script.source, options);
    EXPECT_EQ(outcome.output, usual.output);
    EXPECT_EQ(stack_of(outcome), stack_of(usual));
    EXPECT_EQ(error_of(outcome, script.source), error_of(usual, script.source));
  }
  EXPECT_GT(stressed, paths.size() * 9 / 10);
}

TEST(Collector, UnderStressLeavesNoGarbageBehind) {
  const Program program = std::get<Program>(compile("", {}));
  for (const bool stress : {false, true}) {
    State state(program, {.stress_collector = stress}, {});
    const Value lost = state.heap.add_text("lost");
    ASSERT_TRUE(state.make_room(1));
    EXPECT_EQ(state.heap[lost].text, stress ? "" : "lost");
  }
}

TEST(Scripts, ShowEveryProblemOfTheTextLanguages) {
  std::set<std::string> shown;
  for (const fs::path& path : script_paths()) {
    const std::string error = Script(path).lines("error");
    shown.insert(error.substr(0, error.find(' ')));
  }
  for (int index = static_cast<int>(Problem::UnclosedText); index < kProblemCount; ++index) {
    const std::string name(name_of(static_cast<Problem>(index)));
    EXPECT_TRUE(shown.contains(name)) << name;
  }
}

}  // namespace
}  // namespace shapelang::lang
