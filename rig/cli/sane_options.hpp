#pragma once

#include <sane/sane.h>

#include <map>
#include <string>
#include <vector>

namespace dotproof::rig::cli {

/// The options of an open scanner, by name. Each call throws std::runtime_error if the scanner refuses.
class SaneOptions {
 public:
  explicit SaneOptions(SANE_Handle handle) : handle_(handle) {}

  [[nodiscard]] bool has(const std::string& name) const { return settable().contains(name); }
  void set(const std::string& name, const std::string& value) const;
  /// Takes the first of an option's values that holds one of `words`, in any case. False if there is none.
  [[nodiscard]] bool choose(const std::string& name, const std::vector<std::string>& words) const;
  /// Does nothing unless the option has a range.
  void set_to_limit(const std::string& name, bool upper) const;

 private:
  /// Setting one option can change which others there are, so they are looked up each time.
  [[nodiscard]] std::map<std::string, int> settable() const;
  [[nodiscard]] const SANE_Option_Descriptor& describe(const std::string& name) const;
  void send(const std::string& name, void* value, const std::string& shown) const;

  SANE_Handle handle_;
};

}  // namespace dotproof::rig::cli
