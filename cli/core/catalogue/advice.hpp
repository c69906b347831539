#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// Advice that several messages share.
namespace shapelang::cli::words {

// What to try under a camera, where a doubt is settled by moving things and not by a flag.
inline constexpr Phrase kDrawClearer = tr("Draw it again more clearly, or bring the sheet closer.");
inline constexpr Phrase kMoveToMiddle = tr("Move the sheet to the middle, with nothing on top of it.");
inline constexpr Phrase kLineUp = tr("Put it in line with its row.");
inline constexpr Phrase kTurnUpright =
    tr("Turn the sheet the right way up. If the video is mirrored, start with --mirror.");
inline constexpr Phrase kUseColor =
    tr("Draw numbers in purple and add some light, or write each figure's sign inside it.");
inline constexpr Phrase kComeCloser = tr("Bring the camera closer, or draw them bigger.");
inline constexpr Phrase kSettleDoubts = tr("Settle the doubts, or start with --best-guess to run such readings.");

// In place of advice that names flags, which someone at the page cannot give.
inline constexpr Phrase kLookForALoop = tr("Look for a loop that never ends.");
inline constexpr Phrase kLookForARecursion = tr("Look for a function that never stops calling itself.");
inline constexpr Phrase kCheckTheFigure = tr("Check this figure, and change it if it is wrong.");
inline constexpr Phrase kMakeItSmaller = tr("Make it smaller.");
inline constexpr Phrase kShowTheWholeSheet = tr("Take the photo again with the whole sheet in it, upright.");

}  // namespace shapelang::cli::words
