# The corpus opens every campaign, so its polynomials are built in. A test holds them to the files.
file(GLOB vector_files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/corpus/vectors/*.jsonl)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${vector_files})
set(corpus_rows "")
foreach(vector_file IN LISTS vector_files)
  file(READ ${vector_file} text)
  string(REGEX REPLACE "[^\n]*\"polynomial\": (\"[^\"]*\")((, \"binary64\": true)?)[^\n]*"
         "CorpusRow{\\1\\2}," text "${text}")
  string(REPLACE "\"binary64\": " "" text "${text}")
  string(APPEND corpus_rows "${text}")
endforeach()
file(CONFIGURE OUTPUT generated/corpus_rows.inc CONTENT "@corpus_rows@" @ONLY)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(vincent_checks STATIC ${sources})
add_library(vincent::checks ALIAS vincent_checks)
set_target_properties(vincent_checks PROPERTIES EXPORT_NAME checks)
target_include_directories(vincent_checks
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src ../reference/src ${CMAKE_CURRENT_BINARY_DIR}/generated)
target_link_libraries(vincent_checks PUBLIC vincent::reference)
vincent_compile_settings(vincent_checks)
set_source_files_properties(src/certificate/kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# For code in this tree that also uses the two libraries' private headers.
add_library(vincent_internals INTERFACE)
target_include_directories(vincent_internals INTERFACE src ../reference/src)
target_link_libraries(vincent_internals INTERFACE vincent::checks)
