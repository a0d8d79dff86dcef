#pragma once

#include <string>
#include <vector>

#include "harness/run/rehearsal.hpp"
#include "harness/run/script.hpp"

namespace dotproof::run {

/// A job with the commands that draw a frame on each of its sheets put in.
struct FramedJob {
  struct Part {
    std::size_t offset = 0;
    std::size_t length = 0;
    bool is_anchor = true;
    /// Where the tag lies among the dots that this part draws, if it has one.
    std::optional<Point> tag_at;
  };

  std::vector<Passage> passages;
  std::vector<Part> parts;
};

/// The GS v 0 that prints a picture whose width is a whole number of bytes.
std::string raster(const Bitmap& picture);

/// For each sheet, the number in its tag. The labels that one P or PV prints share theirs.
std::vector<unsigned> tag_numbers(const Printout& printout);

/// `plain` is the printout of all the passages. A frame keeps clear of everything that they draw, and leaves every
/// setting as it found it.
FramedJob add_frames(const std::vector<Passage>& passages, const Printout& plain, const Model& model, Tag tag);

/// Finds the frame among the elements of a sheet of the framed job, and sets the anchors and the tag's box.
void mark_frame(const FramedJob& job, ExpectedSheet& sheet);

}  // namespace dotproof::run
