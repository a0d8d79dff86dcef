#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <string>
#include <vector>

#include "reference/input/strings.hpp"
#include "reference/interpreter/context.hpp"

namespace dotproof::slcs {

/// A command kept for later, with the place in the job where it was sent.
struct StoredCommand {
  Source source;
  std::string bytes;
};

using Template = std::vector<StoredCommand>;

struct DownloadedFont {
  int height = 0;
  std::map<char, Bitmap> glyphs;
};

/// No manual gives the size of the flash memory. This is above any printer's, and bounds ours.
inline constexpr std::size_t shelf_bytes = std::size_t{16} << 20U;

/// Things of one kind in the printer's flash memory, by name and in the order of storing.
template <typename Thing>
class Shelf {
 public:
  struct Entry {
    std::string name;
    Thing thing;
    std::size_t bytes;
  };

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] std::size_t free_bytes() const { return shelf_bytes - used_; }

  /// Throws Rejection if there is none of that name.
  [[nodiscard]] const Thing& at(const std::string& name) const {
    const auto found = std::ranges::find(entries_, name, &Entry::name);
    if (found == entries_.end())
      throw Rejection("not-stored", fmt::format("names \"{}\", which is not stored", printable(name)));
    return found->thing;
  }

  /// Replaces any of that name. Throws Rejection if the memory is full.
  void store(const std::string& name, Thing thing, std::size_t bytes) {
    constexpr std::size_t block = 256;
    remove(name);
    bytes = (bytes / block + 1) * block;
    if (bytes > free_bytes())
      throw Rejection::over_limit(fmt::format("does not fit into {} MB of memory", shelf_bytes >> 20U));
    used_ += bytes;
    entries_.push_back({name, std::move(thing), bytes});
  }

  /// "*" removes them all.
  void remove(const std::string& name) {
    std::erase_if(entries_, [&](const Entry& entry) {
      const bool goes = name == "*" || entry.name == name;
      if (goes) used_ -= entry.bytes;
      return goes;
    });
  }

 private:
  std::vector<Entry> entries_;
  std::size_t used_ = 0;
};

/// What survives @ and a power cycle.
struct Memory {
  Shelf<Template> templates;
  Shelf<Bitmap> images;
  Shelf<DownloadedFont> fonts;
  int tear_off = 0;
};

}  // namespace dotproof::slcs
