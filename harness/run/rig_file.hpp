#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"
#include "rig/links/uri.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::run {

/// One printer, its link and its capture device, checked but not yet opened.
struct Station {
  std::string name;
  Model model;
  std::optional<rig::TcpAddress> address;  ///< Nothing for a virtual printer.
  std::vector<rig::Fault> faults;
  bool captures = true;
  std::set<Lasting> allowed{};           ///< A virtual printer has nothing to lose, and allows all.
  std::string restore{};                 ///< The owner's settings, sent after each case that changes any.
  std::optional<Model> virtual_model{};  ///< What a virtual printer is, if not the model that it is judged as.

  [[nodiscard]] reports::StationRecord record() const;
};

// These throw InputError.
std::vector<Station> load_rig(const std::filesystem::path& path);
Station virtual_station(const std::string& model, const std::vector<std::string>& faults);

}  // namespace dotproof::run
