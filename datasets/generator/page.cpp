#include "datasets/generator/page.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>

#include "datasets/generator/camera.hpp"
#include "datasets/generator/clutter.hpp"
#include "datasets/generator/paper.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;

// A finer line drowns in the picture's noise, and a page that nobody could read teaches nothing.
constexpr float kFinestPenPixels = 0.9F;

/// Gathers artwork in figure sizes, then puts it on paper in front of a camera.
class Composer {
 public:
  Composer(const PageOptions& options, const Materials& materials, Random& random)
      : options_(options),
        materials_(materials),
        random_(random),
        clutter_(materials, random),
        style_(random_style(options.tool, options.alphabet, materials, random)) {
    style_.mismatch = options.wrong_outlines;
    for (Pen& pen : style_.pens) pen.width = std::max(pen.width, kFinestPenPixels / options.unit);
  }

  void add_program(const Rows& rows) {
    const bool printed = options_.tool == Tool::Printer;
    framed_ = printed && options_.clutter && random_.chance(0.4F);
    on_cards_ = framed_ && options_.photographed && random_.chance(0.5F);
    frame_pen_ = {tint_from(40, random_.between(0, 0.25F), random_.between(0.62F, 0.93F)),
                  random_.between(0.01F, 0.03F)};
    frame_size_ = random_.between(1.2F, 1.45F);
    unsteadiness_ = printed && random_.chance(0.5F) ? 0 : random_.between(0.4F, 1.2F);
    gap_ = random_.log_between(0.08F, 0.45F);
    slope_ = random_.normal(0.02F) * unsteadiness_;
    if (options_.clutter && random_.chance(0.4F)) add_writing(1, random_.between(2, 7));
    const float pitch = framed_ ? frame_size_ + random_.between(0.1F, 0.5F) : random_.between(1.3F, 1.95F);
    for (std::size_t row = 0; row < rows.size(); ++row) {
      add_row(rows[row], static_cast<int>(row));
      top_ += pitch;
    }
    if (options_.clutter && random_.chance(0.15F)) add_writing(1, random_.between(2, 7));
  }

  void add_writing(int lines, float width) {
    const Tool tool = random_.chance(0.4F) ? Tool::Printer : Tool::Hand;
    Style style = random_style(tool, Alphabet::Inscribed, materials_, random_);
    style.only_color =
        random_.one_of({vision::Color::Black, vision::Color::Black, style.only_color, vision::Color::Purple});
    const float height = random_.log_between(0.14F, 1.3F);
    const bool lone_signs = lines > 1 && random_.chance(0.2F);
    for (int line = cvCeil(lines * 0.4F / height); line > 0; --line) {
      for (float x = random_.between(0, 1); x < width;) {
        const Artwork word = placed(lone_signs ? clutter_.stray_mark(style) : clutter_.word(style), height, 0, {});
        const float length = bounds_of(extent_of(word)).width;
        add(placed(word, 1, random_.normal(0.015F), {x + length / 2, top_ + height / 2}), std::nullopt, 0);
        x += length + height * random_.between(0.5F, lone_signs ? 2.5F : 1.1F);
      }
      top_ += height * random_.between(1.45F, 2);
    }
    top_ += random_.between(0.15F, 0.6F);
  }

  /// A grid with digits in some of its cells.
  void add_table() {
    const cv::Size cells(random_.integer(5, 9), random_.integer(3, 6));
    const cv::Size2f cell(random_.between(1, 1.5F), random_.between(0.9F, 1.2F));
    Layer lines{{}, style_.pen(vision::Color::Black)};
    for (int x = 0; x <= cells.width; ++x)
      lines.sketch.push_back({{x * cell.width, 0}, {x * cell.width, cells.height * cell.height}});
    for (int y = 0; y <= cells.height; ++y)
      lines.sketch.push_back({{0, y * cell.height}, {cells.width * cell.width, y * cell.height}});
    scenery_.push_back(lines);
    for (int row = 0; row < cells.height; ++row) {
      for (int column = 0; column < cells.width; ++column) {
        const cv::Point2f centre((column + 0.5F) * cell.width, (row + 0.5F) * cell.height);
        if (random_.chance(0.45F)) add(placed(clutter_.stray_mark(style_), 0.65F, 0, centre), std::nullopt, 0);
      }
    }
  }

  /// Bare paper, which a page full of figures has too little of.
  void add_blank(cv::Size2f size) {
    scenery_.push_back({{{{0, 0}, cv::Point2f(size)}}, {}, Layer::Kind::Line, 0});
    show_through_chance_ = 0.6F;
  }

  Page finish() {
    Artwork everything = scenery_;
    for (const Item& item : items_) everything.insert(everything.end(), item.artwork.begin(), item.artwork.end());
    const cv::Rect2f content = bounds_of(extent_of(everything));
    const cv::Point2f before(options_.margin + random_.between(0, 0.9F), options_.margin + random_.between(0, 0.4F));
    const cv::Size2f size(content.width + before.x + options_.margin, content.height + before.y + options_.margin);
    const float unit = options_.unit;
    const cv::Point2f origin = (before - content.tl()) * unit;
    const cv::Size pixels(cvCeil(size.width * unit), cvCeil(size.height * unit));

    cv::Mat3b sheet = on_cards_ && random_.chance(0.6F) ? make_desk(pixels, random_) : blank_sheet(pixels);
    if (options_.clutter && options_.photographed && random_.chance(show_through_chance_)) show_through(sheet);
    paint(sheet, placed(everything, unit, 0, origin), random_);
    std::vector<Stroke> extents;
    extents.reserve(items_.size());
    for (const Item& item : items_) extents.push_back(extent_of(placed(item.artwork, unit, 0, origin)));
    if (options_.clutter && options_.photographed) scatter(sheet, extents);

    const Photograph shot =
        options_.photographed ? photograph(sheet, unit, random_) : Photograph{sheet, cv::Matx33f::eye()};
    Page page{shot.picture, {}, unit};
    for (std::size_t i = 0; i < items_.size(); ++i) {
      cv::perspectiveTransform(extents[i], extents[i], shot.from_sheet);
      page.truths.push_back({bounds_of(extents[i]), items_[i].look, items_[i].row});
    }
    return page;
  }

 private:
  struct Item {
    Artwork artwork;
    std::optional<vision::Design> look;
    int row = 0;
  };

  void add(Artwork artwork, std::optional<vision::Design> look, int row) {
    items_.push_back({std::move(artwork), look, row});
  }

  void add_row(const std::vector<const vision::Design*>& designs, int row) {
    float x = random_.between(0, 0.25F) * unsteadiness_;
    const float slope = slope_ + random_.normal(0.008F) * unsteadiness_;
    const auto put = [&](const Artwork& artwork, std::optional<vision::Design> look) {
      const float size = std::exp(random_.normal(0.03F + 0.06F * unsteadiness_));
      const Artwork sized = placed(artwork, size, random_.normal(0.03F) * unsteadiness_, {});
      const float ink = bounds_of(extent_of(sized)).width;
      const float width = framed_ ? std::max(frame_size_, ink + 0.2F) : ink;
      const cv::Point2f at(x + width / 2, top_ + 0.55F + slope * x + random_.normal(0.06F) * unsteadiness_);
      if (framed_) add_frame(at, width);
      add(placed(sized, 1, 0, at), look, row);
      x += width + (framed_ ? gap_ / 3 : std::max(-0.05F, gap_ + random_.normal(0.075F) * unsteadiness_));
    };
    for (const vision::Design* design : designs) {
      if (random_.chance(options_.stray_marks)) put(clutter_.stray_mark(style_), std::nullopt);
      const DrawnFigure figure = draw_figure(*design, style_, materials_, random_);
      put(figure.artwork, figure.look);
    }
    for (int empty = framed_ && !on_cards_ ? random_.integer(0, 3) : 0; empty > 0; --empty) {
      add_frame({x + frame_size_ / 2, top_ + 0.55F + slope * x}, frame_size_);
      x += frame_size_ + gap_ / 3;
    }
  }

  /// The edge of a card, or a slot on a screen.
  void add_frame(cv::Point2f at, float width) {
    const Sketch frame = moved({rounded_rectangle({width, frame_size_}, on_cards_ ? 0.04F : 0.16F)}, at);
    scenery_.push_back({frame, {Tint::all(0.98F)}, Layer::Kind::Cover, on_cards_ ? 1 : 0.4F});
    scenery_.push_back({frame, frame_pen_});
  }

  cv::Mat3b blank_sheet(cv::Size pixels) {
    if (options_.photographed) return make_paper(pixels, options_.unit, materials_, random_);
    const float hue = random_.between(20, 70);
    return {pixels, random_.chance(0.5F) ? cv::Vec3b::all(255)
                                         : cv::Vec3b(tint_from(hue, random_.between(0, 0.2F), 0.95F) * 255)};
  }

  /// Writing or figures on the back of the sheet.
  void show_through(cv::Mat3b& sheet) {
    constexpr float kShrink = 0.4F;  // Painting small is quick, and blurs as the paper does.
    cv::Mat3b back(cvCeil(sheet.rows * kShrink), cvCeil(sheet.cols * kShrink), cv::Vec3b::all(255));
    const bool figures = random_.chance(0.35F);
    const float size = options_.unit * kShrink * (figures ? 1 : random_.between(0.2F, 0.5F));
    for (int count = figures ? 8 : 45; count > 0; --count) {
      const Artwork artwork = figures
                                  ? draw_figure(random_.pick(vision::designs()), style_, materials_, random_).artwork
                                  : clutter_.word(style_);
      paint(back, placed(artwork, size, 0, random_.point_in(back.size())), random_);
    }
    cv::flip(back, back, 1);
    cv::GaussianBlur(back, back, {}, 0.7);
    const double strength = random_.between(0.06F, figures ? 0.14F : 0.3F);
    back.convertTo(back, -1, strength, 255 * (1 - strength));
    cv::resize(back, back, sheet.size());
    cv::multiply(sheet, back, sheet, 1.0 / 255);
  }

  void scatter(cv::Mat3b& sheet, const std::vector<Stroke>& taken) {
    const auto drop = [&](const Artwork& artwork, float size, bool may_overlap) {
      for (int attempt = 0; attempt < 6; ++attempt) {
        const Artwork there = placed(artwork, size * options_.unit, 0, random_.point_in(sheet.size()));
        const cv::Rect2f box = bounds_of(extent_of(there));
        if (may_overlap ||
            std::ranges::all_of(taken, [&](const Stroke& other) { return (box & bounds_of(other)).empty(); })) {
          paint(sheet, there, random_);
          return;
        }
      }
    };
    const auto times = [&](float probability, int most) {
      return random_.chance(probability) ? random_.integer(1, most) : 0;
    };
    for (int i = times(0.2F, 3); i > 0; --i)
      drop(clutter_.teachers_mark(), random_.between(0.5F, 1.2F), random_.chance(0.4F));
    for (int i = times(0.3F, 3); i > 0; --i) drop(clutter_.punch_hole(), random_.between(0.2F, 0.55F), false);
    for (int i = times(0.2F, 2); i > 0; --i) drop(clutter_.object(), random_.between(0.7F, 2.2F), false);
    for (int i = times(0.4F, 5); i > 0; --i) drop(clutter_.blemish(), 1, true);
  }

  const PageOptions& options_;
  const Materials& materials_;
  Random& random_;
  Clutter clutter_;
  Style style_;
  std::vector<Item> items_;
  Artwork scenery_;
  float show_through_chance_ = 0.25F;
  float top_ = 0;
  float gap_ = 0;
  float slope_ = 0;
  float unsteadiness_ = 0;
  bool framed_ = false;
  bool on_cards_ = false;
  Pen frame_pen_;
  float frame_size_ = 0;
};

}  // namespace

Page make_page(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random) {
  Composer composer(options, materials, random);
  composer.add_program(rows);
  return composer.finish();
}

Page make_page_without_program(float unit, const Materials& materials, Random& random) {
  if (random.chance(0.12F)) {
    const cv::Size size(cvRound(9 * unit), cvRound(6 * unit));
    return {photograph(make_jumble(size, random), unit, random).picture, {}, unit};
  }
  PageOptions options;
  options.unit = unit;
  options.tool = random.one_of({Tool::Hand, Tool::Printer});
  Composer composer(options, materials, random);
  if (random.chance(0.5F)) {
    composer.add_blank({random.between(4, 7), random.between(3, 5)});
  } else if (random.chance(0.25F)) {
    composer.add_table();
  } else {
    composer.add_writing(random.integer(3, 7), random.between(4, 8));
  }
  return composer.finish();
}

Tool random_tool(Alphabet alphabet, Random& random) {
  if (random.chance(0.15F)) return Tool::Printer;
  if (random.chance(0.05F)) return Tool::Ruler;
  return alphabet == Alphabet::Plain && random.chance(0.05F) ? Tool::Scissors : Tool::Hand;
}

}  // namespace shapelang::datasets
