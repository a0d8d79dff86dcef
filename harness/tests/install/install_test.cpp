#include "harness/tests/install/installed.hpp"

using namespace dotproof;

BOOST_FIXTURE_TEST_SUITE(install_test, Installed)

BOOST_AUTO_TEST_CASE(the_installed_program_does_its_main_jobs_and_knows_nothing_of_the_checkout) {
  install("program");
  BOOST_TEST(files_that_name_the_checkout() == "");
  write_file(path("job"), "SW200\r\nSL100,0\r\nBD10,10,190,90,B,4\r\nT30,30,2,1,1,0,0,N,N,'Hello'\r\nP1\r\n");
  BOOST_TEST(exits(as_user("dotproof render job --model sato-pv3 --out sheets"), 0));
  BOOST_TEST(exits(as_user("dotproof check job sheets/sheet-0001.png --model sato-pv3"), 0));
  BOOST_TEST(exits(as_user("dotproof run --tag smoke --model epson-tm-t88v --out run"), 0));
  BOOST_TEST(has(verdicts("run"), "pass pass "));
  // Only dotproof-capture can list a scanner, and it is not on the PATH here.
  BOOST_TEST(exits(system("prefix/bin/dotproof doctor"), 0));
  BOOST_TEST(has(text("stdout"), "sane://pnm:0"));
}

BOOST_AUTO_TEST_CASE(the_installed_suites_and_models_are_the_built_in_ones) {
  install("program");
  // Only suites that are named have their skipped cases listed, below the totals.
  const char* const totals = " | sed -n 1p";
  for (const std::string model : {"bixolon-xt5-40", "epson-tm-t88v"}) {
    const std::string built_in = output_of("dotproof run --dry-run --model " + model + totals);
    BOOST_TEST(has(built_in, "cases"));
    BOOST_TEST(output_of("cd prefix/share/dotproof; dotproof run suites --dry-run --model fixtures/models/" + model +
                         ".yaml" + totals) == built_in);
  }
  BOOST_TEST(has(json("prefix/share/dotproof/schemas/results.schema.json").at("$schema").dump(), "json-schema.org"));
  BOOST_TEST(exits(system("cd prefix/share/doc/dotproof; test -x docs/examples/dotproof-nightly && "
                          "ls $(grep -o 'docs/[a-z.]*' README.md)"),
                   0));
}

BOOST_AUTO_TEST_CASE(the_udev_rules_name_the_printer_class_and_the_known_models) {
  install("program");
  const std::string rules = text("prefix/lib/udev/rules.d/60-dotproof-printers.rules");
  // Class 7, subclass 1 is a printer. 0828:a008 is the SATO PV4.
  BOOST_TEST(has(rules, R"(ENV{ID_USB_INTERFACES}=="*:0701??:*", MODE="0660", GROUP="lp", TAG+="uaccess")"));
  BOOST_TEST(has(rules,
                 "\n"
                 R"(SUBSYSTEM=="usb", ATTR{idVendor}=="0828", ATTR{idProduct}=="a008", MODE="0660", GROUP="lp", )"
                 "TAG+=\"uaccess\"\n"));
}

BOOST_AUTO_TEST_CASE(the_man_page_sets_without_a_warning_and_has_each_command_with_its_options) {
  install("program");
  const std::string page = output_of("groff -man -ww -Tascii -P-cbou -rLL=200n prefix/share/man/man1/dotproof.1");
  BOOST_TEST(text("stderr") == "");
  BOOST_TEST(has(page, "dotproof render JOB --model MODEL --out DIR [OPTION...]"));
  BOOST_TEST(has(page, "dotproof check EXPECTED CAPTURE... [OPTION...]"));
  BOOST_TEST(has(page, "dotproof farm status --server URL [OPTION...]"));
  BOOST_TEST(has(page, "From 0 to 100.  The default is 2."));
  BOOST_TEST(has(page, "Choose from settings, flash, delete."));
  BOOST_TEST(has(page, "Use only this station of the rig.  Needs --rig."));
  BOOST_TEST(page.find('@') == std::string::npos);
}

BOOST_AUTO_TEST_SUITE_END()
