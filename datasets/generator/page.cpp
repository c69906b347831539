#include "datasets/generator/page.hpp"

#include <algorithm>
#include <span>

#include "datasets/generator/camera.hpp"
#include "datasets/generator/cancelling.hpp"
#include "datasets/generator/clutter.hpp"
#include "datasets/generator/items.hpp"
#include "datasets/generator/paper.hpp"
#include "datasets/generator/sheet.hpp"

namespace shapelang::datasets {
namespace {

using vision::Alphabet;

using Kind = Truth::Kind;

/// At another size, and in much the same pen.
Artwork redrawn(Artwork artwork, float size) {
  artwork = placed(std::move(artwork), size, 0, {});
  for (Layer& layer : artwork) layer.pen.width /= size < 1 ? std::sqrt(size) : size;
  return artwork;
}

/// Lays out figures and writing, in figure sizes.
class Composer {
 public:
  Composer(const PageOptions& options, const Materials& materials, Random& random)
      : options_(options),
        materials_(materials),
        random_(random),
        clutter_(materials, random),
        items_(options, materials, random) {
    page_.style = items_.style();
  }

  void add_program(const Rows& rows) {
    choose_layout();
    const bool has_decoration_first = has(Habit::Decorated) && random_.chance(0.75F);
    if (has_decoration_first) add_decoration();
    if (options_.clutter && !on_cards_ && random_.chance(0.3F)) add_heading();
    if (options_.replacements > 0) {
      replacement_side_ = random_.chance(0.75F) ? -1 : 1;
      top_ += 1;
      pitch_ += 0.9F;
    }
    const auto any_row = [&] {
      return static_cast<std::size_t>(random_.integer(0, static_cast<int>(rows.size()) - 1));
    };
    const std::size_t struck = has(Habit::StruckRow) ? any_row() : rows.size();
    const std::size_t rubbed = has(Habit::RubbedOut) && random_.chance(0.4F) ? any_row() : rows.size();
    for (std::size_t row = 0; row < rows.size(); ++row) {
      if (row == struck) add_row(items_.first_try(), 0, Kind::CrossedOut);
      if (row == rubbed) add_row(items_.first_try(), 0, Kind::RubbedOut);
      add_row(rows[row], static_cast<int>(row), Kind::Figure);
    }
    if (options_.clutter && !on_cards_ && random_.chance(0.12F)) add_heading();
    if (has(Habit::Decorated) && !has_decoration_first) add_decoration();
  }

  void add_paragraph(cv::Size2f size) {
    const Artwork print = clutter_.paragraph(size);
    const cv::Rect2f box = bounds_of(extent_of(print));
    add(placed(print, 1, 0, cv::Point2f(0, top_) - box.tl()), {Kind::Clutter});
    top_ += box.height + random_.between(0.3F, 0.8F);
  }

  void add_writing(int lines, float width) {
    const Tool tool = random_.chance(0.4F) ? Tool::Printer : Tool::Hand;
    Style style = random_style(tool, Alphabet::Inscribed, materials_, random_);
    style.only_color =
        random_.one_of({vision::Color::Black, vision::Color::Black, style.only_color, vision::Color::Purple});
    const float height = random_.log_between(0.14F, options_.legible ? 0.45F : 1.3F);
    const bool lone_signs = lines > 1 && random_.chance(0.2F);
    for (int line = cvCeil(lines * 0.4F / height); line > 0; --line) {
      for (float x = random_.between(0, 1); x < width;) {
        const Artwork word = placed(lone_signs ? clutter_.stray_mark(style) : clutter_.word(style), height, 0, {});
        const float length = bounds_of(extent_of(word)).width;
        add(placed(word, 1, random_.normal(0.015F), {x + length / 2, top_ + height / 2}), {Kind::Writing});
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
    Layer lines{{}, page_.style.pen(vision::Color::Black)};
    for (int x = 0; x <= cells.width; ++x)
      lines.sketch.push_back({{x * cell.width, 0}, {x * cell.width, cells.height * cell.height}});
    for (int y = 0; y <= cells.height; ++y)
      lines.sketch.push_back({{0, y * cell.height}, {cells.width * cell.width, y * cell.height}});
    page_.beneath.push_back(lines);
    for (int row = 0; row < cells.height; ++row) {
      for (int column = 0; column < cells.width; ++column) {
        const cv::Point2f centre((column + 0.5F) * cell.width, (row + 0.5F) * cell.height);
        if (random_.chance(0.45F)) add(placed(clutter_.stray_mark(page_.style), 0.65F, 0, centre), {Kind::Writing});
      }
    }
  }

  /// Bare paper, which a page full of figures has too little of.
  void add_blank(cv::Size2f size) {
    page_.beneath.push_back({{{{0, 0}, cv::Point2f(size)}}, {}, Layer::Kind::Line, 0});
    page_.show_through_chance = 0.6F;
  }

  Composition finish() && { return std::move(page_); }

 private:
  [[nodiscard]] bool has(Habit habit) const { return options_.habits.contains(habit); }

  void choose_layout() {
    const bool printed = options_.tool == Tool::Printer;
    on_cards_ = has(Habit::Cards);
    framed_ = on_cards_ || (printed && options_.clutter && random_.chance(0.25F));
    page_.on_table = on_cards_ && random_.chance(0.85F);
    frame_pen_ = {tint_from(40, random_.between(0, 0.25F), random_.between(0.62F, 0.93F)),
                  random_.between(0.01F, 0.03F)};
    frame_size_ = random_.between(1.2F, on_cards_ ? 1.7F : 1.45F);
    unsteadiness_ = printed && !on_cards_ && random_.chance(0.5F) ? 0 : random_.between(0.4F, 1.2F);
    gap_ = has(Habit::Touching) ? random_.between(-0.08F, 0.02F)
                                : random_.log_between(options_.legible ? 0.16F : 0.08F, 0.5F);
    slope_ = random_.normal(0.02F) * unsteadiness_;
    pitch_ =
        framed_ ? frame_size_ + random_.between(0.15F, 0.5F) : random_.between(options_.legible ? 1.6F : 1.3F, 1.9F);
    trace_ = random_.log_between(0.08F, options_.legible ? 0.18F : 0.3F);
    if (has(Habit::RowNumbers)) {
      number_ending_ = random_.one_of({"", ".", ".", ")", ")"});
      number_size_ = random_.between(0.22F, options_.legible ? 0.35F : 0.48F);
    }
    if (has(Habit::Arrows)) gap_ = random_.between(0.25F, 0.7F);
    if (has(Habit::UnevenSizes)) stands_on_line_ = random_.chance(0.5F);
    if (has(Habit::Wandering)) pitch_ += random_.between(0.6F, 1);
    if (has(Habit::BoxedRows)) pitch_ += random_.between(0.1F, 0.6F);
  }

  void add(Artwork artwork, Truth truth) { page_.items.push_back({std::move(artwork), std::move(truth)}); }

  void add_heading() {
    if (random_.chance(0.2F)) {
      add_paragraph({random_.between(3, 8), random_.between(0.3F, 1.5F)});
    } else {
      add_writing(1, random_.between(2, 7));
    }
  }

  /// A band across the page, with a large title or drawings in it.
  void add_decoration() {
    const bool is_title = random_.chance(0.6F);
    const float height = is_title ? random_.between(1.3F, 3.2F) : random_.between(2.8F, 4.5F);
    const float room = random_.between(options_.legible ? 1 : 0.3F, 1.6F);
    Pen pen = page_.style.pen(random_.one_of({vision::Color::Black, page_.style.only_color, vision::Color::Purple}));
    pen.width *= random_.log_between(0.8F, 2.2F) / height;
    const float width = random_.between(2, 7);
    for (float x = random_.between(0, 1); x < width;) {
      Artwork part = is_title ? clutter_.title(page_.style.writer, pen) : clutter_.drawing(pen);
      part = placed(std::move(part), height, random_.normal(0.02F), {});
      const float length = bounds_of(extent_of(part)).width;
      add(placed(part, 1, 0, {x + length / 2, top_ + room + height / 2}), {is_title ? Kind::Writing : Kind::Clutter});
      x += length + height * random_.between(0.3F, 0.8F);
    }
    top_ += height + 2 * room;
  }

  /// Of the next figure, on a page where they vary.
  float uneven_size() {
    const float size = random_.chance(0.2F) ? random_.log_between(0.4F, 2.2F) : std::exp(random_.normal(0.2F));
    return std::clamp(size, options_.legible ? 0.5F : 0.4F, tallest_);
  }

  /// As the page's habits resize, turn and move a figure that would be centred on its row.
  Artwork out_of_line(Artwork figure) {
    if (has(Habit::UnevenSizes)) {
      figure = redrawn(std::move(figure), uneven_size());
      const float foot = bounds_of(extent_of(figure)).br().y;
      if (stands_on_line_) figure = placed(std::move(figure), 1, 0, {0, tallest_ / 2 - foot});
    }
    if (!has(Habit::Wandering)) return figure;
    const float lean = std::clamp(random_.normal(0.12F), -0.27F, 0.27F);
    const float rise = wave_.height * std::sin(wave_.phase + wave_.rate * x_) + random_.between(-0.17F, 0.17F);
    return placed(std::move(figure), 1, lean, {0, rise});
  }

  /// Round the items from `first` on.
  void add_box(std::size_t first) {
    cv::Rect2f box;
    for (const Item& item : std::span(page_.items).subspan(first)) box |= bounds_of(extent_of(item.artwork));
    box = vision::grown(box, random_.between(options_.legible ? 0.16F : 0.08F, 0.3F));
    Stroke corners{box.tl(), {box.br().x, box.y}, box.br(), {box.x, box.br().y}, box.tl()};
    for (cv::Point2f& corner : corners) corner += random_.offset(0.025F);
    Pen pen = page_.style.pen(vision::Color::Black);
    pen.width *= random_.between(0.8F, 1.5F);
    page_.beneath.push_back({{corners}, pen});
  }

  Item faded(Item item) {
    item.artwork = rubbed_out(std::move(item.artwork), trace_, random_);
    return item;
  }

  /// Sets an item at the end of the row so far, and gives its box.
  cv::Rect2f put(Item item) {
    const float size = std::exp(random_.normal(0.03F + (on_cards_ ? 0 : 0.06F) * unsteadiness_));
    const float turn = random_.normal(on_cards_ ? 0.07F : 0.03F) * unsteadiness_;
    Artwork sized = placed(item.artwork, size, turn, {});
    if (!framed_) sized = out_of_line(std::move(sized));
    const cv::Rect2f ink = bounds_of(extent_of(sized));
    const float width = framed_ ? std::max(frame_size_, ink.width + 0.2F) : ink.width;
    const cv::Point2f at(x_ + width / 2, middle_at(x_) + random_.normal(0.06F) * unsteadiness_);
    if (framed_) add_frame(at, width, turn);
    item.truth.row = row_;
    item.truth.is_framed = framed_;
    add(placed(sized, 1, 0, at), item.truth);
    const float slip = random_.normal(has(Habit::Touching) || options_.legible ? 0.03F : 0.075F) * unsteadiness_;
    x_ += width + (framed_ ? std::max(0.0F, gap_ / 2 + slip / 2) : std::max(-0.1F, gap_ + slip));
    if (options_.wide_gaps > 0 && random_.chance(options_.wide_gaps)) x_ += random_.log_between(0.5F, 2.5F);
    return ink + at;
  }

  cv::Rect2f put_crossed_out() {
    const Item item = items_.taken_back(Kind::CrossedOut);
    const cv::Rect2f box = put(item);
    Artwork& artwork = page_.items.back().artwork;
    const Sketch strokes = cross_out(box, materials_, random_);
    // The box of a cancelled figure takes in only a part of what overshoots it.
    page_.above.push_back({strokes, items_.cancelling_pen(item.artwork)});
    artwork.push_back(
        {moved(scaled(moved(strokes, -centre_of(box)), 0.9F, 0.9F), centre_of(box)), {}, Layer::Kind::Line, 0});
    return box;
  }

  void put_taken_back() {
    if (has(Habit::CrossedOut) && random_.chance(0.15F)) put_crossed_out();
    if (has(Habit::RubbedOut) && random_.chance(0.1F)) put(faded(items_.taken_back(Kind::RubbedOut)));
  }

  /// Sets a crossed-out figure in the row, and the item over or under it.
  cv::Rect2f put_as_replacement(Item item) {
    const cv::Rect2f old = put_crossed_out();
    const Artwork sized = placed(item.artwork, random_.between(0.65F, 1), 0, {});
    const cv::Rect2f ink = bounds_of(extent_of(sized));
    const float away = (old.height + ink.height) / 2 + random_.between(0.03F, 0.3F);
    const cv::Point2f at = centre_of(old) + cv::Point2f(random_.normal(0.12F), replacement_side_ * away);
    item.truth.row = row_;
    add(placed(sized, 1, 0, at), item.truth);
    return ink + at;
  }

  void add_what_lies_on(const cv::Rect2f& box) {
    if (has(Habit::RedMarks) && random_.chance(0.25F)) append(page_.above, clutter_.marking_over(box));
    if (has(Habit::ManyHands) && box.width > 0.6F && random_.chance(0.55F))
      append(page_.above, clutter_.stubs_at(box, page_.items.back().artwork.back().pen));
    if (has(Habit::RubbedOut) && random_.chance(0.15F)) {
      const Artwork trace = faded(items_.taken_back(Kind::RubbedOut)).artwork;
      append(page_.beneath, placed(trace, 1, 0, centre_of(box) + random_.offset(0.12F)));
    }
  }

  cv::Rect2f put_figure(const vision::Design& design, Kind kind, std::string_view number, bool is_alone) {
    if (kind == Kind::RubbedOut) return put(faded(items_.figure(design, kind, number)));
    if (kind != Kind::Figure) return put(items_.figure(design, kind, number));
    // A bare word with a row to itself could be a title.
    const bool is_bare = !is_alone && number.empty() && items_.is_left_bare(design);
    const Item item = is_bare ? items_.bare_glyph(design) : items_.figure(design, kind, number);
    const bool is_replacement = options_.replacements > 0 && random_.chance(options_.replacements);
    const cv::Rect2f box = is_replacement ? put_as_replacement(item) : put(item);
    if (!is_bare) add_what_lies_on(box);
    return box;
  }

  void add_row_number() {
    const Artwork number = placed(clutter_.row_number(row_ + 1, number_ending_, page_.style), number_size_, 0, {});
    const float x = x_ - random_.between(0.25F, 0.9F) - bounds_of(extent_of(number)).width / 2;
    add(placed(number, 1, 0, {x, middle_at(x) + random_.normal(0.1F)}), {Kind::Writing});
  }

  void add_arrow(const cv::Rect2f& from, const cv::Rect2f& to) {
    const float length = (to.x - from.br().x) * random_.between(0.65F, 1);
    if (length < 0.15F) return;
    Pen pen = page_.style.pen(vision::Color::Black);
    pen.width = std::min(pen.width / length, 0.12F);
    const cv::Point2f middle((from.br().x + to.x) / 2, (centre_of(from).y + centre_of(to).y) / 2);
    add(placed(clutter_.arrow(pen), length, random_.normal(0.08F), middle), {Kind::Clutter});
  }

  /// Over some of the items from `first` on.
  void add_highlight(std::size_t first) {
    const int last = static_cast<int>(page_.items.size()) - 1;
    const int start = random_.chance(0.5F) ? static_cast<int>(first) : random_.integer(static_cast<int>(first), last);
    Stroke covered;
    for (Item& item : std::span(page_.items).subspan(start, random_.integer(1, last - start + 1))) {
      item.truth.in_key_color = false;
      std::ranges::copy(extent_of(item.artwork), std::back_inserter(covered));
    }
    const cv::Rect2f box = bounds_of(covered);
    const cv::Point2f from = cv::Point2f(box.x, middle_at(box.x)) + random_.offset(0.1F);
    append(page_.above,
           clutter_.highlight(from, cv::Point2f(box.br().x, middle_at(box.br().x)) + random_.offset(0.1F)));
  }

  void add_row(const Row& designs, int row, Kind kind) {
    row_ = row;
    if (has(Habit::UnevenSizes)) tallest_ = random_.one_of({1.3F, 1.7F, 2.2F});
    top_ += (tallest_ - 1) / 2;
    if (has(Habit::Wandering))
      wave_ = {random_.between(0, 0.4F), random_.between(0, 2 * kPi), random_.between(0.3F, 0.7F)};
    const float start = x_ = random_.between(0, 0.25F) * unsteadiness_;
    row_slope_ = slope_ + random_.normal(0.008F) * unsteadiness_;
    if (kind == Kind::Figure && has(Habit::RowNumbers)) add_row_number();
    const std::size_t first_item = page_.items.size();
    cv::Rect2f before;
    for (std::size_t i = 0; i < designs.size();) {
      if (kind == Kind::Figure) {
        if (random_.chance(options_.stray_marks)) put({clutter_.stray_mark(page_.style), {Kind::Unreadable}});
        put_taken_back();
      }
      const std::string number = items_.whole_number(std::span(designs).subspan(i));
      const cv::Rect2f box = put_figure(*designs[i], kind, number, designs.size() == 1);
      if (has(Habit::Arrows) && i > 0 && box.x - before.br().x < 1) add_arrow(before, box);
      before = box;
      i += std::max<std::size_t>(1, number.size());
    }
    if (kind == Kind::Figure) put_taken_back();
    if (kind == Kind::Figure && has(Habit::Highlighter) && !designs.empty() && random_.chance(0.6F))
      add_highlight(first_item);
    if (has(Habit::BoxedRows) && !designs.empty()) add_box(first_item);
    if (kind == Kind::CrossedOut) {
      const float left = start - random_.between(0, 0.3F);
      const float right = x_ - gap_ + random_.between(0, 0.3F);
      const Sketch strokes = strike_through({left, middle_at(left)}, {right, middle_at(right)}, materials_, random_);
      page_.above.push_back({strokes, items_.cancelling_pen(page_.items.back().artwork)});
    }
    for (int empty = framed_ && !on_cards_ ? random_.integer(0, 3) : 0; empty > 0; --empty) {
      add_frame({x_ + frame_size_ / 2, middle_at(x_)}, frame_size_, 0);
      x_ += frame_size_ + gap_ / 2;
    }
    top_ += pitch_ + (tallest_ - 1) / 2;
  }

  [[nodiscard]] float middle_at(float x) const { return top_ + 0.55F + row_slope_ * x; }

  /// The edge of a card, or a slot on a screen.
  void add_frame(cv::Point2f at, float width, float turn) {
    const Sketch edge{rounded_rectangle({width, frame_size_}, on_cards_ ? 0.02F : 0.16F)};
    const Sketch frame = moved(turned(edge, turn), at);
    if (on_cards_)
      page_.beneath.push_back({moved(frame, {0.02F, 0.03F}), {Tint::all(0.6F)}, Layer::Kind::Area, 1, 0.02F});
    page_.beneath.push_back({frame, {Tint::all(0.97F)}, Layer::Kind::Cover, on_cards_ ? 1 : 0.4F});
    if (!page_.on_table) page_.beneath.push_back({frame, frame_pen_});
  }

  const PageOptions& options_;
  const Materials& materials_;
  Random& random_;
  Clutter clutter_;
  ItemMaker items_;
  Composition page_;
  float top_ = 0;
  float x_ = 0;
  int row_ = 0;
  float gap_ = 0;
  float pitch_ = 0;
  float tallest_ = 1;
  bool stands_on_line_ = false;
  struct {
    float height = 0;
    float phase = 0;
    float rate = 0;
  } wave_;
  float slope_ = 0;
  float row_slope_ = 0;
  float unsteadiness_ = 0;
  float trace_ = 0;
  std::string_view number_ending_;
  float number_size_ = 0;
  float replacement_side_ = 0;
  bool framed_ = false;
  bool on_cards_ = false;
  Pen frame_pen_;
  float frame_size_ = 0;
};

}  // namespace

Composition compose(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random) {
  Composer composer(options, materials, random);
  composer.add_program(rows);
  return std::move(composer).finish();
}

Page make_page(const Rows& rows, const PageOptions& options, const Materials& materials, Random& random) {
  return render(compose(rows, options, materials, random), options, materials, random);
}

Page make_page_without_program(float unit, const Materials& materials, Random& random) {
  if (random.chance(0.18F)) {
    const cv::Size size(cvRound(9 * unit), cvRound(6 * unit));
    return {.picture = photograph(make_jumble(size, random), unit, random).picture, .unit = unit};
  }
  PageOptions options;
  options.unit = unit;
  options.tool = random.one_of({Tool::Hand, Tool::Printer});
  if (random.chance(0.2F)) options.habits = {random.one_of({Habit::PatternedPaper, Habit::Creased})};
  Composer composer(options, materials, random);
  if (random.chance(0.25F)) {
    for (int count = random.integer(1, 3); count > 0; --count)
      composer.add_paragraph({random.between(1, 7), random.between(0.3F, 2.5F)});
  } else if (random.chance(0.5F)) {
    composer.add_blank({random.between(4, 7), random.between(3, 5)});
  } else if (random.chance(0.25F)) {
    composer.add_table();
  } else {
    composer.add_writing(random.integer(3, 7), random.between(4, 8));
  }
  return render(std::move(composer).finish(), options, materials, random);
}

Tool random_tool(Alphabet alphabet, Random& random) {
  if (random.chance(0.15F)) return Tool::Printer;
  if (random.chance(0.05F)) return Tool::Ruler;
  return alphabet == Alphabet::Plain && random.chance(0.05F) ? Tool::Scissors : Tool::Hand;
}

}  // namespace shapelang::datasets
