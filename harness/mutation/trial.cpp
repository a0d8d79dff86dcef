#include "harness/mutation/trial.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "harness/run/case_run.hpp"

namespace dotproof::mutation {
namespace {

class ScratchFolder {
 public:
  ScratchFolder() : path_((std::filesystem::temp_directory_path() / "dotproof-mutant-XXXXXX").string()) {
    if (mkdtemp(path_.data()) == nullptr) throw std::system_error(errno, std::generic_category(), path_);
  }
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ScratchFolder(ScratchFolder&&) = delete;
  ScratchFolder& operator=(ScratchFolder&&) = delete;
  ~ScratchFolder() {
    std::error_code ignored;
    std::filesystem::remove_all(path_, ignored);
  }

  [[nodiscard]] const std::string& path() const { return path_; }

 private:
  std::string path_;
};

}  // namespace

reports::CaseRecord try_case(const suite::Case& each, const Model& model, std::optional<Mutation> mutation) {
  run::Station station{"virtual", model, std::nullopt, {}};
  station.mutation = std::move(mutation);
  const run::Surroundings surroundings;
  const ScratchFolder folder;
  run::Bench bench(station, surroundings);
  return run::run_case(each, bench, folder.path(), {});
}

}  // namespace dotproof::mutation
