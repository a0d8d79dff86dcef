#pragma once

#include <string>
#include <vector>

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

  std::string bytes;
  std::vector<Part> parts;
};

/// `plain` is the printout of `job`. The sheets are tagged in turn from `tag`; the labels of one P share a tag.
/// A frame keeps clear of everything that the job draws, and leaves every setting as it found it.
FramedJob add_frames(const std::string& job, const Printout& plain, const Model& model, Tag tag);

/// Finds the frame among the elements of a sheet of the framed job, and sets the anchors and the tag's box.
void mark_frame(const FramedJob& job, ExpectedSheet& sheet);

}  // namespace dotproof::run
