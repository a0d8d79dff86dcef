#include "harness/mutation/report.hpp"
#include "harness/mutation/screen.hpp"
#include "harness/tests/shell.hpp"
#include "harness/tests/support.hpp"
#include "reference/input/strings.hpp"
#include "rig/virtual/firmware.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(mutation_test)

const std::string label_model = "bixolon-xt5-40";

Bitmap printed(std::string_view job, const std::string& model, std::optional<Mutation> mutation = std::nullopt) {
  return render(job, load_model(model), rig::strict_choices(std::move(mutation))).sheets.at(0)->bitmap;
}

mutation::Fate fate_of(const Mutation& mutant, const std::string& suite) {
  return mutation::hunt({mutant}, cases(suite), load_model(label_model), [](const mutation::Fate&) {}).at(0);
}

BOOST_AUTO_TEST_CASE(a_misread_value_is_another_valid_one) {
  const Mutation near{"T", "x"};
  const Mutation far{"T", "x", true};
  BOOST_TEST(near.other_than(100, Range{0, 999}) == 99);
  BOOST_TEST(near.other_than(0, Range{0, 999}) == 1);
  BOOST_TEST(far.other_than(100, Range{0, 999}) == 50);
  BOOST_TEST(far.other_than(4, Range{0, 999}) == 20);
  BOOST_TEST(near.other_than(0, std::vector{0, 1, 32, 33}) == 33);
  BOOST_TEST(far.other_than(0, std::vector{0, 1, 32, 33}) == 32);
  BOOST_TEST(near.other_than("AB-7.") == "AB-6.");
  for (int value = -20; value <= 20; ++value) {
    for (const Mutation& each : {near, far}) {
      const int other = each.other_than(value, Range{-20, 20});
      BOOST_TEST((other != value && std::abs(other) <= 20), value);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_mutant_prints_what_a_sound_printer_would_make_of_another_job) {
  const std::string label = "SW40\r\nSL40,0\r\nSM4,6\r\nBD2,2,8,8,O\r\nP1\r\n";
  BOOST_TEST((printed(label, label_model, Mutation{"SM"}) == printed(changed(label, "SM4,6", ""), label_model)));
  BOOST_TEST((printed(label, label_model, Mutation{"SM", "y"}) == printed(changed(label, "4,6", "4,5"), label_model)));
  const std::string receipt = "epson-tm-t88v";
  const Mutation digits{"ESC a", "alignment as"};
  BOOST_TEST((printed("\033a2Hi\n", receipt, digits) == printed("\033a1Hi\n", receipt)));
  BOOST_TEST((printed("\033a\002Hi\n", receipt, digits) == printed("\033a2Hi\n", receipt)));
}

BOOST_AUTO_TEST_CASE(a_case_that_covers_a_command_in_vain_leaves_a_survivor) {
  const std::string toothless =
      "  - {id: a, job: [SW320, 'SL110,16,C', 'CS2,0', \"T60,40,2,1,1,0,0,N,N,'Plain'\", P1]}\n";
  const mutation::Fate fate = fate_of({"CS"}, toothless);
  BOOST_TEST(fate.cases_using == 1);
  BOOST_TEST(!fate.caught);
  BOOST_TEST(fate_of({"CS"}, changed(toothless, "Plain", "[Plain]")).caught.value().case_id == "s/a");
}

BOOST_AUTO_TEST_CASE(a_change_in_what_is_open_is_run_but_not_caught) {
  const mutation::Fate fate = fate_of({"CD"}, "  - {id: a, job: [SW320, 'SL130,16,C', 'CD190,30,2,1', P1]}\n");
  BOOST_TEST(fate.runs == 1);
  BOOST_TEST(!fate.caught);
}

BOOST_AUTO_TEST_CASE(the_frame_catches_nothing_for_a_case_without_the_command) {
  const mutation::Fate fate = fate_of({"BD"}, "  - {id: a, job: [SW320, 'SL130,16,C', 'CD190,30,2,1', P1]}\n");
  BOOST_TEST(fate.cases_using == 0);
  BOOST_TEST(!fate.caught);
}

BOOST_AUTO_TEST_CASE(a_case_that_fails_a_sound_printer_catches_nothing) {
  // The virtual printer stops at the manual's multiplier of 4, so the two prints are alike on it.
  const std::string job = "[SW320, 'SL160,16,C', \"T60,20,0,5,5,0,0,N,N,'AB'\", P1]";
  const mutation::Fate fate =
      fate_of({"T"}, "  - {id: a, covers: [T], job: " + job + ", differs-from: " + changed(job, "5,5", "4,4") + "}\n");
  BOOST_TEST(fate.runs == 1);
  BOOST_TEST(!fate.caught);
}

BOOST_AUTO_TEST_CASE(only_the_loss_of_the_status_query_halts_the_rig) {
  BOOST_TEST(mutation::halts_rig({"^cu"}, load_model(label_model)));
  BOOST_TEST(!mutation::halts_rig({"^cp"}, load_model(label_model)));
}

BOOST_AUTO_TEST_CASE(a_reason_explains_a_survivor_on_its_models_and_goes_stale_when_it_is_caught) {
  const std::vector<mutation::Reason> reasons = mutation::parse_reasons(
      "format: 1\nsurvivors:\n"
      "  - {kind: hardware, language: slcs, requires: {family: bixolon}, misread: {TA: position}, reason: Why}\n",
      "r.yaml");
  const auto line = [&reasons](mutation::Fate fate, const std::string& model) {
    return mutation::Entry::of(std::move(fate), reasons, load_model(model)).line();
  };
  BOOST_TEST(line({{"TA", "position"}}, label_model) == "TA position misread: survives (hardware): Why");
  CHECK_CONTAINS(line({{"TA", "position"}}, "sato-pv4"), "UNEXPLAINED");
  CHECK_CONTAINS(line({{"TA"}}, label_model), "UNEXPLAINED");
  const mutation::Fate caught{{"TA", "position"}, mutation::Catch{"s/a", "wrong-reply"}};
  CHECK_CONTAINS(line(caught, label_model), "STALE: s/a catches it, so take it out of r.yaml:3");
  BOOST_TEST(!mutation::Entry::of(caught, reasons, load_model(label_model)).is_in_order());
}

BOOST_AUTO_TEST_CASE(each_built_in_reason_names_mutants_that_exist) {
  std::vector<mutation::Reason> reasons = mutation::built_in_reasons();
  BOOST_TEST(!reasons.empty());
  const std::vector<suite::Case> all = suite::built_in_suites();
  for (const std::string& name :
       {label_model, std::string("sato-pv4"), std::string("epson-tm-t88v"), std::string("epson-tm-t20iii"),
        std::string("yj-360t"), std::string("yj-360t-citizen-drawer")}) {
    const Model model = load_model(name);
    for (const Mutation& mutant : mutation::list_mutants(run::measure_coverage(all, {}, model), {})) {
      for (mutation::Reason& reason : reasons) {
        if (!reason.holds_for(model)) continue;
        std::erase_if(reason.mutants, [&mutant](const Mutation& each) {
          return each.command == mutant.command && each.parameter == mutant.parameter;
        });
      }
    }
  }
  for (const mutation::Reason& reason : reasons) BOOST_TEST(reason.mutants.empty(), reason.place);
}

BOOST_FIXTURE_TEST_CASE(the_built_in_suites_leave_no_unexplained_survivor_of_some_commands, Shell) {
  BOOST_TEST(exits(run({"coverage", "--model", label_model, "--mutate", "--command", "SO", "--command", "CL"}), 0));
  CHECK_CONTAINS(text("stdout"), "SO direction misread: caught by slcs/media/orientation");
  CHECK_CONTAINS(text("stdout"), "2 of 4 mutants of bixolon-xt5-40 are caught");
  CHECK_CONTAINS(text("stdout"), "survivors: 2 hardware, 0 unexplained");
  BOOST_TEST(exits(run({"coverage", "--model", "epson-tm-t88v", "--mutate", "--command", "GS ( H", "--json"}), 0));
  BOOST_TEST(json("stdout")["mutants"][0]["case"] == "escpos/status/process-id");
}

BOOST_FIXTURE_TEST_CASE(a_toothless_suite_or_an_unknown_command_sets_the_status, Shell) {
  write_suite("  - {id: a, covers: [SO], job: [SOB]}\n");
  BOOST_TEST(exits(run({"coverage", "s.yaml", "--model", label_model, "--mutate", "--command", "SO"}), 1));
  CHECK_CONTAINS(text("stdout"), "SO ignored: UNEXPLAINED: it changes nothing in the cases that use it");
  BOOST_TEST(exits(run({"coverage", "--model", label_model, "--mutate", "--command", "ESC a"}), 2));
  CHECK_CONTAINS(text("stderr"), "the model has no command \"ESC a\"");
}

BOOST_AUTO_TEST_CASE(a_tlc39_that_is_printed_too_short_gets_a_verdict) {
  const Model model = load_model("bixolon-xt5-40");
  const std::vector<mutation::Fate> fates =
      mutation::hunt({{"B3", "TLC39 height"}}, suite::built_in_suites(), model, [](const auto&) {});
  BOOST_TEST(fates.at(0).caught.has_value());
}

BOOST_AUTO_TEST_SUITE_END()
