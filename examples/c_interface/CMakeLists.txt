cmake_minimum_required(VERSION 3.22)
project(HuntInC C)

find_package(Vincent REQUIRED)
add_executable(hunt hunt.c)
target_link_libraries(hunt PRIVATE vincent::c m)
