#include "harness/run/script.hpp"
#include "harness/tests/support.hpp"

using namespace dotproof;

BOOST_AUTO_TEST_SUITE(escpos_suites_test)

BOOST_AUTO_TEST_CASE(all_cases_pass_on_a_sound_virtual_printer_of_each_dialect) {
  for (const std::string model : {"epson-tm-t88v", "yj-360t", "yj-360t-citizen"}) require_conformant(model);
}

BOOST_AUTO_TEST_CASE(so_do_those_that_only_other_models_have) {
  const std::map<Dialect, Model> usual{{Dialect::epson, load_model("epson-tm-t88v")},
                                       {Dialect::yj, load_model("yj-360t")},
                                       {Dialect::citizen, load_model("yj-360t-citizen")}};
  for (const std::string& name : built_in_models()) {
    const Dialect dialect = load_model(name).dialect;
    if (dialect == Dialect::slcs) continue;
    require_sound(name, [&](const suite::Case& each) {
      return each.id.ends_with("/idle") || each.id.ends_with("/drawer") || each.id.ends_with("/identity") ||
             !run::applies_to(each, usual.at(dialect));
    });
  }
}

BOOST_AUTO_TEST_SUITE_END()
