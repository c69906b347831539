# The kinds of target that the project builds. Each takes SOURCES and the libraries that it links.

# Modules sit here below the installation prefix, and below the build folder too.
set(SHAPELANG_MODULE_DIR lib/shapelang)

if(SHAPELANG_SANITIZERS)
  add_compile_options(-fsanitize=${SHAPELANG_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${SHAPELANG_SANITIZERS})
endif()

# GCC 12 sees overlapping copies in the standard library's own string code (GCC bug 105329).
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict)
endif()

function(shapelang_configure_target target)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;PUBLIC;PRIVATE")
  target_sources(${target} PRIVATE ${arg_SOURCES})
  target_link_libraries(${target} PUBLIC ${arg_PUBLIC} PRIVATE ${arg_PRIVATE})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor
                                           -Wno-missing-field-initializers)
  set_target_properties(${target} PROPERTIES COMPILE_WARNING_AS_ERROR ${SHAPELANG_WERROR})
endfunction()

# shapelang_library(NAME SOURCES ... [PUBLIC ...] [PRIVATE ...]) makes shapelang_NAME, also known as shapelang::NAME.
function(shapelang_library name)
  add_library(shapelang_${name} STATIC)
  add_library(shapelang::${name} ALIAS shapelang_${name})
  shapelang_configure_target(shapelang_${name} ${ARGN})
  target_compile_features(shapelang_${name} PUBLIC cxx_std_20)
  set_target_properties(shapelang_${name} PROPERTIES EXPORT_NAME ${name})
endfunction()

# shapelang_executable(NAME SOURCES ... [PRIVATE ...]) makes NAME at the top of the build folder.
function(shapelang_executable name)
  add_executable(${name})
  shapelang_configure_target(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
endfunction()

# shapelang_module(NAME [COMPONENT ...] SOURCES ... [PRIVATE ...]) makes shapelang-NAME.so, for vision/modules to load on
# demand.
function(shapelang_module name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" COMPONENT "")
  if(NOT arg_COMPONENT)
    set(arg_COMPONENT runtime)
  endif()
  set(target shapelang_${name}_module)
  add_library(${target} MODULE)
  shapelang_configure_target(${target} ${arg_UNPARSED_ARGUMENTS})
  set_target_properties(
    ${target}
    PROPERTIES PREFIX ""
               OUTPUT_NAME shapelang-${name}
               LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/${SHAPELANG_MODULE_DIR})
  install(TARGETS ${target} LIBRARY DESTINATION ${SHAPELANG_MODULE_DIR} COMPONENT ${arg_COMPONENT})
endfunction()

# shapelang_test(NAME SOURCES ... [PRIVATE ...]) makes tests/NAME_test and registers its GoogleTest cases.
# SHAPELANG_SOURCE_DIR tells the cases where the checkout is.
function(shapelang_test name)
  set(target ${name}_test)
  add_executable(${target})
  shapelang_configure_target(${target} ${ARGN})
  target_link_libraries(${target} PRIVATE GTest::gmock GTest::gtest_main)
  target_compile_definitions(${target} PRIVATE SHAPELANG_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  # Optimising the expansions of GoogleTest's macros would double the build's time and gain nothing.
  target_compile_options(${target} PRIVATE -O0)
  set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  gtest_discover_tests(${target} TEST_PREFIX ${name}. DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES)
endfunction()

# shapelang_fuzzer(NAME SOURCES ... [PRIVATE ...]) makes tests/NAME_fuzzer under the fuzz preset. Any other build only
# compiles it, which keeps it in step with the code.
function(shapelang_fuzzer name)
  set(target ${name}_fuzzer)
  if(SHAPELANG_SANITIZERS MATCHES "fuzzer")
    add_executable(${target})
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
    set_target_properties(${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
    add_dependencies(fuzzers ${target})
  else()
    add_library(${target} OBJECT)
  endif()
  shapelang_configure_target(${target} ${ARGN})
endfunction()
add_custom_target(fuzzers)
