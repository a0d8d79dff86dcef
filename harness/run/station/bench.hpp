#pragma once

#include <memory>

#include "harness/run/station/conversation.hpp"
#include "harness/run/station/operator.hpp"
#include "harness/run/station/rig_file.hpp"

namespace dotproof::run {

/// What the benches of a run have in common.
struct Surroundings {
  /// How long a real printer may take to accept bytes or to answer, beyond its time to print.
  rig::Millis patience{10'000};
  std::shared_ptr<Operator> person{};  ///< At the terminal, if anybody is.
  /// Tells whoever watches what the run is waiting for.
  std::function<void(const std::string&)> notify{};
  /// And what each station is doing. Like all of these, it is called from the stations' threads.
  std::function<void(const std::string& station, const std::string& activity)> watch{};
  // These may put something between the runner and its devices, such as a tracer or a source of faults.
  std::function<std::unique_ptr<rig::Link>(const std::function<std::unique_ptr<rig::Link>()>& open)> tap_link{};
  std::function<std::unique_ptr<rig::CaptureDevice>(const Station&, rig::CaptureDevice&)> tap_capture{};
};

/// The devices of one station, and whoever tends them. None is opened before it is needed.
class Bench {
 public:
  Bench(const Station& station, const Surroundings& surroundings);

  /// The log and the operator's steps go to this case from here on. The record must last until end().
  void begin(reports::CaseRecord& record, const std::filesystem::path& log_file);
  void end();
  /// Between cases: gets ready as if for the first time, so that it also asks again what the printer is. Throws
  /// RigError.
  void check_health(const std::filesystem::path& log_file);
  /// Runs the station's hook, and waits for the printer to start. Throws RigError.
  void flash(const std::filesystem::path& log_file);
  /// Mends what it can, with the operator's help, until the printer says that it is ready. Throws RigError.
  void ready_printer();
  /// That, and then the capture device. The first time, it also asks the printer what it is.
  void get_ready();

  [[nodiscard]] const Station& station() const { return station_; }
  [[nodiscard]] const reports::Identity& identity() const { return identity_; }
  Conversation& printer() { return printer_; }
  TrafficLog& log() { return log_; }
  /// Nothing if the station has no capture device.
  [[nodiscard]] rig::CaptureDevice* scanner() const { return scanner_; }

  [[nodiscard]] bool has_operator_for(const std::string& step) const;
  /// Throws RigError if a program that should do it fails.
  Answer ask(Request request);
  /// False if nobody can. After a power cycle it waits for the printer.
  bool act(Action action);
  void notify(const std::string& what) const;

  /// An earlier case's paper has not been seen, and may yet turn up in place of a sheet that has no tag.
  bool paper_is_astray = false;

 private:
  [[nodiscard]] Conversation::Line line();
  bool call_for_help(Action action, const std::string& cause);

  const Station& station_;
  const Surroundings& surroundings_;
  std::unique_ptr<rig::VirtualPrinter> virtual_printer_;
  std::vector<std::unique_ptr<rig::CaptureDevice>> capture_devices_;
  rig::CaptureDevice* scanner_ = nullptr;
  std::vector<std::shared_ptr<Operator>> operators_;
  TrafficLog log_;
  Conversation printer_;
  reports::CaseRecord* record_ = nullptr;
  std::string last_case_;
  reports::Identity identity_;
  bool was_asked_identity_ = false;
  enum class Health { unknown, sound, given_up } health_ = Health::unknown;
};

/// What the station's printer says that it is. Throws RigError if it is not ready.
reports::Identity ask_identity(const Station& station, const Surroundings& surroundings);

/// Those who may be asked at a real station, the first before the second.
std::vector<std::shared_ptr<Operator>> operators_at(const Station& station, const Surroundings& surroundings);

}  // namespace dotproof::run
