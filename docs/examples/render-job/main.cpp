// render-job MODEL JOB > sheets.pbm
// Writes the sheets that a job should print as PBM images, one after another.

#include <iostream>

#include "reference/input/error.hpp"
#include "reference/input/file.hpp"
#include "reference/interpreter/interpreter.hpp"
#include "reference/model/model.hpp"

int main(int count, char** arguments) {
  if (count != 3) {
    std::cerr << "usage: render-job MODEL JOB > sheets.pbm\n";
    return 2;
  }
  try {
    const dotproof::Model model = dotproof::load_model(arguments[1]);
    const dotproof::Printout printout = dotproof::render(dotproof::read_file(arguments[2]), model);
    for (const dotproof::Diagnostic& diagnostic : printout.diagnostics)
      std::cerr << "byte " << diagnostic.offset << ": " << diagnostic.message << '\n';
    for (const auto& sheet : printout.sheets) {
      const dotproof::Bitmap& dots = sheet->bitmap;
      std::cout << "P4\n" << dots.width() << ' ' << dots.height() << '\n' << dots.rows();
    }
  } catch (const dotproof::InputError& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
