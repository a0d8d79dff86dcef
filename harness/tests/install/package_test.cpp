#include "harness/tests/install/installed.hpp"

using namespace dotproof;

BOOST_FIXTURE_TEST_SUITE(package_test, Installed)

BOOST_AUTO_TEST_CASE(the_debs_hold_a_working_program_and_depend_on_every_font_that_the_code_names) {
  BOOST_REQUIRE(exits(system("umask 022; cpack --config '" DOTPROOF_BUILD "/CPackConfig.cmake' -B $PWD"), 0));
  const auto check_fonts = [this](const std::string& package, const std::string& folders) {
    std::string depends = output_of("dpkg-deb --field " + package + "_*.deb Depends");
    std::istringstream fonts(output_of("cd '" DOTPROOF_SOURCE "'; grep -rhoP --exclude-dir=tests --exclude-dir=bench "
                                       R"re('"\Kx?fonts-[a-z0-9-]+(?="\})' )re" +
                                       folders));
    for (std::string font; fonts >> font;) BOOST_TEST(has(depends, font));
    return depends;
  };
  BOOST_TEST(has(check_fonts("libdotproof-dev", "reference"), "libzint-dev"));
  const std::string depends = check_fonts("dotproof", "reference rig harness");
  BOOST_TEST(has(depends, "libusb-1.0-0"));
  // Only dotproof-capture links this one.
  BOOST_TEST(has(depends, "libsane1"));

  // Everything is root's, and every user may read it.
  BOOST_TEST(output_of("dpkg-deb --contents dotproof_*.deb | sed -E '/^(.rwxr-xr-x|-rw-r--r--) root.root /d'") == "");
  BOOST_REQUIRE(exits(system("dpkg-deb --extract dotproof_*.deb root && mv root/usr prefix && rmdir root"), 0));
  BOOST_TEST(exists(path("prefix/bin/dotproof-capture")));
  BOOST_TEST(!exists(path("prefix/include")));
  BOOST_TEST(has(output_of("prefix/bin/dotproof models"), "epson-tm-t88v"));
}

BOOST_AUTO_TEST_SUITE_END()
