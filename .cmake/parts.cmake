# What the four code folders have in common.

# Debian ships these libraries without CMake or pkg-config files of their own.
function(dotproof_import target library header)
  find_library(${library}_LIBRARY ${library} REQUIRED)
  find_path(${library}_INCLUDE ${header} PATH_SUFFIXES opencv4 REQUIRED)
  add_library(${target} UNKNOWN IMPORTED)
  set_target_properties(${target} PROPERTIES
    IMPORTED_LOCATION "${${library}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${${library}_INCLUDE}")
endfunction()

# A library of every source in the current folder, and a test program of those in its tests/.
function(dotproof_part name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
  set(tests ${sources})
  list(FILTER sources EXCLUDE REGEX "^(tests|cli|bench)/")
  list(FILTER tests INCLUDE REGEX "^tests/")
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC "${PROJECT_SOURCE_DIR}")
  if(NOT BUILD_TESTING OR NOT tests)
    return()
  endif()

  add_executable(${name}_tests ${tests})
  target_link_libraries(${name}_tests PRIVATE ${name} Boost::unit_test_framework)
  target_compile_definitions(${name}_tests PRIVATE DOTPROOF_SHARED="${PROJECT_SOURCE_DIR}/../shared")
  # Test code is mostly macros: it compiles twice as fast unoptimised, and spends its time in the libraries.
  target_compile_options(${name}_tests PRIVATE -O0)
  # Each file NAME_test.cpp holds the suite NAME_test, which is one test to ctest.
  list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
  foreach(file IN LISTS tests)
    get_filename_component(suite "${file}" NAME_WE)
    add_test(NAME ${name}/${suite} COMMAND ${name}_tests --run_test=${suite})
    set_tests_properties(${name}/${suite} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
  endforeach()
endfunction()
