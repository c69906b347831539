# Runs in zlib's own build, which insists on a shared library. Emscripten makes that a second static one, so it needs
# another name; and it lists a file for Windows that Debian leaves out.
cmake_language(DEFER CALL set_target_properties zlib PROPERTIES OUTPUT_NAME z-shared SOURCES zutil.c)
