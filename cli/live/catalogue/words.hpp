#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What can go wrong with a camera, a video or a display. `{0}` is the source, where there is one.
namespace shapelang::cli::messages {

inline constexpr Message kLiveNotInstalled{
    "not-installed", tr("The part of Shapelang for cameras and video does not load ({0})."),
    tr("Install the package shapelang-live, or the shapelang-live .deb file that came with Shapelang's.")};
inline constexpr Message kNoCamera{
    "no-camera", tr("No camera was found."),
    tr("Plug one in, or check its switch. To play a video instead: shapelang live --source clip.mp4")};
inline constexpr Message kNoSuchCamera{
    "no-such-camera", tr("There is no camera at {0}."),
    tr("Check its cable. shapelang live --list-cameras shows the cameras that there are.")};
inline constexpr Message kCameraBusy{
    "camera-busy", tr("Another program is using the camera {0}."),
    tr("Close the video call, the browser tab or the camera app that has it, and try again.")};
inline constexpr Message kCameraForbidden{
    "camera-forbidden", tr("You are not allowed to use the camera {0}."),
    tr("Join the group video (sudo usermod -aG video $USER), then log out and in again.")};
inline constexpr Message kCameraSilent{
    "camera-silent", tr("The camera {0} gives no picture."),
    tr("Unplug it and plug it in again, straight into the computer. --list-cameras shows any others.")};
inline constexpr Message kCameraLost{"camera-lost", tr("The camera has stopped, or was unplugged."),
                                     tr("Plug it in again. Shapelang will go on by itself.")};
inline constexpr Message kStreamSilent{
    "stream-silent", tr("No video comes from {0}."),
    tr("Check the address and any password, that the camera is on, and that both are on the same network.")};
inline constexpr Message kStreamLost{"stream-lost", tr("The video has stopped coming."),
                                     tr("Check the camera and the network. Shapelang will go on by itself.")};
inline constexpr Message kUnknownScheme{"wrong-call", tr("{0} is not an address that video can come from."),
                                        tr("It must begin with one of: {1}.")};
inline constexpr Message kNoSuchVideo{
    "no-such-file", tr("There is no video or camera named {0}."),
    tr("Check its spelling and its folder. shapelang live --list-cameras shows the cameras.")};
inline constexpr Message kNotAVideo{
    "not-a-video", tr("{0} is not a video, or is damaged."),
    tr("Use a file that a video player opens, such as an MP4. For photos and scans: shapelang run")};
inline constexpr Message kVideoCutOff{"file-cut-off", tr("{0} stops after {1} of its {2} seconds."),
                                      tr("Copy or download it again.")};
inline constexpr Message kNoDisplay{
    "no-display", tr("There is no screen to open a window on."),
    tr("Start it from the desktop, or log in with ssh -X. To do without a window, add --headless.")};
inline constexpr Message kRunStopped{"stopped",
                                     trn("The program was still running, and was stopped after {0} step.",
                                         "The program was still running, and was stopped after {0} steps."),
                                     tr("Look for a loop that never ends.")};
inline constexpr Message kPageCovered{
    "covered", tr("Something seems to cover part of the program."),
    tr("Take your hand away, or turn the page from the light. If nothing is hidden, press A.")};
inline constexpr Message kPagePartlyOut{"partly-out", tr("Part of the program may be out of the picture."),
                                        tr("Move the sheet to the middle. If it is all there, press A.")};
inline constexpr Message kNothingInView{"no-figures", tr("Put a program under the camera."),
                                        tr("It runs by itself as soon as it lies still.")};
inline constexpr Message kNothingSettled{
    "no-figures", tr("No program lay still in this video."),
    tr("Show the whole sheet for a second, with no hand on it. --record seen.mp4 shows what was seen.")};

}  // namespace shapelang::cli::messages

namespace shapelang::cli::words {

// The terminal.
inline constexpr Phrase kAtFrame = tr("frame {0}");
inline constexpr Phrase kMoreLines = tr("More lines: {0}. --json gives them all.");
inline constexpr Phrase kPictureIsBack = tr("The picture is back.");
inline constexpr Phrase kNamelessCamera = tr("(no permission to ask its name)");

// The window.
inline constexpr Phrase kHoldStill = tr("Hold it still…");
inline constexpr Phrase kResult = tr("Result");
inline constexpr Phrase kFinished = tr("Finished at step {0}");
inline constexpr Phrase kStillRunning = tr("Still running…");
inline constexpr Phrase kStepNumber = tr("Step {0}");
inline constexpr Phrase kMoreBelow = tr("{0} more below");
inline constexpr Phrase kLineCount = trn("{0} line", "{0} lines");
inline constexpr Phrase kPaused = tr("Paused");
inline constexpr Phrase kFrozen = tr("Frozen");
inline constexpr Phrase kMirrored = tr("Mirror undone");
inline constexpr Phrase kEndOfVideo = tr("End of the video");
inline constexpr Phrase kBestGuessRun = tr("Best guess");
inline constexpr Phrase kAcceptHint = tr("{0} A runs it as it is.");
// A function, and how many calls have not returned.
inline constexpr Phrase kInCall = tr("in {0}, depth {1}");
inline constexpr Phrase kNoFigureChoice = trc("live window", "no figure");
inline constexpr Phrase kChoiceHint = tr("Click one, or use ← → and Enter");
inline constexpr Phrase kSaved = tr("Saved {0}");

inline constexpr Phrase kSpaceKey = tr("Space");
inline constexpr Phrase kEnterKey = tr("Enter");
inline constexpr Phrase kPauseAction = tr("pause");
inline constexpr Phrase kPlayAction = tr("play");
inline constexpr Phrase kStepAction = tr("step");
inline constexpr Phrase kSpeedAction = tr("speed {0}");
inline constexpr Phrase kSkipAction = tr("to the end");
inline constexpr Phrase kAgainAction = tr("again");
inline constexpr Phrase kFreezeAction = tr("freeze");
inline constexpr Phrase kThawAction = tr("unfreeze");
inline constexpr Phrase kSnapshotAction = tr("snapshot");
inline constexpr Phrase kZoomAction = tr("zoom");
inline constexpr Phrase kQuitAction = tr("quit");

}  // namespace shapelang::cli::words
