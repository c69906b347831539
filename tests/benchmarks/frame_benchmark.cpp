// Times the recognizer on one core, with no file to decode and no process to start.

#include <benchmark/benchmark.h>

#include <opencv2/imgproc.hpp>

#include "cli/core/allocator.hpp"
#include "tests/benchmarks/pictures.hpp"
#include "vision/reader.hpp"

#if CV_VERSION_MAJOR == 4 && CV_VERSION_MINOR < 7
#include <opencv2/aruco.hpp>
#else
#include <opencv2/objdetect/aruco_detector.hpp>
#endif

namespace shapelang::benchmarks {
namespace {

using Corners = std::vector<std::vector<cv::Point2f>>;

const auto kMarkers = cv::aruco::getPredefinedDictionary(cv::aruco::DICT_4X4_50);

#if CV_VERSION_MAJOR == 4 && CV_VERSION_MINOR < 7
void draw_marker(int id, int size, cv::Mat& marker) { cv::aruco::drawMarker(kMarkers, id, size, marker); }
void find_markers(const cv::Mat& frame, Corners& corners, std::vector<int>& ids) {
  cv::aruco::detectMarkers(frame, kMarkers, corners, ids);
}
#else
void draw_marker(int id, int size, cv::Mat& marker) { cv::aruco::generateImageMarker(kMarkers, id, size, marker); }
void find_markers(const cv::Mat& frame, Corners& corners, std::vector<int>& ids) {
  cv::aruco::ArucoDetector(kMarkers).detectMarkers(frame, corners, ids);
}
#endif

// The counters show that the work was done: a fast reading of nothing would be no result.
void time_reading(benchmark::State& state, const cv::Mat& picture) {
  vision::Reader reader;
  state.counters["figures"] = static_cast<double>(reader.read(picture).figures.size());
  while (state.KeepRunning()) benchmark::DoNotOptimize(reader.read(picture));
}

void time_aruco(benchmark::State& state, const cv::Mat& picture) {
  Corners corners;
  std::vector<int> ids;
  while (state.KeepRunning()) find_markers(picture, corners, ids);
  state.counters["markers"] = static_cast<double>(ids.size());
}

void read_frame(benchmark::State& state) { time_reading(state, webcam_frame()); }

void aruco_on_the_same_frame(benchmark::State& state) { time_aruco(state, webcam_frame()); }

void aruco_on_15_markers(benchmark::State& state) {
  const cv::Mat frame = sample_photo(";", {1280, 720}, 75);
  for (int id = 0; id < 15; ++id) {
    cv::Mat marker;
    draw_marker(id, 75, marker);
    cv::cvtColor(marker, frame(cv::Rect(120 + 135 * (id % 8), 150 + 350 * (id / 8), 75, 75)), cv::COLOR_GRAY2BGR);
  }
  time_aruco(state, frame);
}

void read_ten_times_the_pixels(benchmark::State& state) { time_reading(state, enlarged(webcam_frame(), {4048, 2277})); }

void read_plain_frame(benchmark::State& state) {
  time_reading(state, sample_photo("X = 1 7 + 4 * 3\nFOR 5 ( X PRINT ) 8", {1280, 720}, 75, vision::Alphabet::Plain));
}

cv::Mat turned_by(const cv::Mat& square, double degrees) {
  cv::Mat turned;
  cv::warpAffine(square, turned, cv::getRotationMatrix2D(cv::Point2f(square.size()) / 2, degrees, 1), square.size());
  return turned(cv::Rect(square.size() / 2 - cv::Size(480, 480), cv::Size(960, 960)));
}

void read_at_an_angle(benchmark::State& state) {
  time_reading(state, turned_by(sample_photo(sample_program(), {1400, 1400}, 75), static_cast<double>(state.range(0))));
}

void read_bare_squared_paper(benchmark::State& state) {
  const cv::Mat3b paper(1400, 1400, cv::Vec3b::all(235));
  for (int at = 0; at < paper.rows; at += 32) {
    paper.rowRange(at, at + 2) = cv::Vec3b(150, 130, 120);
    paper.colRange(at, at + 2) = cv::Vec3b(150, 130, 120);
  }
  time_reading(state, turned_by(paper, static_cast<double>(state.range(0))));
}

/// The paper grows with the program, so that a figure has the same size and the same room round it.
void read_figures(benchmark::State& state) {
  const int copies = static_cast<int>(state.range(0)) / 15;
  time_reading(state, sample_photo(sample_program(copies), {900, 220 * copies}, 55));
}

BENCHMARK(read_frame);
BENCHMARK(aruco_on_the_same_frame);
BENCHMARK(aruco_on_15_markers);
BENCHMARK(read_plain_frame);
BENCHMARK(read_at_an_angle)->Arg(0)->Arg(20)->Arg(45)->Arg(90)->Arg(135)->Arg(180);
BENCHMARK(read_bare_squared_paper)->Arg(0)->Arg(45);
BENCHMARK(read_ten_times_the_pixels);
BENCHMARK(read_figures)->Arg(15)->Arg(150);

}  // namespace
}  // namespace shapelang::benchmarks

int main(int count, char** arguments) {
  // As the program does. Otherwise a tenth of each frame goes on taking the same pages from the system again.
  shapelang::cli::keep_freed_memory();
  shapelang::cli::expect_pictures();
  cv::setNumThreads(0);
  benchmark::SetDefaultTimeUnit(benchmark::kMillisecond);
  benchmark::Initialize(&count, arguments);
  if (benchmark::ReportUnrecognizedArguments(count, arguments)) return 2;
  benchmark::RunSpecifiedBenchmarks();
  return 0;
}
