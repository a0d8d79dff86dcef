# What the four code folders have in common.

# Each becomes the target PkgConfig::NAME. A macro, so that pkg-config's variables reach the caller.
macro(dotproof_find_modules)
  foreach(module IN ITEMS ${ARGN})
    pkg_check_modules(${module} REQUIRED IMPORTED_TARGET ${module})
  endforeach()
endmacro()

# Debian ships these libraries without CMake or pkg-config files of their own.
function(dotproof_import target library header)
  find_library(${library}_LIBRARY ${library} REQUIRED)
  find_path(${library}_INCLUDE ${header} PATH_SUFFIXES opencv4 REQUIRED)
  add_library(${target} UNKNOWN IMPORTED)
  set_target_properties(${target} PROPERTIES
    IMPORTED_LOCATION "${${library}_LIBRARY}" INTERFACE_INCLUDE_DIRECTORIES "${${library}_INCLUDE}")
endfunction()

# A Boost.Test program. Each file NAME_test.cpp holds the suite NAME_test, which is the test PART/NAME_test to ctest.
function(dotproof_tests target part folder)
  file(GLOB sources CONFIGURE_DEPENDS "${folder}/*.cpp")
  add_executable(${target} ${sources})
  target_link_libraries(${target} PRIVATE ${part} Boost::unit_test_framework)
  target_compile_definitions(${target} PRIVATE DOTPROOF_SHARED="${PROJECT_SOURCE_DIR}/../shared")
  # Test code is mostly macros: it compiles twice as fast unoptimised, and spends its time in the libraries.
  target_compile_options(${target} PRIVATE -O0)
  list(FILTER sources INCLUDE REGEX "_test\\.cpp$")
  foreach(file IN LISTS sources)
    get_filename_component(suite "${file}" NAME_WE)
    # Further arguments are a program to run the tests under.
    add_test(NAME ${part}/${suite} COMMAND ${ARGN} $<TARGET_FILE:${target}> --run_test=${suite})
    set_tests_properties(${part}/${suite} PROPERTIES SKIP_RETURN_CODE 77 TIMEOUT 900)
  endforeach()
endfunction()

# A library of every source in the current folder, and a test program of those in its tests/.
function(dotproof_part name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" *.cpp)
  list(FILTER sources EXCLUDE REGEX "^(tests|cli|bench)/")
  add_library(${name} STATIC ${sources})
  target_include_directories(${name} PUBLIC "$<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>")
  if(BUILD_TESTING)
    dotproof_tests(${name}_tests ${name} tests)
  endif()
endfunction()
