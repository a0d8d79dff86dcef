#pragma once

#include "harness/farm/parcel.hpp"
#include "harness/run/schedule/plan.hpp"

namespace dotproof::farm {

/// Enters what agents send into the record of a run. It takes no path from them, and no case that the run has not asked
/// for.
class Gathering {
 public:
  Gathering(std::filesystem::path folder, const run::Roster& roster, run::Recorder& recorder)
      : folder_(std::move(folder)), roster_(roster), recorder_(recorder) {}

  /// Throws InputError if the folder cannot be written, and another std::exception if the parcel will not do.
  void take(const Parcel& parcel);

 private:
  void take_station(reports::StationRecord station);
  /// Moves the files into the run's folder, and has the record name them there.
  void keep_files(const Parcel& parcel, reports::CaseRecord& record);

  std::filesystem::path folder_;
  const run::Roster& roster_;
  run::Recorder& recorder_;
  std::map<std::string, std::string> changed_printers_;  // By station: why its results do not count.
};

}  // namespace dotproof::farm
