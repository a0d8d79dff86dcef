dotproof_part(rig)
target_link_libraries(rig PUBLIC reference opencv::core opencv::imgproc
                      PRIVATE opencv::calib3d PkgConfig::libdeflate PkgConfig::libpng PkgConfig::libserialport PkgConfig::libtiff-4
                              PkgConfig::libturbojpeg PkgConfig::libusb-1.0 Threads::Threads)

# dotproof looks for this program in its own folder.
file(GLOB driver_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(dotproof-capture ${driver_sources})
target_link_libraries(dotproof-capture PRIVATE rig opencv::videoio PkgConfig::sane-backends)
if(BUILD_TESTING)
  target_link_libraries(rig_tests PRIVATE opencv::calib3d)
  add_dependencies(rig_tests dotproof-capture)
endif()
