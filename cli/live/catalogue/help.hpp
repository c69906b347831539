#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `live --help` says.
namespace shapelang::cli::help {

inline constexpr Phrase kLive = tr("Watch a camera or a video, and run each program that lies still");
inline constexpr Phrase kLiveExamples =
    tr("  shapelang live\n"
       "  shapelang live --list-cameras\n"
       "  shapelang live --source 2 --fullscreen --record lesson.mp4\n"
       "  shapelang live --source clip.mp4 --headless --json");
inline constexpr Phrase kSource = tr("A camera's number or path, a video file or a URL (default: the first camera)");
inline constexpr Phrase kSourceForm = tr("a camera's number or path, a video file or a URL");
inline constexpr Phrase kListCameras = tr("List the cameras, and stop");
inline constexpr Phrase kHeadless = tr("Open no window; only print each program and its output");
inline constexpr Phrase kFullscreen = tr("Fill the screen");
inline constexpr Phrase kRecord = tr("Save what the window shows: .mp4, .webm, .mkv, .mov or .avi");
inline constexpr Phrase kSnapshots = tr("Where the S key saves pictures (default: this folder)");
inline constexpr Phrase kLiveSpeed = tr("Steps a second at the start (default: {0})");
inline constexpr Phrase kLiveTrace = tr("Add the steps to the JSON");
inline constexpr Phrase kLiveMaxTrace = tr("Steps that are played (default: {0})");
inline constexpr Phrase kHold = tr("Milliseconds that a program must lie still (default: {0})");
inline constexpr Phrase kMirror = tr("The video is mirrored (default: tell from the figures)");
inline constexpr Phrase kNoMirror = tr("The video is not mirrored");

}  // namespace shapelang::cli::help
