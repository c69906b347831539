#include "vision/modules/module.hpp"

#include <dlfcn.h>

#include <filesystem>
#include <system_error>

namespace shapelang::vision {
namespace {

namespace fs = std::filesystem;

// The program is at the top of a build folder, or in the bin folder of an installation. For another program that
// links the libraries, the bare name lets the system follow the run path that the CMake package gives it.
fs::path locate(const std::string& file) {
  std::error_code error;
  const fs::path folder = fs::read_symlink("/proc/self/exe", error).parent_path();
  if (error) return file;
  for (const fs::path& root : {folder, folder.parent_path()}) {
    fs::path candidate = root / SHAPELANG_MODULE_DIR / file;
    if (fs::exists(candidate, error)) return candidate;
  }
  return file;
}

}  // namespace

void* module_symbol(const std::string& name, const char* symbol) {
  const std::string file = "shapelang-" + name + ".so";
  // Never closed: these libraries keep threads and caches that outlive any one use.
  void* handle = dlopen(locate(file).c_str(), RTLD_LAZY | RTLD_LOCAL);
  void* address = handle == nullptr ? nullptr : dlsym(handle, symbol);
  if (address == nullptr) {
    const char* detail = dlerror();
    throw ModuleError(file, detail == nullptr ? file : detail);
  }
  return address;
}

}  // namespace shapelang::vision
