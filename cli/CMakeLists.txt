find_package(CLI11 2 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(vincent_commands OBJECT ${sources})
target_include_directories(vincent_commands PRIVATE .)
target_link_libraries(vincent_commands PRIVATE vincent_reports CLI11::CLI11)
vincent_compile_settings(vincent_commands)
vincent_batch(vincent_commands commands -O0 *.cpp ../checks/harness/reports/*.cpp)

# Of a template that several objects have, the linker keeps the first. So the optimized come first.
add_executable(vincent $<TARGET_OBJECTS:vincent_reference> $<TARGET_OBJECTS:vincent_checks>
               $<TARGET_OBJECTS:vincent_harness> $<TARGET_OBJECTS:vincent_commands>)
target_link_libraries(vincent PRIVATE vincent_harness)

# The program finds its data from where it stands itself, in the build tree as when installed.
file(RELATIVE_PATH data_from_program
     ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_DATADIR}/vincent)
target_compile_definitions(vincent_commands PRIVATE
  VINCENT_VERSION="${PROJECT_VERSION}" VINCENT_DATA_FROM_PROGRAM="${data_from_program}")
cmake_path(SET data_in_build NORMALIZE ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${data_from_program})
file(MAKE_DIRECTORY ${data_in_build})
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/checks/adapters ${data_in_build}/adapters SYMBOLIC)
file(CREATE_LINK ${PROJECT_SOURCE_DIR}/corpus ${data_in_build}/corpus SYMBOLIC)
