# Records, files and child processes. Only the program, the tests and the fuzzers use them, so their
# dependencies stay out of the installed libraries.
find_package(fmt REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS files/*.cpp records/*.cpp solvers/*.cpp)
add_library(vincent_harness STATIC ${sources})
target_include_directories(vincent_harness PUBLIC .)
target_link_libraries(vincent_harness
  PUBLIC vincent_internals fmt::fmt nlohmann_json::nlohmann_json)
vincent_compile_settings(vincent_harness)
vincent_batch(vincent_harness reading -O1 *.cpp)

# These are compiled with whoever links them, which saves reading the JSON headers once more.
file(GLOB sources CONFIGURE_DEPENDS reports/*.cpp)
add_library(vincent_reports INTERFACE)
target_sources(vincent_reports INTERFACE ${sources})
target_link_libraries(vincent_reports INTERFACE vincent_harness)
