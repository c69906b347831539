// Tells Emscripten's linker that the functions of host.hpp are those of `Module.host`, which page/host.js makes.
/* global addToLibrary, Module */

addToLibrary({
  host_size_of: (name) => Module.host.sizeOf(name),
  host_copy: (name, into) => Module.host.copy(name, into),
  host_respond: (status, type, body, size) => Module.host.respond(status, type, body, size),
  host_picture_width: () => Module.host.pictureWidth(),
  host_picture_height: () => Module.host.pictureHeight(),
  host_copy_rows: (first, count, into) => Module.host.copyRows(first, count, into),
});
