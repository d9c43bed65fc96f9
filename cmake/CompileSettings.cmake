# What every target of ours is compiled with.
function(vincent_compile_settings target)
  set_target_properties(${target} PROPERTIES POSITION_INDEPENDENT_CODE ON
                        UNITY_BUILD ${VINCENT_UNITY_BUILD} UNITY_BUILD_BATCH_SIZE 12
                        OPTIMIZE_DEPENDENCIES ON)
  if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
    target_compile_options(${target} PRIVATE
      -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wsign-conversion
      $<$<BOOL:${VINCENT_WARNINGS_AS_ERRORS}>:-Werror>)
  endif()
  # GCC 12 reports overlapping copies inside std::string's operator+ that cannot occur (bug 105329).
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# vincent_batch(TARGET NAME FLAGS PATTERN...) compiles those files as one, and in a release with
# those flags. A later batch takes files from an earlier one. The build's time goes into
# headers and their templates, so batches are few; and into optimizing, so only hot code gets much.
function(vincent_batch target name flags)
  file(GLOB_RECURSE files ${ARGN})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
  set_source_files_properties(${files} PROPERTIES UNITY_GROUP ${name})
  set_source_files_properties(
    ${CMAKE_CURRENT_BINARY_DIR}/CMakeFiles/${target}.dir/Unity/unity_${name}_cxx.cxx
    PROPERTIES COMPILE_OPTIONS "$<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:${flags}>")
endfunction()
