#include "harness/cli/command_line.hpp"
#include "harness/cli/commands.hpp"
#include "harness/cli/console.hpp"
#include "reference/input/error.hpp"
#include "rig/system/tuning.hpp"

int main(int count, char** arguments) {
  using namespace dotproof;
  rig::tune_for_images();
  try {
    return cli::run_command_line(count, arguments);
  } catch (const InputError& error) {
    cli::complain(error.what());
    return cli::bad_input;
  } catch (const std::exception& error) {
    // Whatever went wrong, nothing has been shown to be wrong with the printer.
    cli::complain(std::string("dotproof could not finish: ") + error.what());
    return cli::inconclusive;
  }
}
