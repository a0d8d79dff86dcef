#pragma once

#include <filesystem>
#include <string>

#include "reference/model/model.hpp"
#include "reports/html/report.hpp"
#include "rig/system/lock.hpp"

// The folder of a run as a whole. These throw InputError.
namespace dotproof::run {

/// Whether a run, a check or an emulation has left anything in the folder that must not be overwritten.
bool holds_evidence(const std::filesystem::path& folder);

/// Refuses a folder that holds evidence or cannot be made.
void prepare_output(const std::filesystem::path& folder);

/// Keeps two commands from writing one folder at once. Throws LockedError.
rig::Lock lock_folder(const std::filesystem::path& folder);

/// A record with the time and the tool's version, and nothing else yet.
reports::RunRecord start_record();

/// From results.json, one case at a time.
reports::RunHeader read_results(const std::filesystem::path& folder, const reports::CaseVisitor& visit);
/// From the journal if the run was killed, and otherwise from results.json.
reports::RunHeader read_cases(const std::filesystem::path& folder, const reports::CaseVisitor& visit);
reports::RunRecord read_run(const std::filesystem::path& folder);

/// A record is a file that anybody may have edited, so its paths must not lead out of its folder, not even by a link.
/// Nothing if this one does, or if there is no such file.
std::optional<std::filesystem::path> kept_file(const std::filesystem::path& folder, const std::string& kept);
reports::KeptFiles kept_files(const std::filesystem::path& folder);

/// Under inputs/. A different file of that name stays, and this one gets a number.
void keep_input(const std::filesystem::path& folder, const std::filesystem::path& name, std::string_view bytes);

/// The files of a model as one, and its name under inputs/, which follows from its bytes.
std::string packed_model(const Model& model);
std::string packed_model_name(std::string_view packed);

/// All that is in a run's folder, but its manifest and its signature.
void copy_run(const std::filesystem::path& from, const std::filesystem::path& to);

/// results.json, junit.xml, report.html and statement.html. Returns the waivers, each with its state.
std::vector<reports::Waiver> write_reports(const std::filesystem::path& folder, const reports::RunSource& run,
                                           const reports::ReportOptions& options = {});
/// Those, in place of any journal, and then the manifest.
std::vector<reports::Waiver> close_run(const std::filesystem::path& folder, const reports::RunSource& run,
                                       const reports::ReportOptions& options = {});

}  // namespace dotproof::run
