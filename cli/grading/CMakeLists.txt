pkg_check_modules(ARCHIVE REQUIRED IMPORTED_TARGET libarchive)
pkg_check_modules(PUGIXML REQUIRED IMPORTED_TARGET pugixml)
pkg_check_modules(SQLITE REQUIRED IMPORTED_TARGET sqlite3>=3.35)
pkg_check_modules(TOML REQUIRED IMPORTED_TARGET tomlplusplus)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)
pkg_check_modules(XXHASH REQUIRED libxxhash)

# Filled in while configuring, so that the linter finds it without a build.
foreach(name report.css report.js review.css review.js)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS results/${name})
  file(READ results/${name} ${name})
endforeach()
# The report is one file, so the module that its script imports stands in place of the import.
string(REGEX REPLACE "\nimport [^\n]+" "" report.js "${report.js}")
configure_file(results/report_assets.hpp.in assets/report_assets.hpp @ONLY)

# Reading a spec and marking a program, which the pupils' page does too. It opens no file.
shapelang_library(
  exercises
  SOURCES exercises/marking.cpp exercises/presets.cpp exercises/tokens.cpp formats/spec.cpp formats/spec_repair.cpp
          formats/spelling.cpp
  PUBLIC shapelang::core
  PRIVATE fmt::fmt PkgConfig::TOML PkgConfig::UTF8PROC)

shapelang_library(
  grading
  SOURCES formats/code_page.cpp
          formats/corrections.cpp
          formats/digest.cpp
          formats/mistake.cpp
          formats/roster.cpp
          formats/table.cpp
          formats/table_file.cpp
          marks/decisions.cpp
          marks/ledger.cpp
          marks/naming.cpp
          marks/response.cpp
          marks/review.cpp
          marks/roster_index.cpp
          marks/sheets.cpp
          marks/submissions.cpp
          results/averages.cpp
          results/cards.cpp
          results/feedback.cpp
          results/files.cpp
          results/html.cpp
          results/json.cpp
          results/platforms.cpp
          results/report.cpp
          results/summary.cpp
          results/tables.cpp
          scans/crash_log.cpp
          scans/database.cpp
          scans/near_miss.cpp
          scans/page_reader.cpp
          scans/pile.cpp
          scans/record.cpp
          scans/rejection.cpp
          scans/scan_files.cpp
          scans/schema.cpp
          scans/store.cpp
          sheets/class_set.cpp
          sheets/deck.cpp
          sheets/layout.cpp
          sheets/printing.cpp
  PUBLIC shapelang::core shapelang::exercises shapelang::sheet
  PRIVATE shapelang::modules fmt::fmt nlohmann_json::nlohmann_json PkgConfig::SQLITE PkgConfig::UTF8PROC
          Threads::Threads)
target_include_directories(shapelang_grading SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/assets ${XXHASH_INCLUDE_DIRS})

shapelang_module(xlsx SOURCES results/xlsx_writer.cpp PRIVATE PkgConfig::XLSXWRITER)
shapelang_module(unpack SOURCES archives/module.cpp archives/xlsx_reader.cpp PRIVATE PkgConfig::ARCHIVE
                 PkgConfig::PUGIXML PkgConfig::UCHARDET)
add_dependencies(shapelang_grading shapelang_unpack_module shapelang_xlsx_module)
