#include "harness/tests/install/installed.hpp"

using namespace dotproof;

BOOST_FIXTURE_TEST_SUITE(library_test, Installed)

BOOST_AUTO_TEST_CASE(the_example_project_finds_the_installed_reference_and_renders_with_it) {
  install("library");
  // The archive of a build for debugging rightly names its sources.
  BOOST_TEST(files_that_name_the_checkout("--exclude='*.a'") == "");
  BOOST_REQUIRE(
      exits(system("cp -r '" DOTPROOF_SOURCE "/docs/examples/render-job' . && cmake -S render-job -B built "
                   "-G '" DOTPROOF_GENERATOR "' -DCMAKE_CXX_COMPILER='" DOTPROOF_COMPILER "' "
                   "-DCMAKE_CXX_FLAGS='" DOTPROOF_FLAGS "' -DCMAKE_PREFIX_PATH=$PWD/prefix && cmake --build built"),
            0));
  // The second and third of eight dots are 0110 0000, and the second row is white.
  write_file(path("job"), "SW8\r\nSL2,0\r\nBD1,0,3,1,O\r\nZZ\r\nP1\r\n");
  BOOST_TEST(output_of("built/render-job sato-pv3 job") == std::string("P4\n8 2\n\x60") + '\0');
  CHECK_CONTAINS(text("stderr"), "byte 25: \"ZZ\" is not a known command");
  BOOST_TEST(exits(system("built/render-job no-such-model job"), 2));
}

BOOST_AUTO_TEST_SUITE_END()
