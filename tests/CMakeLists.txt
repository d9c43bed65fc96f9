find_package(GTest REQUIRED CONFIG)
find_package(rapidcheck REQUIRED)

function(vincent_add_suite name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_library(${name}_tests OBJECT ${sources})
  target_include_directories(${name}_tests PRIVATE .)
  target_link_libraries(${name}_tests PUBLIC ${ARGN} GTest::gmock_main GTest::gmock)
  target_compile_options(${name}_tests PRIVATE -O0)  # the time goes into the libraries
  vincent_compile_settings(${name}_tests)
  # The optimized come first, as in the program.
  add_executable(test_${name} $<TARGET_OBJECTS:vincent_reference> $<TARGET_OBJECTS:vincent_checks>)
  target_link_libraries(test_${name} PRIVATE ${name}_tests)
endfunction()

vincent_add_suite(examples vincent_internals)
target_compile_definitions(examples_tests PRIVATE VINCENT_TEST_DATA="${CMAKE_CURRENT_SOURCE_DIR}/data")
vincent_add_suite(properties vincent_harness rapidcheck)
target_compile_definitions(properties_tests PRIVATE VINCENT_CORPUS="${PROJECT_SOURCE_DIR}/corpus/vectors")

# The staged verdict's bounds must hold whether or not the compiler fuses products with sums. So its
# tests have their own copies of it, one of each kind, if this processor can run both.
add_library(filter_tests OBJECT filter/exact_steps_test.cpp filter/stages_test.cpp)
target_include_directories(filter_tests PUBLIC .)
target_link_libraries(filter_tests PUBLIC vincent_internals GTest::gmock_main GTest::gmock)
target_compile_options(filter_tests PRIVATE -O0)
vincent_compile_settings(filter_tests)

function(vincent_add_filter_suite name fuses)
  file(GLOB sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/checks/src/staged/*.cpp)
  add_executable(test_${name} ${sources} filter/hardware_steps_test.cpp)
  target_link_libraries(test_${name} PRIVATE filter_tests)
  target_compile_options(test_${name} PRIVATE -O2 ${ARGN})
  target_compile_definitions(test_${name} PRIVATE VINCENT_FUSES=${fuses})
  vincent_compile_settings(test_${name})
  add_test(NAME ${name} COMMAND test_${name})
endfunction()

vincent_add_filter_suite(unfused false -ffp-contract=off)
include(CheckCXXSourceRuns)
check_cxx_source_runs("int main() { return !__builtin_cpu_supports(\"fma\"); }" VINCENT_HAS_X86_FMA)
if(VINCENT_HAS_X86_FMA)
  vincent_add_filter_suite(fused true -ffp-contract=fast -mfma)
endif()

add_test(NAME examples COMMAND test_examples)
add_test(NAME corpus COMMAND test_properties --gtest_filter=Corpus.*)
add_test(NAME random COMMAND test_properties --gtest_filter=Random.*)
add_test(NAME honest COMMAND test_properties --gtest_filter=Honest*)
foreach(shard 1 2)
  add_test(NAME sweep-${shard} COMMAND test_properties --gtest_filter=Exhaustive.*)
  set_tests_properties(sweep-${shard} PROPERTIES ENVIRONMENT VINCENT_SHARD=${shard}/2)
endforeach()

if(VINCENT_BUILD_PROGRAM)
  # Debian's Python packages belong to Debian's own python3, which may not be first on PATH.
  find_program(VINCENT_PYTHON python3 HINTS /usr/bin REQUIRED)

  file(GLOB scripts CONFIGURE_DEPENDS program/test_*.py)
  foreach(script IN LISTS scripts)
    cmake_path(GET script STEM stem)
    string(REPLACE "test_" "program-" name ${stem})
    add_test(NAME ${name} COMMAND ${VINCENT_PYTHON} -B -m pytest -q -p no:cacheprovider ${script})
    set_tests_properties(${name} PROPERTIES ENVIRONMENT VINCENT_BUILD=${PROJECT_BINARY_DIR})
  endforeach()
  # The longest go first, so that no core idles at the end.
  set_tests_properties(sweep-1 sweep-2 program-packaging random program-faulty_solvers
                       PROPERTIES COST 100)
endif()
