#include "harness/run/frame.hpp"

#include <fmt/core.h>

namespace dotproof::run {
namespace {

// In dots.
constexpr int inset = 4;
constexpr int arm = 28;
constexpr int stroke = 5;
constexpr int clearance = 6;
constexpr int band_gap = 16;  // Between a receipt's bands and its content.
constexpr int tag_step = 24;

/// A command, or several, to put into the job before the byte at `before`.
struct Insertion {
  std::size_t before = 0;
  std::string bytes;
  std::optional<FramedJob::Part> part;
};

/// An angle in each corner of `area`, pointing outwards; the top two first.
std::vector<std::array<Box, 2>> corner_marks(Box area, int height) {
  std::vector<std::array<Box, 2>> marks;
  for (const bool bottom : {false, true}) {
    for (const bool right : {false, true}) {
      marks.push_back(
          {Box{right ? area.right() - arm : area.x, bottom ? area.bottom() - stroke : area.y, arm, stroke},
           Box{right ? area.right() - stroke : area.x, bottom ? area.bottom() - height : area.y, stroke, height}});
    }
  }
  return marks;
}

/// All that the sheet's elements may cover on any sound printer.
std::vector<Box> taken_areas(const Sheet& sheet) {
  std::vector<Box> areas;
  for (const Element& element : sheet.elements) {
    Box box = element.box;
    for (const OpenArea& open : element.open_areas) box = box | open.box;
    if (element.certainty == Certainty::symbol && !(element.symbol && element.symbol->has_fixed_outline))
      box = box.grown(std::min(box.width, box.height) / 4);
    const Size play = element.play ? element.play->range : Size{};
    box = Box{box.x - play.width, box.y - play.height, box.width + 2 * play.width, box.height + 2 * play.height}.grown(
        clearance);
    // The frame is drawn into the image buffer, before the label is turned.
    areas.push_back(sheet.turned ? rotated(box, Rotation::half).moved({sheet.bitmap.width(), sheet.bitmap.height()})
                                 : box);
  }
  return areas;
}

std::string block(Box box) {
  return fmt::format("BD{},{},{},{},O\r\n", box.x, box.y, box.right(), box.bottom());
}

/// Covers the black dots of a picture with blocks.
std::string blocks(Bitmap picture, Point corner) {
  std::string commands;
  for (Box ink = picture.ink_bounds(); !ink.empty(); ink = picture.ink_bounds()) {
    Box box{ink.x, ink.y, 1, 1};
    while (!picture.at(box.x, box.y)) ++box.x;
    while (picture.at(box.right(), box.y)) ++box.width;
    while (picture.cropped({box.x, box.bottom(), box.width, 1}).black_dots() == box.width) ++box.height;
    picture.fill(box, Paint::erase);
    commands += block(box.moved(corner));
  }
  return commands;
}

/// `taken` has the areas of all the labels that share the frame.
void frame_label(const Sheet& sheet, std::vector<Box> taken, const Tag& tag, std::vector<Insertion>& insertions) {
  const Box area = sheet.bitmap.bounds().grown(-inset);
  // A list that the printer composes has no place for more commands. The frame for PV is stored in its template.
  const bool has_place = sheet.ended_by.command == "P" || sheet.ended_by.command == "PV";
  if (!has_place || area.width < 3 * arm || area.height < 2 * arm + clearance) return;
  const auto is_free = [&taken](Box box) {
    return std::ranges::all_of(taken, [box](Box other) { return (box & other).empty(); });
  };
  std::string marks;
  for (const auto& [across, along] : corner_marks(area, arm)) {
    if (!is_free(across) || !is_free(along)) continue;
    marks += block(across) + block(along);
    taken.push_back((across | along).grown(clearance));
  }
  const auto find_room = [&]() -> std::optional<Point> {
    for (int y = area.bottom() - tag_size.height; y >= area.y; y -= tag_step) {
      for (int x = area.x + arm + 2 * clearance; x + tag_size.width <= area.right(); x += tag_step) {
        if (is_free(Box::at({x, y}, tag_size))) return Point{x, y};
      }
    }
    return std::nullopt;
  };
  const std::size_t before = sheet.ended_by.offset;
  const bool has_margin = sheet.margin != Point{};
  if (has_margin) insertions.push_back({before, "SM0,0\r\n", std::nullopt});
  insertions.push_back({before, marks, FramedJob::Part{}});
  if (const std::optional<Point> room = find_room())
    insertions.push_back({before, blocks(draw_tag(tag), *room), FramedJob::Part{0, 0, true, Point{}}});
  if (has_margin)
    insertions.push_back({before, fmt::format("SM{},{}\r\n", sheet.margin.x, sheet.margin.y), std::nullopt});
}

/// A band across the whole paper is the same under any alignment. Only the top one is an anchor: the bottom one
/// lies wherever the job's feeds have put it, which is for the case to test.
void frame_receipt(const Sheet& sheet, std::size_t start, const Tag& tag, std::vector<Insertion>& insertions) {
  const Size size{sheet.bitmap.width() / 8 * 8, tag_size.height + band_gap};
  const Point tag_at{arm + 2 * clearance, 0};
  Bitmap top(size);
  Bitmap bottom(size);
  const auto marks = corner_marks(top.bounds(), tag_size.height);
  for (std::size_t i = 0; i < marks.size(); ++i) {
    for (const Box box : marks[i]) (i < 2 ? top : bottom).fill(box);
  }
  top.draw(draw_tag(tag), tag_at);
  insertions.push_back({start, raster(top), FramedJob::Part{0, 0, true, tag_at}});
  insertions.push_back({sheet.ended_by.offset, raster(bottom), FramedJob::Part{0, 0, false, std::nullopt}});
  // The blade is some way past the head, and without a feed the band would stay behind it.
  if (sheet.ended_by.length < 4) insertions.push_back({sheet.ended_by.offset, "\x1bJ\xff", std::nullopt});
}

/// After the cut before the sheet, or after a reset or a power cycle since then.
std::size_t start_of_receipt(const std::vector<Passage>& passages, const Sheet* previous, const Sheet& sheet) {
  std::size_t start = previous == nullptr ? 0 : previous->ended_by.offset + previous->ended_by.length;
  std::size_t offset = 0;
  for (const Passage& passage : passages) {
    if (offset > sheet.ended_by.offset) break;
    if (passage.reset_length > 0 || std::ranges::count(passage.actions, Action::power_cycle) > 0)
      start = std::max(start, offset + passage.reset_length);
    offset += passage.bytes.size();
  }
  return start;
}

FramedJob with_insertions(const std::vector<Passage>& passages, std::vector<Insertion> insertions) {
  std::ranges::stable_sort(insertions, {}, &Insertion::before);
  FramedJob framed{passages, {}};
  auto next = insertions.begin();
  std::size_t start = 0;
  std::size_t added = 0;
  for (Passage& passage : framed.passages) {
    const std::size_t end = start + passage.bytes.size();
    const std::size_t added_before = added;
    for (; next != insertions.end() && next->before < end; added += next++->bytes.size()) {
      passage.bytes.insert(next->before - start + added - added_before, next->bytes);
      if (const std::optional<FramedJob::Part>& part = next->part)
        framed.parts.push_back({next->before + added, next->bytes.size(), part->is_anchor, part->tag_at});
    }
    start = end;
  }
  return framed;
}

}  // namespace

std::string raster(const Bitmap& picture) {
  const auto word = [](int value) {
    return std::string{static_cast<char>(value % 256), static_cast<char>(value / 256)};
  };
  return std::string{'\x1d', 'v', '0', '\0'} + word(picture.width() / 8) + word(picture.height()) + picture.rows();
}

std::vector<unsigned> tag_numbers(const Printout& printout) {
  std::map<std::size_t, unsigned> by_command;
  std::vector<unsigned> numbers;
  for (const std::shared_ptr<const Sheet>& sheet : printout.sheets)
    numbers.push_back(by_command.emplace(sheet->ended_by.offset, by_command.size()).first->second);
  return numbers;
}

FramedJob add_frames(const std::vector<Passage>& passages, const Printout& plain, const Model& model, Tag tag) {
  const std::vector<unsigned> numbers = tag_numbers(plain);
  std::vector<Insertion> insertions;
  tag.sheet = 0;
  for (std::size_t i = 0; i < numbers.size(); ++i) {
    if (numbers[i] != tag.sheet) continue;
    const Sheet& sheet = *plain.sheets[i];
    if (model.language == Language::slcs) {
      std::vector<Box> taken;
      for (std::size_t other = i; other < numbers.size(); ++other) {
        if (numbers[other] == tag.sheet)
          std::ranges::copy(taken_areas(*plain.sheets[other]), std::back_inserter(taken));
      }
      frame_label(sheet, std::move(taken), tag, insertions);
    } else if (model.has("GS v 0") && model.dialect != Dialect::citizen && !sheet.ended_by.command.empty()) {
      frame_receipt(sheet, start_of_receipt(passages, i == 0 ? nullptr : plain.sheets[i - 1].get(), sheet), tag,
                    insertions);
    }
    ++tag.sheet;
  }
  return with_insertions(passages, std::move(insertions));
}

void mark_frame(const FramedJob& job, ExpectedSheet& sheet) {
  std::vector<Element>& elements = sheet.expectation.sheet.elements;
  for (const FramedJob::Part& part : job.parts) {
    const auto is_frame = [&part](const Source& source) {
      return source.offset >= part.offset && source.offset < part.offset + part.length;
    };
    Box drawn;
    for (std::size_t i = 0; i < elements.size(); ++i) {
      std::erase_if(elements[i].settings, [&](const Setting& setting) { return is_frame(setting.source); });
      if (!is_frame(elements[i].source)) continue;
      drawn = drawn | elements[i].box;
      sheet.frame.push_back(elements[i].box);
      elements[i].source.command += frame_suffix;
      if (part.is_anchor) sheet.expectation.anchors.push_back(i);
    }
    if (!part.tag_at) continue;
    const Box tag = Box::at(drawn.corner() + *part.tag_at, tag_size);
    if ((tag & drawn) == tag) sheet.tag_box = tag;
  }
}

}  // namespace dotproof::run
