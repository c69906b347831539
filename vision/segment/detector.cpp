#include "vision/segment/detector.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <opencv2/imgproc.hpp>

#include "vision/image/boxes.hpp"
#include "vision/image/crop.hpp"
#include "vision/image/quantile.hpp"
#include "vision/inference/planes.hpp"

namespace shapelang::vision {
namespace {

// These mirror models/detector.py.
constexpr int kCell = Detection::kCell;
constexpr int kSizeMultiple = 16;
constexpr float kOffsetUnit = 8;
constexpr float kSizeUnit = 24;

enum Channel : std::uint8_t { FigureHeat, WritingHeat, TakenBackHeat, OffsetX, OffsetY, LogWidth, LogHeight, Ink };
constexpr std::array<std::string_view, 8> kChannelNames{"figure", "writing", "taken-back", "x",
                                                        "y",      "width",   "height",     "ink"};

// Larger views go through in tiles, so that memory does not grow with the picture.
constexpr int kTile = 1024;
constexpr int kTileMargin = 96;
constexpr std::size_t kKeptNetworks = 3;

using Maps = std::array<cv::Mat1f, kChannelNames.size()>;

Maps maps_of(const Network& network) {
  Maps maps;
  for (std::size_t index = 0; index < maps.size(); ++index)
    maps.at(index) = pixel_shuffle(network.output("maps"), network.place_of("maps", kChannelNames.at(index)));
  return maps;
}

/// The cells round a peak all vote on its box.
Candidate candidate_at(const Maps& maps, Channel heat, cv::Point peak) {
  const cv::Rect block = cv::Rect(peak.x - 1, peak.y - 1, 3, 3) & cv::Rect({}, maps[heat].size());
  Candidate candidate;
  cv::Vec4f sum;
  float total = 0;
  for (int y = block.y; y < block.br().y; ++y) {
    for (int x = block.x; x < block.br().x; ++x) {
      const float weight = std::pow(sigmoid(maps[heat](y, x)), 2.0F);
      sum += weight * cv::Vec4f((x + 0.5F) * kCell + maps[OffsetX](y, x) * kOffsetUnit,
                                (y + 0.5F) * kCell + maps[OffsetY](y, x) * kOffsetUnit, maps[LogWidth](y, x),
                                maps[LogHeight](y, x));
      total += weight;
      candidate.figure_score = std::max(candidate.figure_score, sigmoid(maps[FigureHeat](y, x)));
      candidate.writing_score = std::max(candidate.writing_score, sigmoid(maps[WritingHeat](y, x)));
      candidate.taken_back_score = std::max(candidate.taken_back_score, sigmoid(maps[TakenBackHeat](y, x)));
    }
  }
  sum /= total;
  const auto length = [](float logarithm) { return kSizeUnit * std::exp(std::clamp(logarithm, -3.0F, 3.0F)); };
  candidate.box = box_around({sum[0], sum[1]}, {length(sum[2]), length(sum[3])});
  return candidate;
}

std::vector<Candidate> peaks(const Maps& maps, const DetectorOptions& options) {
  std::vector<Candidate> candidates;
  for (const auto& [heat, least] : {std::pair{FigureHeat, options.least_figure_score},
                                    {WritingHeat, options.least_writing_score},
                                    {TakenBackHeat, options.least_taken_back_score}}) {
    cv::Mat1f highest;
    cv::dilate(maps.at(heat), highest, {});
    std::vector<cv::Point> found;
    cv::findNonZero((maps.at(heat) == highest) & (highest > std::log(least / (1 - least))), found);
    for (const cv::Point peak : found) candidates.push_back(candidate_at(maps, heat, peak));
  }
  return candidates;
}

std::vector<Candidate> without_repeats(std::vector<Candidate> candidates, float same_thing) {
  // A figure outranks writing in the same place: only figures go on to be read.
  std::ranges::stable_sort(candidates, std::greater<>{},
                           [](const Candidate& each) { return std::max(each.drawn_score(), each.writing_score / 2); });
  std::vector<Candidate> kept;
  for (const Candidate& candidate : candidates) {
    const auto repeats = [&](const Candidate& other) { return overlap(candidate.box, other.box) > same_thing; };
    if (std::ranges::none_of(kept, repeats)) kept.push_back(candidate);
  }
  return kept;
}

}  // namespace

Detector::Detector(std::string_view onnx, const DetectorOptions& options) : onnx_(onnx), options_(options) {
  network_for({});
}

// A network lays out its buffers afresh whenever its input changes size, so each recent size keeps its own.
Network& Detector::network_for(cv::Size size) {
  // The constructor's network has no size yet, and takes the first that comes.
  if (networks_.size() == 1 && networks_.front().first.empty()) networks_.front().first = size;
  const auto found = std::ranges::find(networks_, size, &std::pair<cv::Size, Network>::first);
  if (found != networks_.end()) {
    std::rotate(found, found + 1, networks_.end());
  } else if (networks_.size() == kKeptNetworks) {
    // The one longest unused is laid out again, which spares parsing the weights.
    std::ranges::rotate(networks_, networks_.begin() + 1);
    networks_.back().first = size;
  } else {
    networks_.emplace_back(size, Network(onnx_, Network::InputSize::Varying));
  }
  return networks_.back().second;
}

Detection Detector::detect(const View& view) {
  const cv::Rect whole({}, view.ink.size());
  std::vector<Candidate> candidates;
  const cv::Mat1f ink(rounded_up(whole.size(), kSizeMultiple) / kCell);
  for (int top = 0; top < whole.height; top += kTile) {
    for (int left = 0; left < whole.width; left += kTile) {
      const cv::Rect core(left, top, kTile, kTile);
      const cv::Rect tile =
          (core - cv::Point(kTileMargin, kTileMargin) + cv::Size(kTileMargin, kTileMargin) * 2) & whole;
      const cv::Mat padded = padded_to_multiple(view.ink(tile), kSizeMultiple);
      Network& network = network_for(padded.size());
      network.run(as_planes(padded));
      const Maps maps = maps_of(network);
      const cv::Rect cells = cv::Rect(core.tl() / kCell, core.size() / kCell) & cv::Rect({}, ink.size());
      maps[Ink](cells - tile.tl() / kCell).copyTo(ink(cells));
      for (Candidate& candidate : peaks(maps, options_)) {
        const cv::Point2f centre = centre_of(candidate.box) + cv::Point2f(tile.tl());
        if (!(core & whole).contains(centre)) continue;
        candidate.box = box_around(centre / view.scale, candidate.box.size() / static_cast<float>(view.scale));
        candidates.push_back(candidate);
      }
    }
  }
  return {without_repeats(std::move(candidates), options_.same_thing_overlap), ink};
}

}  // namespace shapelang::vision
