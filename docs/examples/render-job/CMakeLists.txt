cmake_minimum_required(VERSION 3.25)
project(render-job LANGUAGES CXX)

find_package(dotproof 0.1 REQUIRED)

add_executable(render-job main.cpp)
target_link_libraries(render-job PRIVATE dotproof::reference)
