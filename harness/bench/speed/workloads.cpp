#include "harness/bench/speed/workloads.hpp"

#include <fmt/core.h>

#include "harness/suite/notation.hpp"
#include "reference/input/file.hpp"
#include "rig/virtual/firmware.hpp"
#include "rig/virtual/optics.hpp"
#include "rig/virtual/paper.hpp"

namespace dotproof::bench {

std::string shipping_label() {
  return R"(SW812
SL1218,24
BD50,60,760,1150,B,4
T80,90,4,1,1,0,0,N,B,'Central Depot'
T80,160,3,1,1,0,0,N,N,'14 Harbour Road, Unit 7'
T80,210,3,1,1,0,0,N,N,'Parcel 2 of 3, 4.5 kg'
BD50,300,760,304,O
B280,340,Q,2,M,4,0,'lot 20261221'
T400,400,6,1,1,0,0,N,N,'Zone 5'
BD50,620,760,624,O
B1120,700,1,3,6,220,0,1,'0123456789012345'
P1
)";
}

std::optional<std::string> manual_label() {
  const std::filesystem::path path = DOTPROOF_SHARED "/manuals/slcs-bixolon-2.00-en.txt";
  if (!exists(path)) return std::nullopt;
  const std::string manual = read_file(path);
  const std::size_t start = manual.find("```\n", manual.rfind("SAMPLE LABEL")) + 4;
  std::string job = manual.substr(start, manual.find("```", start) - start);
  // The page breaks the MaxiCode's line.
  const std::string_view broken = "MODE 2\n";
  job.at(job.find(broken) + broken.size() - 1) = ' ';
  return job;
}

std::string receipt(int items) {
  constexpr int logo_bytes = 32;
  constexpr int logo_rows = 96;
  std::string job = suite::escpos_bytes(fmt::format("ESC @ ESC a 1 GS v 0 0 {} 0 {} 0", logo_bytes, logo_rows));
  for (int i = 0; i < logo_bytes * logo_rows; ++i) job += (i / logo_bytes / 16 + i / 2) % 2 == 0 ? '\xff' : '\0';
  job += suite::escpos_bytes(R"(GS ! 17 "Corner Grocer" LF GS ! 0 "14 Harbour Road" LF LF ESC a 0)");
  for (int i = 1; i <= items; ++i)
    job += fmt::format("{:>2} x {:<28} {:>5}.{:02}\n", 1 + i % 3, fmt::format("Article number {}", i), i % 40,
                       i * 7 % 100);
  return job + suite::escpos_bytes(R"(LF ESC E 1 "TOTAL 231.50" LF ESC E 0 ESC a 1
GS h 80 GS H 2 GS k 73 12 "{B0123456789" LF
GS ( k 3 0 49 67 5 GS ( k 19 0 49 80 48 "receipt 00012345" GS ( k 3 0 49 81 48
"Thank you" LF GS V 66 0)");
}

cv::Mat1b scan_of(const std::string& job, const std::string& model, unsigned seed) {
  const Model printer = load_model(model);
  const Bitmap dots = render(job, printer, rig::virtual_choices()).sheets.at(0)->bitmap;
  return capture_paper(burn_paper(dots, rig::Burn{}, seed), rig::Optics::scanner(600.0 / printer.dpi, seed), seed);
}

std::string long_suite(int cases) {
  std::string numbers = "1";
  for (int i = 2; i < 50; ++i) numbers += fmt::format(", {}", i);
  std::string suite = "format: 1\nsuite: long\nlanguage: slcs\ncases:\n";
  for (int group = 0; group < cases / 50; ++group) {
    suite += fmt::format(
        "  - {{id: label{}, job: [SW400, 'SL240,16', 'BD60,50,200,110,O', \"T60,140,2,1,1,0,0,N,N,'Text'\", P1]}}\n",
        group);
    suite += fmt::format("  - {{id: status{}, title: '${{n}}', matrix: {{n: [{}]}}, job: ^cp}}\n", group, numbers);
  }
  return suite;
}

}  // namespace dotproof::bench
