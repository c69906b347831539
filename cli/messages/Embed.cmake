# Writes OUTPUT, the definition of `embedded_translations`, from the .po files in FILES.

set(entries "")
set(count 0)
foreach(file IN LISTS FILES)
  cmake_path(GET file STEM name)
  string(REPLACE "_" "-" code ${name})
  execute_process(COMMAND ${MSGCONV} --to-code=UTF-8 --no-wrap ${file} --output-file=${OUTPUT}.${name}.po
                  COMMAND_ERROR_IS_FATAL ANY)
  # The check refuses a translation that loses a detail.
  execute_process(COMMAND ${MSGFMT} --check-format --no-hash ${OUTPUT}.${name}.po --output-file=${OUTPUT}.${name}.mo
                  COMMAND_ERROR_IS_FATAL ANY)
  file(READ ${OUTPUT}.${name}.mo bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")

  # The rule is an expression in C, and nothing but arithmetic on n is let through.
  file(READ ${OUTPUT}.${name}.po text)
  if(NOT text MATCHES "\"Plural-Forms:[^\n]*plural *=([-+*/%<>=!&|?:() n0-9]+);?\\\\n\"")
    message(FATAL_ERROR "${file} has no Plural-Forms. In Poedit, set its language under Translation, Properties.")
  endif()
  string(APPEND entries "      Translations{\"${code}\", \"${bytes}\"sv,
                   []([[maybe_unused]] std::uint64_t n) -> std::size_t { return ${CMAKE_MATCH_1}; }},\n")
  math(EXPR count "${count} + 1")
endforeach()

file(WRITE ${OUTPUT} "#include <array>

#include \"cli/core/catalogue/translations.hpp\"

#pragma GCC diagnostic ignored \"-Wparentheses\"
#pragma GCC diagnostic ignored \"-Woverlength-strings\"

std::span<const shapelang::cli::Translations> shapelang::cli::embedded_translations() {
  using namespace std::string_view_literals;
  static constexpr std::array<Translations, ${count}> kAll{
${entries}  };
  return kAll;
}
")
