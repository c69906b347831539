# The static site: cli/web's page and routes, compiled to WebAssembly. `./make.sh site` runs this with Emscripten.

set(own_sources document.cpp exchange.cpp outline.cpp pictures.cpp svg.cpp weights.cpp wholeness.cpp)

if(NOT EMSCRIPTEN)
  # Never built here, but this gives clang-tidy and editors their compile commands.
  find_package(fmt REQUIRED)
  find_package(nlohmann_json REQUIRED)
  add_library(shapelang_site OBJECT EXCLUDE_FROM_ALL)
  shapelang_configure_target(shapelang_site SOURCES ${own_sources} programs_module.cpp reader_module.cpp
                             PRIVATE shapelang::web fmt::fmt nlohmann_json::nlohmann_json)
  return()
endif()

# These are used as headers alone.
foreach(library fmt nlohmann_json)
  add_library(${library}::${library} INTERFACE IMPORTED)
endforeach()
add_compile_definitions(FMT_HEADER_ONLY SPDLOG_FMT_EXTERNAL)
# None of the code below takes any time, and every phone downloads it.
add_compile_options(-Oz)

# The sources that the program shares with the site: those that need no file, socket, thread or codec.
function(borrow variable folder)
  list(TRANSFORM ARGN REPLACE .+ ${PROJECT_SOURCE_DIR}/${folder}/\\0.cpp)
  set(${variable} ${ARGN} PARENT_SCOPE)
endfunction()
borrow(core cli/core catalogue/locale catalogue/phrase catalogue/programs catalogue/text_programs catalogue/translations
       diagnosis http/body http/guard io/data_url io/log io/text languages notice pipeline/execution pipeline/scan printable
       report/fields report/narrator report/steps report/text)
borrow(vision vision decode/format decode/picture draw/figure draw/program draw/render draw/transcript draw/wrap)
borrow(exercises cli/grading exercises/marking exercises/presets exercises/tokens formats/spec formats/spec_repair
       formats/spelling)
borrow(web cli/web admission cameras challenges fields picture_routes program_routes replies routes scripts tiles)

shapelang_library(core SOURCES ${core} ${vision} PUBLIC shapelang::lang shapelang::messages shapelang::vision)
shapelang_library(exercises SOURCES ${exercises} PUBLIC shapelang::core PRIVATE PkgConfig::UTF8PROC)
add_subdirectory(../challenges challenges)
shapelang_library(site SOURCES ${own_sources} ${web} PUBLIC shapelang::challenges shapelang::track)
set_source_files_properties(${PROJECT_SOURCE_DIR}/vision/inference/weights.cpp TARGET_DIRECTORY shapelang_vision
                            PROPERTIES HEADER_FILE_ONLY ON)

foreach(module programs reader)
  shapelang_executable(${module} SOURCES ${module}_module.cpp PRIVATE shapelang::site)
  target_link_options(
    ${module} PRIVATE -Os --no-entry --js-library=${CMAKE_CURRENT_SOURCE_DIR}/imports.js
    -sEXPORTED_FUNCTIONS=_shapelang_start,_shapelang_answer -sEXPORTED_RUNTIME_METHODS=HEAPU8,UTF8ToString
    -sEXPORT_ES6 -sENVIRONMENT=worker -sFILESYSTEM=0 -sDYNAMIC_EXECUTION=0 -sWASM_BIGINT -sALLOW_MEMORY_GROWTH
    # A thread of the program has as much, and the parsers' limits on nesting count on it.
    -sSTACK_SIZE=8MB -sINITIAL_MEMORY=32MB)
  set_target_properties(${module} PROPERTIES LINK_DEPENDS ${CMAKE_CURRENT_SOURCE_DIR}/imports.js)
endforeach()

add_custom_target(
  site ALL
  COMMAND python3 ${CMAKE_CURRENT_SOURCE_DIR}/assemble.py ${PROJECT_BINARY_DIR} ${PROJECT_BINARY_DIR}/site
  DEPENDS programs reader
  VERBATIM)
