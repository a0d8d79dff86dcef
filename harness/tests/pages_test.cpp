#include "harness/run/archive/run_folder.hpp"
#include "harness/tests/browser.hpp"
#include "reference/input/strings.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(pages_test)

/// The same cases on a sound printer, and on newer firmware whose XOR is an OR.
struct Site : Shell {
  Site() {
    write_suite(
        "  - {id: xor, covers: [BD], source: 'SLCS 2-1-6', job: [SW400, 'SL200,16,C', 'BD40,80,360,120,O', "
        "'BD180,20,220,180,E', P1]}\n"
        "  - {id: bars, covers: [B1], job: [SW400, 'SL200,16,C', \"B160,50,0,2,5,60,0,0,'AB'\", P1]}\n"
        "  - {id: long, job: [SW240, 'SL2400,16,C', 'BD40,80,200,2300,B,4', P1]}\n"
        "  - {id: idle, title: The status is clear, covers: [^cp], job: ^cp}\n");
    write_rig("bixolon-xt5-40", "virtual://?firmware=1.1");
    BOOST_REQUIRE(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "runs/a"}), 0));
    write_rig("bixolon-xt5-40", "virtual://?firmware=1.2&fault=xor-as-or");
    BOOST_REQUIRE(exits(run({"run", "s.yaml", "--rig", "rig.yaml", "--out", "runs/b"}), 1));
  }

  static const Site& shared() {
    static const Site site;
    return site;
  }
};

struct Reader : Browser {
  Reader() = default;
  Reader(const Reader&) = delete;
  Reader& operator=(const Reader&) = delete;
  Reader(Reader&&) = delete;
  Reader& operator=(Reader&&) = delete;
  ~Reader() { BOOST_TEST(complaints == ""); }

  /// In dots: x, y, width and height.
  std::vector<double> in_view() {
    return value(element(".pane svg") + ".getAttribute('viewBox').split(' ').map(Number)");
  }

  const Site& site = Site::shared();
};

BOOST_FIXTURE_TEST_CASE(the_first_screen_has_the_outcome_and_filters_are_kept_in_the_url, Reader) {
  open(site.path("runs/b/report.html"));
  CHECK_CONTAINS(text("h1"), "1 fail, 3 pass");
  for (const std::string part : {"XT5-40", "1.2", "Virtual printer"}) CHECK_CONTAINS(text("main"), part);
  CHECK_CONTAINS(text("#failures section"), "BD 1 case\ns/xor");
  BOOST_TEST(value(element("#failures") + ".getBoundingClientRect().bottom < innerHeight") == true);
  click("[data-verdict=pass]");
  BOOST_TEST(count(".list li") == 3);
  for (const std::string key : {"/", "S", "t", "a", "t"}) press(key);
  BOOST_TEST(count(".list li") == 1);
  BOOST_TEST(value("location.hash") == "#verdict=pass&q=Stat");
  open(site.path("runs/b/report.html"), "#verdict=pass&q=Stat");
  click(".list a");
  CHECK_CONTAINS(text("main"), "00 00");
  press("Escape");
  BOOST_TEST(value("document.activeElement.innerText") == "s/idle");
  BOOST_TEST(count(".list li") == 1);
}

BOOST_FIXTURE_TEST_CASE(a_finding_leads_to_its_dots_and_its_command, Reader) {
  open(site.path("runs/b/report.html"), "#case=s/xor");
  BOOST_TEST(count(".pane image") == 3);
  BOOST_TEST(in_view()[2] > 399);
  click(".findings button");
  // The overlap of the two blocks is 40 dots square, about 200, 100.
  const std::vector<double> view = in_view();
  BOOST_TEST(std::hypot(view[0] + view[2] / 2 - 200, view[1] + view[3] / 2 - 100) < 3);
  BOOST_TEST(std::min(view[2], view[3]) < 80);
  CHECK_CONTAINS(text(".listing [aria-current]"), "BD180,20,220,180,E\ndraws 40 by 160 dots at 180, 20");
  CHECK_CONTAINS(text("main"), "SLCS 2-1-6");
  for (int step = 0; step < 5; ++step) press("+");
  BOOST_TEST(in_view()[3] < 10);
  BOOST_TEST(value(element(".grid") + ".getAttribute('d').length > 0") == true);
  press("0");
  BOOST_TEST(in_view()[2] > 399);
  const std::string rerun = text("#rerun");
  BOOST_TEST(site.exits(site.system(std::string(DOTPROOF_PROGRAM) + rerun.substr(rerun.find(' '))), 1));
  BOOST_TEST(site.verdicts("rerun") == "fail ");
}

BOOST_FIXTURE_TEST_CASE(pictures_slide_and_blink_and_a_long_sheet_keeps_its_width, Reader) {
  open(site.path("runs/b/report.html"), "#case=s/long");
  click("[data-mode=slider]");
  BOOST_TEST(std::abs(in_view()[2] - 240) < 1);
  BOOST_TEST(std::abs(in_view()[1]) < 1);
  click(".pane");
  press("End");
  BOOST_TEST(std::abs(in_view()[1] + in_view()[3] - 2400) < 1);
  press("Tab");
  press("ArrowRight");
  CHECK_CONTAINS(value(element(".pane svg + svg") + ".style.clipPath").get<std::string>(), "51%");
  click("[data-mode=blink]");
  std::set<std::string> shown;
  for (int frame = 0; frame < 600 && shown.size() < 2; ++frame) shown.insert(text("figcaption"));
  BOOST_TEST((shown == std::set<std::string>{"Captured", "Expected"}));
  open(site.path("runs/b/report.html"), "#case=s/bars");
  click("td summary");
  for (const std::string part : {"Code 39", "AB", "module 2.0", "ratio 2.", "ISO/IEC 15416", "decodability 0."})
    CHECK_CONTAINS(text("main"), part);
}

BOOST_FIXTURE_TEST_CASE(a_single_file_needs_no_other, Reader) {
  BOOST_TEST(site.exits(site.run({"report", "runs/b", "--single-file", "--case", "s/x*", "--out", "ticket.html"}), 1));
  open(site.path("ticket.html"), "#case=s/xor");
  BOOST_TEST(value("Promise.all([...document.querySelectorAll('image')].map((each) => { const image = new Image(); "
                   "image.src = each.href.baseVal; return image.decode().then(() => image.width); }))") ==
             Json({400, 800, 800}));
  BOOST_TEST(files_loaded.size() == 1U);
  press("Escape");
  BOOST_TEST(count(".list li") == 1);
}

BOOST_FIXTURE_TEST_CASE(a_comparison_and_a_history_show_the_regression, Reader) {
  BOOST_TEST(site.exits(site.run({"compare", "runs/a", "runs/a", "--out", "same"}), 0));
  BOOST_TEST(site.exits(site.run({"compare", "runs/a", "runs/b", "--out", "both"}), 1));
  open(site.path("both/compare.html"));
  BOOST_TEST(count("#matrix tbody tr") == 4);
  click("[data-show=disagreements]");
  BOOST_TEST(count("#matrix tbody tr") == 1);
  CHECK_CONTAINS(text("#rows tbody"), "fail (regression)");
  click("#rows a");
  BOOST_TEST(count(".tint image") == 2);
  CHECK_CONTAINS(text("main"), "open dots are black");

  BOOST_TEST(site.exits(site.run({"history", "runs", "--out", "trend"}), 0));
  open(site.path("trend/history.html"));
  BOOST_TEST(count(".plot") == 2);
  CHECK_CONTAINS(text("[data-group=Failing] tbody"), "firmware 1.2");
  CHECK_CONTAINS(text("main"), "75%");
  BOOST_TEST(value(element("[data-group=Failing] a") + ".href") ==
             "file://" + site.path("runs/b/report.html#case=s/xor").string());
}

BOOST_FIXTURE_TEST_CASE(the_statement_prints_and_no_page_is_wider_than_a_phone, Reader) {
  open(site.path("runs/a/statement.html"));
  BOOST_TEST(text("h1") == "INCOMPLETE");
  open(site.path("runs/b/statement.html"));
  write_file(site.path("statement.base64"), call("Page.printToPDF")["data"].get<std::string>());
  BOOST_TEST(site.system("base64 -d statement.base64 | pdftotext - -") == 0);
  for (const std::string part :
       {"NOT CONFORMANT", "firmware 1.2", "Command by command", "s/xor", "Open in the manuals", "Signature"})
    CHECK_CONTAINS(site.text("stdout"), part);
  resize(360, 740);
  for (const auto& [page, state] : {std::pair{"report", ""}, {"report", "#case=s/bars"}, {"statement", ""}}) {
    open(site.path("runs/b/" + std::string(page) + ".html"), state);
    BOOST_TEST(value("document.documentElement.scrollWidth <= innerWidth") == true, page << state);
  }
}

BOOST_FIXTURE_TEST_CASE(hostile_text_stays_text_on_every_page, Reader) {
  const std::string markup = "</script><img src=//example.invalid/x onerror=alert(1)><!--'\"";
  const std::string hostile = markup + "\x01\xff" + std::string{'\xe2', '\x80', '\xae'};
  reports::RunRecord run = run::read_run(site.path("runs/b"));
  reports::CaseRecord& record = run.cases[0];
  reports::StationRecord& station = run.stations[0];
  record.sheets[0].symbols = run.cases[1].sheets[0].symbols;
  run.cases.resize(1);
  for (std::string* text :
       {&record.id, &record.title, &record.source, record.covers.data(), &record.station, &record.reason,
        &record.findings[0].message, &record.findings[0].command, &record.sheets[0].symbols[0].data, &station.name,
        &station.identity.firmware, &station.set_aside})
    *text = hostile;
  for (std::string* path : record.paths()) path->clear();
  record.job_file = "javascript:alert(1)";
  run::close_run(site.path("odd/one"), run.source());
  BOOST_TEST(site.exits(site.run({"compare", "odd/one", "runs/a", "--out", "odd-both"}), 3));
  BOOST_TEST(site.exits(site.run({"history", "odd"}), 0));
  for (const std::string page : {"odd/one/statement", "odd-both/compare", "odd/history", "odd/one/report"}) {
    open(site.path(page + ".html"));
    CHECK_CONTAINS(text("main"), markup + "\\x01");
    BOOST_TEST(count("img") == 0);
  }
  click(".list a");
  CHECK_CONTAINS(text("h1"), markup + "\\x01\\xff\\u202e");
  BOOST_TEST(value("[...document.links].every((link) => link.protocol == 'file:')") == true);
  BOOST_TEST(site.system("/usr/bin/python3 -c 'import xml.dom.minidom as x; x.parse(\"odd/one/junit.xml\")'") == 0);
}

// It says how long that takes, with --log_level=message.
BOOST_FIXTURE_TEST_CASE(five_thousand_cases_are_drawn_a_page_at_a_time, Reader) {
  reports::RunRecord run = run::read_run(site.path("runs/b"));
  for (std::size_t i = run.cases.size(); i < 5000; ++i) {
    run.cases.push_back(run.cases[i % 4]);
    run.cases.back().id = "s/case-" + std::to_string(i);
  }
  run.planned_cases = run.cases.size();
  run::copy_run(site.path("runs/b"), site.path("large"));
  run::write_reports(site.path("large"), run.source());
  open(site.path("large/report.html"));
  const auto opened = value("performance.now()");
  BOOST_TEST(count(".list li") == 200);
  const auto filtered = value("{ const start = performance.now(); " + element("[data-verdict=pass]") +
                              ".click(); document.body.offsetHeight; return performance.now() - start; }");
  BOOST_TEST_MESSAGE("opened in " << opened << " ms, and filtered in " << filtered << " ms");
  for (const std::string key : {"/", "4", "9", "9", "9"}) press(key);
  CHECK_CONTAINS(text(".list"), "s/case-4999");
  BOOST_TEST(count(".list li") == 1);
}

BOOST_AUTO_TEST_SUITE_END()
