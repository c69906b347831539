#pragma once

#include <cstddef>
#include <cstdint>

// What a module asks of the Web Worker that runs it. page/host.js has the other side.
extern "C" {

/// The pieces of bytes that the worker has ready, by name: "head", "body", "preview", or a downloaded file's.
std::size_t host_size_of(const char* name);
void host_copy(const char* name, char* into);

void host_respond(int status, const char* content_type, const char* body, std::size_t size);

/// Of the picture that the browser made of the request's body, upright. 0 where it could make none.
int host_picture_width();
int host_picture_height();
/// Four bytes a pixel, red first, with transparent parts on white.
void host_copy_rows(int first, int count, std::uint8_t* into);
}
