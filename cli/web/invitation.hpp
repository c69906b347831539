#pragma once

#include <string>
#include <vector>

// How a class finds the server.
namespace shapelang::cli::web {

/// This computer's IPv4 addresses other than the loopback. Those of real network cards come before those of
/// containers and tunnels, which a phone cannot reach.
std::vector<std::string> network_addresses();

/// A QR code in half-block characters. With `colored` it sets its own black and white, whatever the terminal's are.
std::string qr_text(const std::string& content, bool colored);

}  // namespace shapelang::cli::web
