#include <random>

#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"
#include "reference/tests/pieces.hpp"

using namespace dotproof;

// The built-in cases have every command of every dialect, and so are the seeds of these jobs.
namespace {

std::vector<std::string> jobs_for(const Model& model) {
  std::vector<std::string> jobs;
  for (const suite::Case& each :
       built_in_cases([&](const suite::Case& some) { return !unmet_requirement(some, model); })) {
    std::string& job = jobs.emplace_back();
    for (const suite::Step& step : each.steps) job += step.job;
  }
  return jobs;
}

void check_split(const std::string& job, const Model& model, std::mt19937& random) {
  BOOST_TEST(same(in_pieces(job, model, random), render(job, model)), model.name << " " << to_hex(job.substr(0, 200)));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(splits_test)

BOOST_AUTO_TEST_CASE(any_split_of_any_command_gives_the_same_printout_even_if_it_is_damaged) {
  std::mt19937 random(3);
  for (const std::string name :
       {"epson-tm-t88v", "epson-tm-t20iii", "yj-360t", "yj-360t-citizen-drawer", "bixolon-xt5-40"}) {
    const Model model = load_model(name);
    const std::vector<std::string> jobs = jobs_for(model);
    for (const std::string& job : jobs) {
      check_split(job, model, random);
      for (int round = 0; round < 10; ++round) {
        std::string damaged = jobs[random() % jobs.size()].substr(0, random() % 80) + job;
        for (int change = 0; change < 3; ++change)
          damaged[random() % damaged.size()] =
              random() % 2 == 0 ? damaged[random() % damaged.size()] : static_cast<char>(random());
        check_split(damaged, model, random);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
