# find_package(dotproof) gives the static library dotproof::reference.

include(CMakeFindDependencyMacro)
find_dependency(fmt)

# No header of the reference includes theirs, so these are only linked.
set(_dotproof_libraries "")
foreach(_dotproof_name IN ITEMS freetype yaml-cpp zint)
  find_library(dotproof_${_dotproof_name}_LIBRARY ${_dotproof_name})
  mark_as_advanced(dotproof_${_dotproof_name}_LIBRARY)
  if(NOT dotproof_${_dotproof_name}_LIBRARY)
    set(dotproof_FOUND FALSE)
    set(dotproof_NOT_FOUND_MESSAGE
        "dotproof needs the library ${_dotproof_name}; on Debian, install lib${_dotproof_name}-dev")
    return()
  endif()
  list(APPEND _dotproof_libraries "${dotproof_${_dotproof_name}_LIBRARY}")
endforeach()

if(NOT TARGET dotproof::reference)
  include("${CMAKE_CURRENT_LIST_DIR}/dotproof-targets.cmake")
  set_property(TARGET dotproof::reference APPEND PROPERTY INTERFACE_LINK_LIBRARIES ${_dotproof_libraries})
endif()
unset(_dotproof_libraries)
