#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <pango/pangocairo.h>

#include <algorithm>
#include <exception>
#include <memory>
#include <numbers>
#include <stdexcept>

#include "vision/draw/scene.hpp"

namespace shapelang::vision::scene {
namespace {

template <typename Object>
using Owned = std::unique_ptr<Object, void (*)(Object*)>;
using Layout = std::unique_ptr<PangoLayout, void (*)(gpointer)>;

constexpr const char* kFontFamily = "DejaVu Sans, sans-serif";
// Text is laid out at one size and then scaled, so that Pango loads each font once.
constexpr double kLayoutSize = 64;
// Cairo's pictures end at 32,767 pixels a side.
constexpr int kTileSize = 32'000;

void check(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS) throw std::runtime_error(std::string("Cairo: ") + cairo_status_to_string(status));
}

class Painter {
 public:
  explicit Painter(cairo_surface_t* surface) : cairo_(cairo_create(surface), cairo_destroy) {
    cairo_set_line_join(cr(), CAIRO_LINE_JOIN_ROUND);
    const Owned<cairo_font_options_t> options(cairo_font_options_create(), cairo_font_options_destroy);
    // Hinting would make sizes depend on the output, and subpixel smoothing would put colour into black glyphs.
    cairo_font_options_set_hint_style(options.get(), CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options.get(), CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options.get(), CAIRO_ANTIALIAS_GRAY);
    cairo_set_font_options(cr(), options.get());
  }

  void paint(const Scene& scene) {
    for (const Item& item : scene.items) std::visit([this](const auto& shape) { draw(shape); }, item);
    check(cairo_status(cr()));
  }

  bool has_fonts_for(const std::string& text) {
    return pango_layout_get_unknown_glyphs_count(lay_out({.text = text}).get()) == 0;
  }

 private:
  cairo_t* cr() { return cairo_.get(); }

  void set_color(Rgb color) {
    const auto channel = [&](unsigned shift) { return ((color >> shift) & 0xFFU) / 255.0; };
    cairo_set_source_rgb(cr(), channel(16), channel(8), channel(0));
  }

  void finish_path(const Style& style) {
    if (style.fill != kClear) {
      set_color(style.fill);
      cairo_fill_preserve(cr());
    }
    if (style.stroke != kClear) {
      set_color(style.stroke);
      cairo_set_line_width(cr(), style.stroke_width);
      cairo_set_line_cap(cr(), style.dash > 0 ? CAIRO_LINE_CAP_BUTT : CAIRO_LINE_CAP_ROUND);
      cairo_set_dash(cr(), &style.dash, style.dash > 0 ? 1 : 0, 0);
      cairo_stroke_preserve(cr());
    }
    cairo_new_path(cr());
  }

  void draw(const Polygon& polygon) {
    for (const Point& corner : polygon.corners) cairo_line_to(cr(), corner.x, corner.y);
    if (polygon.corners.size() > 2) cairo_close_path(cr());
    finish_path(polygon.style);
  }

  void draw(const RoundedBox& shape) {
    constexpr double kQuarter = std::numbers::pi / 2;
    const auto& [x, y, width, height] = shape.box;
    const double radius = std::min({shape.radius, width / 2, height / 2});
    cairo_arc(cr(), x + width - radius, y + height - radius, radius, 0, kQuarter);
    cairo_arc(cr(), x + radius, y + height - radius, radius, kQuarter, 2 * kQuarter);
    cairo_arc(cr(), x + radius, y + radius, radius, 2 * kQuarter, 3 * kQuarter);
    cairo_arc(cr(), x + width - radius, y + radius, radius, 3 * kQuarter, 4 * kQuarter);
    cairo_close_path(cr());
    finish_path(shape.style);
  }

  void draw(const Arc& arc) {
    cairo_arc(cr(), arc.center.x, arc.center.y, arc.radius, arc.from, arc.to);
    finish_path(arc.style);
  }

  void draw(const Tiles& tiles) {
    for (const Box& box : tiles.boxes) cairo_rectangle(cr(), box.x, box.y, box.width, box.height);
    finish_path({.fill = tiles.color});
  }

  void draw(const Photo& photo) {
    // Cairo wants pixels too, but never looks at them once it has the file.
    const Owned<cairo_surface_t> image(cairo_image_surface_create(CAIRO_FORMAT_RGB24, photo.width, photo.height),
                                       cairo_surface_destroy);
    check(cairo_surface_status(image.get()));
    auto* file = static_cast<unsigned char*>(g_memdup2(photo.jpeg.data(), photo.jpeg.size()));
    check(cairo_surface_set_mime_data(image.get(), CAIRO_MIME_TYPE_JPEG, file, photo.jpeg.size(), g_free, file));
    cairo_save(cr());
    cairo_translate(cr(), photo.box.x, photo.box.y);
    cairo_scale(cr(), photo.box.width / photo.width, photo.box.height / photo.height);
    cairo_set_source_surface(cr(), image.get(), 0, 0);
    cairo_paint(cr());
    cairo_restore(cr());
  }

  /// Wraps the text at the largest size that fits the box, and returns the scale that gives that size.
  static double fit_block(PangoLayout* layout, const Text& text) {
    constexpr double kStep = 0.93;
    constexpr int kMostSteps = 30;
    pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
    if (text.flush_right) pango_layout_set_alignment(layout, PANGO_ALIGN_RIGHT);
    double scale = text.size / kLayoutSize;
    for (int step = 0;; ++step, scale *= kStep) {
      pango_layout_set_width(layout, pango_units_from_double(text.box.width / scale));
      int height = 0;
      pango_layout_get_pixel_size(layout, nullptr, &height);
      if (height * scale <= text.box.height || step == kMostSteps) return scale;
    }
  }

  /// Unicode's rules would end a line between the `!` and the `=`.
  static void keep_signs_whole(PangoLayout* layout) {
    constexpr std::string_view kSigns = "!=<>*/";
    const std::string_view text = pango_layout_get_text(layout);
    const Owned<PangoAttrList> attributes(pango_attr_list_new(), pango_attr_list_unref);
    for (std::size_t start = text.find_first_of(kSigns); start != std::string_view::npos;) {
      const std::size_t end = std::min(text.find_first_not_of(kSigns, start), text.size());
      PangoAttribute* whole = pango_attr_allow_breaks_new(FALSE);
      whole->start_index = start;
      whole->end_index = end;
      pango_attr_list_insert(attributes.get(), whole);
      start = text.find_first_of(kSigns, end);
    }
    pango_layout_set_attributes(layout, attributes.get());
  }

  Layout lay_out(const Text& text) {
    Layout layout(pango_cairo_create_layout(cr()), g_object_unref);
    const Owned<PangoFontDescription> font(pango_font_description_new(), pango_font_description_free);
    pango_font_description_set_family_static(font.get(), kFontFamily);
    pango_font_description_set_weight(font.get(), text.bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);
    pango_font_description_set_absolute_size(font.get(), kLayoutSize * PANGO_SCALE);
    pango_layout_set_font_description(layout.get(), font.get());
    // A file's name, for one, need not be UTF-8.
    const std::unique_ptr<gchar, void (*)(gpointer)> valid(g_utf8_make_valid(text.text.c_str(), -1), g_free);
    pango_layout_set_text(layout.get(), valid.get(), -1);
    if (text.fit == Text::Fit::Paragraph) {
      pango_layout_set_width(layout.get(), pango_units_from_double(text.box.width * kLayoutSize / text.size));
      pango_layout_set_height(layout.get(), pango_units_from_double(text.box.height * kLayoutSize / text.size));
      pango_layout_set_wrap(layout.get(), PANGO_WRAP_WORD_CHAR);
      keep_signs_whole(layout.get());
      pango_layout_set_ellipsize(layout.get(), PANGO_ELLIPSIZE_END);
    }
    return layout;
  }

  void draw(const Text& text) {
    if (text.box.width <= 0 || text.box.height <= 0) return;
    const Layout layout = lay_out(text);
    double scale = text.fit == Text::Fit::Block ? fit_block(layout.get(), text) : text.size / kLayoutSize;
    PangoRectangle ink;
    PangoRectangle line;
    pango_layout_get_pixel_extents(layout.get(), &ink, &line);
    if (ink.width == 0 || ink.height == 0) return;

    Point origin{text.box.x, text.box.y};
    const Point center = text.box.center();
    if (text.fit == Text::Fit::Sign) {
      scale = std::min({scale, text.box.width / ink.width, text.box.height / ink.height});
      origin = {center.x - scale * (ink.x + ink.width / 2.0), center.y - scale * (ink.y + ink.height / 2.0)};
    } else if (text.fit == Text::Fit::Line) {
      scale = std::min(scale, text.box.width / line.width);
      origin.y = center.y - scale * line.height / 2;
      if (text.flush_right) origin.x += text.box.width - scale * line.width;
    } else if (text.fit == Text::Fit::Block) {
      origin.y = center.y - scale * line.height / 2;
    }
    cairo_save(cr());
    cairo_translate(cr(), origin.x, origin.y);
    cairo_scale(cr(), scale, scale);
    set_color(text.color);
    if (text.fit == Text::Fit::Sign) {
      // As outlines, which Cairo places to a fraction of a pixel.
      pango_cairo_layout_path(cr(), layout.get());
      cairo_fill(cr());
    } else {
      pango_cairo_show_layout(cr(), layout.get());
    }
    cairo_restore(cr());
    cairo_new_path(cr());
  }

  Owned<cairo_t> cairo_;
};

cairo_status_t append_to_string(void* bytes, const unsigned char* data, unsigned length) noexcept {
  try {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), length);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::bad_alloc&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

/// Carries what a sink throws across Cairo, which is C.
struct Outlet {
  const ByteSink& write;
  std::exception_ptr failure;

  static cairo_status_t take(void* self, const unsigned char* data, unsigned length) noexcept {
    auto& outlet = *static_cast<Outlet*>(self);
    try {
      outlet.write({reinterpret_cast<const char*>(data), length});
      return CAIRO_STATUS_SUCCESS;
    } catch (...) {
      outlet.failure = std::current_exception();
      return CAIRO_STATUS_WRITE_ERROR;
    }
  }

  void rethrow_failure() const {
    if (failure) std::rethrow_exception(failure);
  }
};

void finish(cairo_surface_t* surface) {
  cairo_surface_finish(surface);
  check(cairo_surface_status(surface));
}

class CairoRenderer final : public Renderer {
 public:
  void paint(const Scene& scene, std::uint8_t* pixels, int stride) const override {
    const auto width = static_cast<int>(scene.width);
    const auto height = static_cast<int>(scene.height);
    for (int y = 0; y < height; y += kTileSize) {
      for (int x = 0; x < width; x += kTileSize) {
        const Owned<cairo_surface_t> tile(cairo_image_surface_create_for_data(
                                              pixels + std::ptrdiff_t{y} * stride + 4 * x, CAIRO_FORMAT_RGB24,
                                              std::min(width - x, kTileSize), std::min(height - y, kTileSize), stride),
                                          cairo_surface_destroy);
        cairo_surface_set_device_offset(tile.get(), -x, -y);
        Painter(tile.get()).paint(scene);
        finish(tile.get());
      }
    }
  }

  std::string svg(const Scene& scene) const override {
    std::string bytes;
    const Owned<cairo_surface_t> surface(
        cairo_svg_surface_create_for_stream(append_to_string, &bytes, scene.width, scene.height),
        cairo_surface_destroy);
    cairo_svg_surface_set_document_unit(surface.get(), CAIRO_SVG_UNIT_PX);
    Painter(surface.get()).paint(scene);
    finish(surface.get());
    return bytes;
  }

  std::string pdf(std::span<const Scene> pages) const override {
    std::string bytes;
    auto page = pages.begin();
    stream_pdf([&] { return page == pages.end() ? std::nullopt : std::optional(*page++); },
               [&](std::string_view more) { bytes += more; });
    return bytes;
  }

  void stream_pdf(const PageSource& next, const ByteSink& write) const override {
    Outlet outlet{write, nullptr};
    const Owned<cairo_surface_t> surface(cairo_pdf_surface_create_for_stream(Outlet::take, &outlet, 1, 1),
                                         cairo_surface_destroy);
    cairo_pdf_surface_set_metadata(surface.get(), CAIRO_PDF_METADATA_CREATOR, "Shapelang");
    while (const std::optional<Scene> page = next()) {
      cairo_pdf_surface_set_size(surface.get(), page->width, page->height);
      Painter(surface.get()).paint(*page);
      cairo_surface_show_page(surface.get());
      outlet.rethrow_failure();
    }
    cairo_surface_finish(surface.get());
    outlet.rethrow_failure();
    check(cairo_surface_status(surface.get()));
  }

  bool has_fonts_for(const std::string& text) const override {
    const Owned<cairo_surface_t> surface(cairo_image_surface_create(CAIRO_FORMAT_RGB24, 1, 1), cairo_surface_destroy);
    return Painter(surface.get()).has_fonts_for(text);
  }
};

}  // namespace

const Renderer* shapelang_renderer() {
  static const CairoRenderer instance;
  return &instance;
}

}  // namespace shapelang::vision::scene
