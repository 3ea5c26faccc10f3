# cmake -S . -B build -DCMAKE_PREFIX_PATH=PREFIX && cmake --build build && build/intersect

cmake_minimum_required(VERSION 3.16)
project(intersect C)

find_package(trikern 0.1 REQUIRED)

add_executable(intersect intersect.c)
target_link_libraries(intersect PRIVATE trikern::trikern)

add_executable(intersect_static intersect.c)
target_link_libraries(intersect_static PRIVATE trikern::static)
