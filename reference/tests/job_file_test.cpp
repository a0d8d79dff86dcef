#include "reference/interpreter/job_file.hpp"

#include "reference/input/strings.hpp"
#include "reference/tests/support.hpp"

using namespace dotproof;
using namespace std::string_literals;

namespace {

const Model& label_model() {
  static const Model model = load_model("bixolon-xt5-40");
  return model;
}

Printout from_file(const std::string& file) {
  return render_file(file, "job.slcs", label_model());
}

const std::string clean_job =
    "SW400\r\nSL200,0\r\nTS'T'\r\nSV00,12,N,'a'\r\nSV01,4,N,'b'\r\nT0,0,1,1,1,0,0,N,N,'To 'V00' // 'V01\r\nTE\r\n"
    "TR'T'\r\n?\r\nhttp://x\r\nLD 7\r\nT0,30,1,1,1,0,0,N,N,'Tom's'\r\nB10,60,1,2,2,30,0,0,'a//b'\r\n"
    "B2200,90,Q,2,M,3,0,'q'\r\nP1\r\n";

std::string with_all(std::string text, const std::string& from, const std::string& to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size()))
    text.replace(at, from.size(), to);
  return text;
}

/// Of ASCII.
std::string as_utf16(const std::string& text, bool high_first = false) {
  std::string wide;
  for (const char byte : text) wide += high_first ? std::string{'\0', byte} : std::string{byte, '\0'};
  return wide;
}

/// The text or data of each element of the first sheet.
std::string data_on(const Printout& printout) {
  std::vector<std::string> all;
  for (const Element& element : printout.sheets.at(0)->elements)
    all.push_back(element.text ? element.text->text() : element.symbol.value().data);
  return join(all, "|");
}

}  // namespace

BOOST_AUTO_TEST_SUITE(job_file_test)

BOOST_AUTO_TEST_CASE(a_clean_job_has_no_diagnostics) {
  const Printout printout = from_file(clean_job);
  BOOST_TEST(data_on(printout) == "To http://x // LD 7|Tom's|a//b|q");
  BOOST_TEST(codes(printout) == "");
}

BOOST_AUTO_TEST_CASE(what_an_editor_does_changes_no_dot_and_the_warning_speaks_of_a_real_printer) {
  const std::vector<std::pair<std::string, std::string>> files{
      {"encoding", "\xef\xbb\xbf" + clean_job},
      {"encoding", with_all(clean_job, "P1", "\xef\xbb\xbfP1")},
      {"encoding", "\xff\xfe" + as_utf16(clean_job)},
      {"encoding", "\xfe\xff" + as_utf16(clean_job, true)},
      {"encoding", as_utf16(clean_job)},
      {"encoding", clean_job + "\x1a"},
      {"line-end", with_all(clean_job, "\r\n", "\n")},
      {"line-end", with_all(clean_job, "\r\n", "\r\r\n")},
      {"no-line-end", clean_job.substr(0, clean_job.size() - 2)},
      {"quotes", with_all(clean_job, "'", "’")},
      {"quotes", with_all(with_all(clean_job, ",'", ",‘"), "'", "’")},
      {"quotes", with_all(with_all(clean_job, ",'", ",\x91"), "'", "\x92")},
      {"quotes", with_all(clean_job, "'a//b'", "'a//b’")},
      {"quotes", "\xff\xfe" + with_all(as_utf16(clean_job), "'\0"s, "\x19\x20")},
      {"comment", with_all(clean_job, "'\r\n", "' // it's 'so'\r\n")},
      {"comment", with_all(clean_job, "'\r\n", "'//so\r\n")},
      {"comment", with_all(with_all(clean_job, "P1", "P1// go"), "V01\r", "V01\t// ‘b’\r")},
      {"comment", with_all(clean_job, "LD 7", "LD 7 // a value")}};
  const Bitmap wanted = label_job(clean_job).sheets.at(0)->bitmap;
  for (const auto& [code, file] : files) {
    BOOST_TEST_CONTEXT(printable(file, 400)) {
      const Printout printout = from_file(file);
      BOOST_TEST((printout.sheets.size() == 1 && printout.sheets[0]->bitmap == wanted));
      CHECK_CONTAINS(codes(printout), code + "@");
      for (const Diagnostic& diagnostic : printout.diagnostics) {
        BOOST_TEST((diagnostic.severity == Severity::warning));
        CHECK_CONTAINS(diagnostic.message, "a real printer");
      }
    }
  }
  BOOST_TEST(data_on(from_file(with_all(clean_job, "\r\n", "\r"))) == "To http://x // LD 7|Tom's|a//b|q");
}

BOOST_AUTO_TEST_CASE(offsets_are_those_of_the_file) {
  // The mark and each curly quote take 3 bytes, and each character of UTF-16 takes 2.
  BOOST_TEST(codes(from_file("\xef\xbb\xbfTD‘a’\r\nZZ\r\n")) == "encoding@0 quotes@3 unknown-command@14 ");
  BOOST_TEST(codes(from_file("\xff\xfe" + as_utf16("CB\r\nZZ\r\n"))) == "encoding@0 unknown-command@10 ");
}

BOOST_AUTO_TEST_CASE(binary_data_values_and_quoted_data_stay_as_they_are) {
  const std::string bytes = "\xef\xbb\xbf‘a’ //\x91\r\r\n\x1a";
  const Printout image = from_file("\xef\xbb\xbfLD\0\0\0\0\x12\0\1\0"s + bytes + "P1\r\n");
  BOOST_TEST(image.sheets.at(0)->elements.at(0).ink.rows() == bytes);
  BOOST_TEST(data_on(from_file("B20,0,Q,2,M,3,0,'" + bytes + "'\r\nP1\r\n")) == bytes);
  BOOST_TEST(data_on(from_file("B20,0,Q,2,M,3,0,‘a\r\nb’\r\nP1\r\n")) == "a\r\nb");
  // In code page 437, 91 and 92 are letters.
  BOOST_TEST(data_on(from_file("T0,0,1,1,1,0,0,N,N,'\x91\x92'\r\nP1\r\n")) == "æÆ");
  BOOST_TEST(data_on(from_file(
                 "TS'T'\r\nSV00,4,N,'a'\r\nT0,0,1,1,1,0,0,N,N,V00\r\nTE\r\nTR'T'\r\n?\r\nP\x91\x92\r\nP1\r\n")) ==
             "PæÆ");
}

BOOST_AUTO_TEST_CASE(what_is_ambiguous_is_named) {
  const std::string text = "T0,0,1,1,1,0,0,N,N,";
  CHECK_CONTAINS(from_file(text + "“a”\r\n").diagnostics.at(0).message, "double quotes");
  CHECK_CONTAINS(from_file(text + "'Tom’s'\r\n").diagnostics.at(0).message, "seems to be UTF-8");
  const std::string accent = "\xe9\0"s;
  const std::string start = "\xff\xfe" + as_utf16("CB\r\n");
  CHECK_CONTAINS(error_of([&] { from_file(start + as_utf16(text + "'") + accent + as_utf16("'\r\n")); }),
                 "job.slcs, byte 10: the file is UTF-16");
  BOOST_TEST(from_file(start + as_utf16("//") + accent + as_utf16("\r\nP1 //") + accent).sheets.size() == 1U);
  CHECK_CONTAINS(error_of([&] { from_file(start + "x"); }), "odd number of bytes");
  CHECK_CONTAINS(error_of([] { from_file("\xff\xfe\0\0P\0\0\0"s); }), "UTF-32");
}

BOOST_AUTO_TEST_CASE(bytes_that_are_sent_to_a_printer_are_not_forgiven) {
  BOOST_TEST(codes(label_job("\xef\xbb\xbfP1\r\n")) == "unknown-command@0 ");
  BOOST_TEST(codes(label_job("TD‘a’\r\n")) == "missing-parameter@0 ");
  BOOST_TEST(label_job(as_utf16(clean_job)).sheets.empty());
}

BOOST_AUTO_TEST_SUITE_END()
