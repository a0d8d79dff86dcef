#include "harness/run/archive/journal.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include <fstream>

#include "harness/run/archive/durable.hpp"
#include "harness/run/archive/run_folder.hpp"
#include "reference/input/error.hpp"
#include "reports/record/json_value.hpp"

namespace dotproof::run {
namespace {

constexpr std::size_t most_case_numbers = 100'000'000;

std::string line_of(const char* kind, const auto& part) {
  return reports::dump({{kind, reports::json_of(part)}}) + "\n";
}

}  // namespace

Journal Journal::create(const std::filesystem::path& folder, const reports::RunHeader& header) {
  write_durably(folder / file_name, [&header](std::ostream& out) { out << line_of("run", header); });
  return {folder, true};
}

Journal Journal::resume(const std::filesystem::path& folder) {
  if (std::error_code ignored; !std::filesystem::exists(folder / file_name, ignored)) {
    write_durably(folder / file_name, [&folder](std::ostream& out) {
      const reports::RunHeader header =
          read_results(folder, [&out](const reports::CaseRecord& record) { out << line_of("case", record); });
      out << line_of("run", header);
    });
  }
  return {folder, true};
}

Journal Journal::inspect(const std::filesystem::path& folder) {
  return {folder, false};
}

Journal::Journal(const std::filesystem::path& folder, bool may_write)
    : path_(folder / file_name), file_(open(path_.c_str(), (may_write ? O_RDWR : O_RDONLY) | O_CLOEXEC)) {
  if (!file_) throw InputError(fmt::format("{}: cannot be opened: {}", path_.string(), rig::system_cause()));
  std::ifstream in(path_, std::ios::binary);
  std::string line;
  for (std::size_t number = 1; std::getline(in, line) && !in.eof(); ++number) {
    try {
      const reports::Json json = reports::Json::parse(line);
      if (json.contains("run")) header_ = reports::header_of(json.at("run"));
      if (json.contains("station")) note(reports::station_of(json.at("station")));
      if (json.contains("case")) note(reports::case_of(json.at("case")), {size_, line.size()});
    } catch (const std::exception& error) {
      // A power cut can leave the last line with holes in it, but no earlier one.
      if (in.peek() == std::ifstream::traits_type::eof()) break;
      throw InputError(fmt::format("{}:{}: is damaged: {}", path_.string(), number, error.what()));
    }
    size_ += line.size() + 1;
  }
  tally_.planned = header_.planned_cases;
  if (may_write && ftruncate(file_.get(), static_cast<off_t>(size_)) != 0) fail_to_write(path_);
}

std::optional<reports::CaseRecord> Journal::find(std::size_t number) const {
  return has(number) ? std::optional(read(places_[number - 1])) : std::nullopt;
}

reports::RunSource Journal::source(const reports::RunHeader& header) const {
  return {header, tally_, [this, places = places_](const reports::CaseVisitor& visit) {
            for (const Place& place : places) {
              if (place.length > 0) visit(read(place));
            }
          }};
}

void Journal::put(const reports::RunHeader& header) {
  append(line_of("run", header));
  header_ = header;
}

void Journal::put(const reports::StationRecord& station) {
  append(line_of("station", station));
  note(station);
}

void Journal::put(const reports::CaseRecord& record) {
  note(record, append(line_of("case", record)));
}

/// After a failure the next line goes to the same place, so that no broken one stays before a good one.
Journal::Place Journal::append(const std::string& line) {
  for (std::size_t done = 0; done < line.size();) {
    const ssize_t count = pwrite(file_.get(), line.data() + done, line.size() - done, static_cast<off_t>(size_ + done));
    if (count <= 0) fail_to_write(path_);
    done += static_cast<std::size_t>(count);
  }
  if (fdatasync(file_.get()) != 0) fail_to_write(path_);
  return {std::exchange(size_, size_ + line.size()), line.size() - 1};
}

void Journal::note(const reports::StationRecord& station) {
  const auto known = std::ranges::find(header_.stations, station.name, &reports::StationRecord::name);
  (known == header_.stations.end() ? header_.stations.emplace_back() : *known) = station;
}

void Journal::note(const reports::CaseRecord& record, Place place) {
  if (record.number == 0 || record.number > most_case_numbers) throw std::runtime_error("a case has no proper number");
  if (const std::optional<reports::CaseRecord> earlier = find(record.number)) tally_.add(*earlier, -1);
  tally_.add(record);
  places_.resize(std::max(places_.size(), record.number));
  places_[record.number - 1] = {place.offset, place.length, !record.is_provisional};
}

reports::CaseRecord Journal::read(Place place) const {
  std::string line(place.length, '\0');
  if (pread(file_.get(), line.data(), line.size(), static_cast<off_t>(place.offset)) != std::ssize(line))
    throw InputError(fmt::format("{}: cannot be read: {}", path_.string(), rig::system_cause()));
  return reports::case_of(reports::Json::parse(line).at("case"));
}

}  // namespace dotproof::run
