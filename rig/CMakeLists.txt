dotproof_part(rig)
target_link_libraries(rig PUBLIC reference opencv::core opencv::imgproc
                      PRIVATE PkgConfig::libpng PkgConfig::libtiff-4 PkgConfig::libturbojpeg PkgConfig::stb Threads::Threads)
