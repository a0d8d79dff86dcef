# A script that writes the files whose text comes from the program: MAN_PAGE, from TEMPLATE, and UDEV_RULES.

execute_process(COMMAND "${PROGRAM}" --roff OUTPUT_VARIABLE COMMANDS OUTPUT_STRIP_TRAILING_WHITESPACE
                COMMAND_ERROR_IS_FATAL ANY)
file(READ "${TEMPLATE}" page)
string(CONFIGURE "${page}" page @ONLY)
file(WRITE "${MAN_PAGE}" "${page}")

execute_process(COMMAND "${PROGRAM}" doctor --udev-rules OUTPUT_FILE "${UDEV_RULES}" COMMAND_ERROR_IS_FATAL ANY)
