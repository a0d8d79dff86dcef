#include "harness/mutation/trial.hpp"

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <system_error>

#include "harness/run/case_run.hpp"

namespace dotproof::mutation {
namespace {

run::Station mutated_station(const Model& model, std::optional<Mutation> mutation) {
  run::Station station{"virtual", model, std::nullopt, {}};
  station.mutation = std::move(mutation);
  return station;
}

}  // namespace

Trial::Trial(const Model& model, std::optional<Mutation> mutation)
    : station_(mutated_station(model, std::move(mutation))),
      bench_(station_, surroundings_),
      folder_((std::filesystem::temp_directory_path() / "dotproof-mutant-XXXXXX").string()) {
  if (mkdtemp(folder_.data()) == nullptr) throw std::system_error(errno, std::generic_category(), folder_);
}

Trial::~Trial() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

reports::CaseRecord Trial::run(const suite::Case& each) {
  return run::run_case(each, bench_, folder_, {0, cases_run_++, 0});
}

}  // namespace dotproof::mutation
