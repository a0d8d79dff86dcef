#include <set>

#include "reference/input/file.hpp"
#include "reference/tests/receipt_support.hpp"

using namespace dotproof;

namespace {

using Row = std::vector<std::string>;
enum Column { id, prefix, length_rule, on_t88v = 5, on_t20iii };

std::vector<Row> rows() {
  const std::string table = read_file(shared("notes/escpos-commands.tsv"));
  std::vector<Row> all;
  for (const std::string_view line : split(table, '\n')) {
    const std::vector<std::string_view> cells = split(line, '\t');
    if (cells.size() > on_t20iii && cells[id] != "id") all.emplace_back(cells.begin(), cells.end());
  }
  return all;
}

/// The shortest command of the row that its length rule allows, with "1" for each parameter.
std::string example_of(const Row& row) {
  std::string head;
  std::string counted_bytes;
  int count_bytes = 0;
  for (const std::string_view word : split(row[prefix], ' ')) {
    if (word.starts_with('p')) {
      ++count_bytes;
    } else {
      (count_bytes == 0 ? head : counted_bytes) += from_hex(word.substr(0, 2)).value_or("");
    }
  }
  const std::string& rule = row[length_rule];
  if (rule.starts_with("5 (m xL")) return head + std::string{'0', 1, 0, 1, 0, '1'};
  if (count_bytes == 0) return head + std::string(std::stoul(rule), '1');
  const std::size_t least = std::stoul(rule.substr(rule.find('=') + 1));
  counted_bytes.resize(std::max(least, counted_bytes.size()), '1');
  return head + static_cast<char>(counted_bytes.size()) + std::string(count_bytes - 1, '\0') + counted_bytes;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(epson_table_test)

BOOST_AUTO_TEST_CASE(each_model_has_exactly_its_rows) {
  std::set<std::string> either;
  for (const auto& [name, column] : {std::pair("epson-tm-t88v", on_t88v), std::pair("epson-tm-t20iii", on_t20iii)}) {
    std::vector<std::string> ours = commands_of(load_model(name));
    for (const Row& row : rows()) {
      const bool is_ours = std::erase(ours, row[id]) > 0;
      if (row[column] != "?") BOOST_TEST(is_ours == (row[column] == "yes"), name << " " << row[id]);
      if (is_ours) either.insert(row[id]);
    }
    BOOST_TEST(join(ours) == "");
  }
  BOOST_TEST(either.size() == 193U);
}

BOOST_AUTO_TEST_CASE(the_other_rows_are_framed_and_reported) {
  int others = 0;
  for (const Row& row : rows()) {
    if (row[on_t88v] == "yes" || row[on_t20iii] == "yes") continue;
    ++others;
    const std::string example = row[id] == "GS k 79" ? "\035kO\001X" : example_of(row);
    const Printout printout = receipt_job(example + "A\n");
    BOOST_TEST(codes(printout) == "not-on-model@0 ", row[id]);
    BOOST_TEST(texts(*printout.sheets.at(0)) == "A", row[id]);
  }
  BOOST_TEST(others == 55);
}

BOOST_AUTO_TEST_SUITE_END()
