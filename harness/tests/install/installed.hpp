#pragma once

#include "harness/tests/shell.hpp"

namespace dotproof {

inline boost::test_tools::assertion_result has(std::string_view text, std::string_view part) {
  boost::test_tools::assertion_result result(text.find(part) != std::string_view::npos);
  result.message() << part << " in: " << text;
  return result;
}

/// A shell that installs the build into its own folder.
class Installed : public Shell {
 public:
  /// Through DESTDIR, and then moved to "prefix", so that nothing can rely on the place that it was installed for.
  void install(const std::string& component) const {
    BOOST_REQUIRE(
        exits(system("DESTDIR=$PWD/stage cmake --install '" DOTPROOF_BUILD "' --prefix /opt/elsewhere --strip "
                     "--component " +
                     component + " && mv stage/opt/elsewhere prefix && rmdir stage/opt stage"),
              0));
  }

  /// With the installed programs first on the PATH.
  [[nodiscard]] int as_user(const std::string& line) const { return system("PATH=$PWD/prefix/bin:$PATH; " + line); }

  /// The line must succeed.
  [[nodiscard]] std::string output_of(const std::string& line) const {
    BOOST_TEST(exits(as_user(line), 0));
    return text("stdout");
  }

  /// Those under "prefix" that name the source or the build folder. `options` go to grep.
  [[nodiscard]] std::string files_that_name_the_checkout(const std::string& options = "") const {
    return output_of("grep -rlP " + options +
                     R"( '(?<![\w.-])(\Q)" DOTPROOF_SOURCE R"(\E|\Q)" DOTPROOF_BUILD
                     R"(\E)(/|\0|"|:)' prefix; test $? -le 1)");
  }
};

}  // namespace dotproof
