#pragma once

#include <filesystem>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "harness/run/station/operator.hpp"
#include "reference/interpreter/mutation.hpp"
#include "reference/model/model.hpp"
#include "reference/printout/printout.hpp"
#include "reports/record/record.hpp"
#include "rig/capture/address.hpp"
#include "rig/links/address.hpp"
#include "rig/virtual/faults.hpp"

namespace dotproof::run {

/// One printer, its link and its capture device, checked but not yet opened.
struct Station {
  std::string name;
  Model model;
  std::optional<rig::LinkAddress> address;  ///< Nothing for a virtual printer.
  std::vector<rig::Fault> faults;
  bool captures = true;                  ///< By the virtual scanner.
  std::set<Lasting> allowed{};           ///< A virtual printer has nothing to lose, and allows all.
  std::string restore{};                 ///< The owner's settings, sent after each case that changes any.
  std::optional<Model> virtual_model{};  ///< What a virtual printer is, if not the model that it is judged as.
  std::optional<rig::CaptureAddress> capture{};
  std::optional<OperatorCommand> operator_command{};
  bool asks_person = true;
  std::optional<rig::Millis> patience{};
  std::optional<Mutation> mutation{};  ///< Of a virtual printer.
  double virtual_speed = 0;            ///< In inches a second; 0 for a printer that takes no time.
  std::optional<OperatorCommand> power_cycle{};
  std::optional<OperatorCommand> flash{};  ///< Runs before the first case.
  std::optional<double> paper_metres{};    ///< The most that it may use in a run.

  [[nodiscard]] reports::StationRecord record() const;
};

// These throw InputError.
std::vector<Station> load_rig(const std::filesystem::path& path);
/// Only the station of this name, unless that is empty.
std::vector<Station> load_rig(const std::filesystem::path& path, const std::string& name);
Station virtual_station(const std::string& model, const std::vector<std::string>& faults);

}  // namespace dotproof::run
