# A Debian package of each component: dotproof, and libdotproof-dev.

set(CPACK_GENERATOR DEB)
set(CPACK_SOURCE_GENERATOR "")
set(CPACK_PACKAGE_DIRECTORY "${PROJECT_BINARY_DIR}/packages")
set(CPACK_PACKAGE_CONTACT "The dotproof project" CACHE STRING "The Maintainer field of the Debian packages")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "conformance rig for thermal printers")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)

foreach(component IN ITEMS library program)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS fixtures/fonts/${component}.txt)
  file(STRINGS fixtures/fonts/${component}.txt fonts REGEX "^[^#]")
  list(JOIN fonts ", " ${component}_fonts)
endforeach()

set(CPACK_DEBIAN_PROGRAM_PACKAGE_NAME dotproof)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SECTION utils)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PROGRAM_PACKAGE_DEPENDS "${library_fonts}, ${program_fonts}")
set(CPACK_DEBIAN_PROGRAM_PACKAGE_SUGGESTS "bash-completion, nats-server")
set(CPACK_DEBIAN_PROGRAM_DESCRIPTION
    "dotproof turns SLCS and ESC/POS jobs into expected bitmaps, prints them, and\njudges scans or photographs of the paper.")

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libdotproof-dev)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_SECTION libdevel)
set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS "libfmt-dev, libfreetype-dev, libyaml-cpp-dev, libzint-dev, ${library_fonts}")
set(CPACK_DEBIAN_LIBRARY_DESCRIPTION
    "The reference of dotproof, which turns SLCS and ESC/POS jobs into bitmaps, as\na static C++ library with its headers and its CMake package.")

include(CPack)
