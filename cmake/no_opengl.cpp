// OpenCV's static core refers to these for its OpenGL interoperation, which Shapelang never calls. Linking the real
// ones would make the package depend on Mesa and LLVM. NOLINTBEGIN(readability-identifier-naming)
extern "C" {
void* glXGetProcAddressARB(const unsigned char* /*name*/) { return nullptr; }
void* glXGetCurrentContext() { return nullptr; }
void* glXGetCurrentDisplay() { return nullptr; }
}
// NOLINTEND(readability-identifier-naming)
