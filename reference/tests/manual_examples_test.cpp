#include <map>

#include "reference/input/file.hpp"
#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;

// Chapter 3 of the BIXOLON manual, as it stands there: with its remarks, and with the slips of its text recognition
// mended where the other two manuals show the right reading.
namespace {

std::string mended(std::string job) {
  const std::vector<std::pair<std::string, std::string>> slips{
      {",I,O,L,", ",I,0,L,"}, {"follows P1", "\nP1"}, {"**", ""}, {"\nfollows BD", "\nBD"}, {"TS' Test", "TS'Test"},
      {" :V0", " :'V0"},      {"MODE 2\n", "MODE 2 "}};
  for (const auto& [wrong, right] : slips) {
    for (std::size_t at = job.find(wrong); at != std::string::npos; at = job.find(wrong, at + right.size()))
      job.replace(at, wrong.size(), right);
  }
  std::string lines;
  for (const std::string_view line : split(job, '\n')) {
    // An indented line goes on with a remark, and a lone dot stands for one.
    if (!trimmed(line).empty() && line.front() != ' ')
      lines += std::string(trimmed(line.ends_with(".  ") && line.size() < 30 ? line.substr(0, 1) : line)) + "\r\n";
  }
  return lines;
}

std::string example(int number) {
  const std::string manual = read_file(shared("manuals/slcs-bixolon-2.00-en.txt"));
  const std::size_t heading = manual.rfind("-" + std::to_string(number) + " Example)");
  std::size_t start = manual.find('\n', heading);
  const std::size_t end = std::min(manual.find("\nResult", start), manual.rfind('\n', manual.find(" Example)", start)));
  std::string text = manual.substr(start, end - start);
  start = text.find("```");
  return mended(start == std::string::npos ? text : text.substr(start + 3, text.find("```", start + 3) - start - 3));
}

std::string label_texts(const Sheet& sheet) {
  std::vector<std::string> all;
  for (const Element& element : sheet.elements) {
    if (element.text) all.push_back(element.text->text());
  }
  return join(all, "|");
}

/// Some examples use what an earlier one stored, and two an image that the manual does not give.
Printout printed(int number) {
  std::string image = from_hex("0a050101 0000 0000 0700 0000").value();
  image.resize(65);
  image += "\x01\x01";
  image.resize(129);
  const bool recalls = number == 13 || number == 15 || number == 18 || number == 20;
  Printout printout = label_job("IS129,'BIXOLON'" + image + (recalls ? example(number - 1) : "") + example(number));
  for (const Diagnostic& diagnostic : printout.diagnostics)
    BOOST_TEST((diagnostic.severity == Severity::warning), number << ": " << diagnostic.message);
  return printout;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(manual_examples_test)

BOOST_AUTO_TEST_CASE(each_example_prints_as_many_labels_as_the_manual_shows) {
  const std::map<int, std::size_t> other_than_one{{11, 3}, {13, 2}, {14, 0}, {17, 0}, {19, 0}, {20, 6}};
  for (int number = 1; number <= 21; ++number) {
    const Printout printout = printed(number);
    BOOST_TEST(printout.sheets.size() == (other_than_one.contains(number) ? other_than_one.at(number) : 1),
               "example " << number);
    for (const std::shared_ptr<const Sheet>& sheet : printout.sheets) BOOST_TEST(sheet->bitmap.black_dots() > 0);
  }
}

BOOST_AUTO_TEST_CASE(each_label_has_the_size_that_was_set) {
  const Printout printout = printed(11);
  BOOST_TEST(printout.sheets.at(0)->bitmap.size() == (Size{800, 300}));
  BOOST_TEST(printout.sheets.at(2)->bitmap.size() == (Size{400, 800}));
}

BOOST_AUTO_TEST_CASE(variables_are_justified) {
  BOOST_TEST(label_texts(*printed(13).sheets.at(1)) ==
             "Manufacturer :BIXOLON|Model Name :         XT5-40|BIXOLON|         XT5-40");
  CHECK_CONTAINS(label_texts(*printed(15).sheets.at(0)),
                 "A              |              B|       C       |D|BIXOLON :E ");
}

BOOST_AUTO_TEST_CASE(the_counters_wrap) {
  std::string numbers;
  for (const std::shared_ptr<const Sheet>& sheet : printed(20).sheets) numbers += label_texts(*sheet) + " ";
  std::erase_if(numbers, [](char character) { return character != '|' && (character < '0' || character > '9'); });
  BOOST_TEST(numbers == "0001|99990002|99980003|99979999|00010000|00000001|9999");
}

BOOST_AUTO_TEST_SUITE_END()
