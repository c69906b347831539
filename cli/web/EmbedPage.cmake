# Writes OUTPUT, the definition of `assets`, from the files in FOLDER.

file(GLOB names RELATIVE ${FOLDER} ${FOLDER}/*.css ${FOLDER}/*.html ${FOLDER}/*.js ${FOLDER}/*.svg)
set(entries "")
foreach(name IN LISTS names)
  file(READ ${FOLDER}/${name} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND entries "      Asset{\"${name}\", \"${bytes}\"sv},\n")
endforeach()

file(WRITE ${OUTPUT} "#include <array>

#include \"cli/web/assets.hpp\"

std::span<const shapelang::cli::web::Asset> shapelang::cli::web::assets() {
  using namespace std::string_view_literals;
  static constexpr std::array kAssets{
${entries}  };
  return kAssets;
}
")
