#include "reference/input/file.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(real_jobs_test)

// A wrong length rule would leave the parser in the middle of some command's data.
BOOST_AUTO_TEST_CASE(the_jobs_of_other_libraries_are_framed_to_their_end) {
  int jobs = 0;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(shared("corpus/escpos-jobs"))) {
    if (entry.path().extension() != ".bin") continue;
    ++jobs;
    for (const Diagnostic& diagnostic : render(read_file(entry.path()), load_model("epson-tm-t20iii")).diagnostics) {
      const bool lost = diagnostic.code == "unknown-command" || diagnostic.code == "truncated-command" ||
                        diagnostic.code == "unsupported-command";
      BOOST_TEST((!lost || diagnostic.message.starts_with("ESC 4 ")), entry.path() << ": " << diagnostic.message);
    }
  }
  BOOST_TEST(jobs >= 30);
}

BOOST_AUTO_TEST_SUITE_END()
