# Writes OUTPUT, the definition of FUNCTION in embedded.hpp, from the FILES below ROOT.
set(entries "")
foreach(path IN LISTS FILES)
  file(READ ${ROOT}/${path} hex HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
  string(APPEND entries "{\"${path}\", \"${escaped}\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include <vector>
#include \"cli/desk/base/embedded.hpp\"
std::span<const shapelang::cli::web::Asset> shapelang::cli::desk::${FUNCTION}() {
  static const std::vector<web::Asset> files{\n${entries}};
  return files;
}
")
