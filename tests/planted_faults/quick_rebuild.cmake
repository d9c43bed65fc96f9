# Included after project(), so that a fault costs one short compilation.

# Batches of four files of one folder, over the usual headers and any others given, precompiled.
function(vincent_small_batches target level)
  get_target_property(files ${target} SOURCES)
  get_target_property(reports vincent_reports INTERFACE_SOURCES)
  foreach(file IN LISTS files reports)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    list(LENGTH earlier_in_${name} earlier)
    list(APPEND earlier_in_${name} ${file})
    math(EXPR batch "${earlier} / 4")
    set_source_files_properties(${file} TARGET_DIRECTORY ${target}
                                PROPERTIES UNITY_GROUP ${name}_${batch})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  target_compile_options(${target} PRIVATE ${level})
  target_precompile_headers(${target} PRIVATE
    <algorithm> <array> <chrono> <cmath> <functional> <map> <memory> <numeric> <optional> <set>
    <span> <sstream> <string> <vector> <gmpxx.h> <mpfr.h> ${ARGN})
endfunction()

function(vincent_rebuild_quickly)
  set(harness_headers <filesystem> <fmt/core.h> <nlohmann/json.hpp>)
  vincent_small_batches(vincent_reference -O1)
  vincent_small_batches(vincent_checks -O1)
  vincent_small_batches(vincent_harness -O0 ${harness_headers})
  vincent_small_batches(vincent_commands -O0 ${harness_headers} <CLI/CLI.hpp>)
  vincent_small_batches(vincent_c -O0)
  # Here the library's staged verdict is unfused too, so these tests need no copy of their own.
  set_target_properties(test_unfused PROPERTIES COMPILE_OPTIONS -O1
                        SOURCES ${PROJECT_SOURCE_DIR}/tests/filter/hardware_steps_test.cpp)
endfunction()
cmake_language(DEFER CALL vincent_rebuild_quickly)
