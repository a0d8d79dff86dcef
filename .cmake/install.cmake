# The component "program": dotproof, and what goes with it. No destination is absolute, so any prefix will do.

set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME program)
set(share "${CMAKE_INSTALL_DATADIR}")

set(man_page "${PROJECT_BINARY_DIR}/dotproof.1")
# The doctor has users write /etc/udev/rules.d/60-dotproof.rules, which would mask a file of the same name.
set(udev_rules "${PROJECT_BINARY_DIR}/60-dotproof-printers.rules")
add_custom_command(
  OUTPUT "${man_page}" "${udev_rules}"
  COMMAND "${CMAKE_COMMAND}" "-DPROGRAM=$<TARGET_FILE:dotproof>" "-DMAN_PAGE=${man_page}" "-DUDEV_RULES=${udev_rules}"
          "-DTEMPLATE=${PROJECT_SOURCE_DIR}/harness/cli/dotproof.1.in" "-DVERSION=${PROJECT_VERSION}"
          "-DBINDIR=${CMAKE_INSTALL_BINDIR}" "-DDATADIR=${share}" "-DDOCDIR=${CMAKE_INSTALL_DOCDIR}"
          -P "${CMAKE_CURRENT_LIST_DIR}/generate.cmake"
  DEPENDS dotproof harness/cli/dotproof.1.in "${CMAKE_CURRENT_LIST_DIR}/generate.cmake"
  VERBATIM)
# All that is installed, and none of the tests and benchmarks.
add_custom_target(dotproof_installable ALL DEPENDS "${man_page}" "${udev_rules}")

install(TARGETS dotproof dotproof-capture)
install(FILES "${man_page}" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES "${udev_rules}" DESTINATION lib/udev/rules.d)

install(FILES harness/cli/completion/dotproof.bash DESTINATION "${share}/bash-completion/completions" RENAME dotproof)
install(FILES harness/cli/completion/dotproof.fish DESTINATION "${share}/fish/vendor_completions.d")
# Debian's zsh reads only the first under /usr, and only the second under /usr/local.
foreach(folder IN ITEMS vendor-completions site-functions)
  install(FILES harness/cli/completion/dotproof.zsh DESTINATION "${share}/zsh/${folder}" RENAME _dotproof)
endforeach()

# These keep the layout of the source tree, as suites name their images, and pages each other, by relative paths.
install(DIRECTORY suites fixtures DESTINATION "${share}/dotproof")
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN dotproof-nightly EXCLUDE)
install(PROGRAMS docs/examples/dotproof-nightly DESTINATION "${CMAKE_INSTALL_DOCDIR}/docs/examples")

file(GLOB schemas CONFIGURE_DEPENDS docs/*.schema.json docs/schemas/*.json)
install(FILES ${schemas} DESTINATION "${share}/dotproof/schemas")

if(BUILD_TESTING)
  dotproof_tests(install_tests harness harness/tests/install)
  add_dependencies(install_tests dotproof_installable)
  target_compile_definitions(install_tests PRIVATE
    DOTPROOF_PROGRAM="$<TARGET_FILE:dotproof>" DOTPROOF_SOURCE="${PROJECT_SOURCE_DIR}"
    DOTPROOF_BUILD="${PROJECT_BINARY_DIR}" DOTPROOF_GENERATOR="${CMAKE_GENERATOR}"
    DOTPROOF_COMPILER="${CMAKE_CXX_COMPILER}" DOTPROOF_FLAGS="${CMAKE_CXX_FLAGS}")
endif()
