#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <string>
#include <vector>

#include "reference/input/strings.hpp"
#include "reference/interpreter/context.hpp"

namespace dotproof {

/// No manual gives the size of the flash memory. This is above any printer's, and bounds ours.
inline constexpr std::size_t shelf_bytes = std::size_t{16} << 20U;

/// Things of one kind in a printer's memory, by name and in the order of storing.
template <typename Thing>
class Shelf {
 public:
  struct Entry {
    std::string name;
    Thing thing;
    std::size_t bytes;
  };

  explicit Shelf(std::string kind) : kind_(std::move(kind)) {}

  [[nodiscard]] const std::string& kind() const { return kind_; }
  /// So that nothing of a printer's owner can be left on it.
  [[nodiscard]] bool was_emptied() const { return was_emptied_; }
  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] std::size_t free_bytes() const { return shelf_bytes - used_; }

  /// Throws Rejection if there is none of that name.
  [[nodiscard]] const Thing& at(const std::string& name) const {
    const auto found = std::ranges::find(entries_, name, &Entry::name);
    if (found != entries_.end()) return found->thing;
    // Of any other name, a real printer may hold a thing that its owner stored.
    if (was_emptied_ || deleted_.contains(name))
      throw Rejection("deleted", fmt::format("names \"{}\", which has been deleted", printable(name)));
    throw Rejection("not-stored", fmt::format("names \"{}\", which is not stored", printable(name)));
  }

  /// Replaces any of that name. Throws Rejection if the memory is full.
  void store(const std::string& name, Thing thing, std::size_t bytes) {
    constexpr std::size_t block = 256;
    constexpr std::size_t most_entries = 10'000;
    remove(name);
    if (entries_.size() == most_entries)
      throw Rejection::over_limit(fmt::format("goes beyond the limit of {} stored items of a kind", most_entries));
    bytes = (std::max(bytes, name.size()) / block + 1) * block;
    if (bytes > free_bytes())
      throw Rejection::over_limit(fmt::format("does not fit into {} MB of memory", shelf_bytes >> 20U));
    used_ += bytes;
    entries_.push_back({name, std::move(thing), bytes});
  }

  [[nodiscard]] bool holds(const std::string& name) const {
    return std::ranges::count(entries_, name, &Entry::name) > 0;
  }

  /// "*" removes them all.
  void remove(const std::string& name) {
    constexpr std::size_t most_remembered = 1000;
    was_emptied_ = was_emptied_ || name == "*";
    if (deleted_.size() < most_remembered) deleted_.insert(name);
    std::erase_if(entries_, [&](const Entry& entry) {
      const bool goes = name == "*" || entry.name == name;
      if (goes) used_ -= entry.bytes;
      return goes;
    });
  }

 private:
  std::string kind_;
  std::vector<Entry> entries_;
  std::size_t used_ = 0;
  std::set<std::string> deleted_;
  bool was_emptied_ = false;
};

}  // namespace dotproof
