#include "harness/tests/install/installed.hpp"

using namespace dotproof;

namespace {

/// Types each line and a tab into a real shell, in a folder that has the file "label.slcs" and the folder "latest".
struct Typing : Installed {
  Typing() {
    install("program");
    write_file(path("label.slcs"), "");
    create_directory(path("latest"));
  }

  /// `start` is the command line of the shell, and `setup` loads the script. Gives the line as it was completed.
  [[nodiscard]] std::string completed(const std::string& start, const std::string& setup,
                                      const std::string& line) const {
    // Zsh's terminal module serves for all three shells. Ctrl-A goes to the start of the line, to have it echoed.
    write_file(path("type.zsh"), R"(
      zmodload zsh/zpty
      zpty shell "$1"
      zpty -w shell "$2; echo LOAD''ED"
      zpty -r shell seen '*LOADED*'
      zpty -w shell "$3"$'\t\C-a'"echo >line "
      zpty -w shell exit
      zpty -r shell >&2
      sed 's,/$,,' line && rm line)");
    write_file(path("arguments"), start + "\n" + setup + "\n" + line + "\n");
    return output_of(
        R"(xargs -a arguments -d '\n' env -i PATH="$PATH" HOME="$PWD" TERM=xterm timeout 60 zsh -f type.zsh)");
  }

  void check_shell(const std::string& start, const std::string& setup) const {
    const std::vector<std::pair<std::string, std::string>> lines{
        {"dotproof ren", "der"},
        {"dotproof farm st", "atus"},
        {"dotproof farm status --server nats://host:4222 --js", "on"},
        {"dotproof render lab", "el.slcs"},
        {"dotproof verify la", "test"},
        {"dotproof run --out la", "test"},
        {"dotproof run --out=la", "test"},
        {"dotproof run --model epson-tm-t8", "8v"},
        {"dotproof run --model=epson-tm-t8", "8v"},
        {"dotproof run --model ./lab", "el.slcs"},
        {"dotproof run --allow flash,se", "ttings"}};
    for (const auto& [typed, rest] : lines) BOOST_TEST(completed(start, setup, typed) == typed + rest + "\n");
  }
};

}  // namespace

BOOST_AUTO_TEST_SUITE(completion_test)

BOOST_FIXTURE_TEST_CASE(the_program_offers_what_fits_the_place, Shell) {
  const auto offers = [this](std::vector<std::string> words) {
    words.insert(words.begin(), "--complete");
    BOOST_TEST(exits(run(words), 0));
    std::string all;
    std::istringstream lines(text("stdout"));
    for (std::string line; std::getline(lines, line);) all += line.substr(0, line.find('\t')) + " ";
    return all;
  };
  BOOST_TEST(offers({"farm", ""}) == "words agent run status ");
  BOOST_TEST(offers({"--"}) == "words --help --version ");
  BOOST_TEST(offers({"run", "--tag", "smo"}) == "words smoke ");
  BOOST_TEST(offers({"emulate", "--fault", "xor-as-o"}) == "words xor-as-or ");
  BOOST_TEST(offers({"run", "--retries", ""}) == "words ");
  BOOST_TEST(offers({"run", "--retries", "1", "--resume", "one.yaml", ""}) == "files ");
  BOOST_TEST(offers({"calibrate", "--board", "one.png", ""}) == "files ");
  BOOST_TEST(offers({"verify", "run", ""}) == "words --help --key ");
  BOOST_TEST(offers({"no-such-command", "--no-such-option", "x"}) == "words ");
  CHECK_CONTAINS(offers({}), " render ");
}

BOOST_FIXTURE_TEST_CASE(in_bash, Typing) {
  check_shell("bash --norc", "source prefix/share/bash-completion/completions/dotproof");
}

BOOST_FIXTURE_TEST_CASE(in_zsh, Typing) {
  check_shell("zsh -f", "bindkey -e; fpath+=$PWD/prefix/share/zsh/site-functions; autoload compinit; compinit -u");
}

BOOST_FIXTURE_TEST_CASE(in_fish, Typing) {
  check_shell("fish --no-config", "source prefix/share/fish/vendor_completions.d/dotproof.fish");
}

BOOST_AUTO_TEST_SUITE_END()
