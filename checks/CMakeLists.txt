file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(vincent_checks STATIC ${sources})
add_library(vincent::checks ALIAS vincent_checks)
set_target_properties(vincent_checks PROPERTIES EXPORT_NAME checks)
target_include_directories(vincent_checks
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src ../reference/src)
target_link_libraries(vincent_checks PUBLIC vincent::reference)
vincent_compile_settings(vincent_checks)
vincent_batch(vincent_checks campaigns -O1 src/*.cpp)
vincent_batch(vincent_checks judge -O2 src/verdicts/*.cpp src/problems/*.cpp)
vincent_batch(vincent_checks hunt "-O3;-fno-semantic-interposition"
              src/search/*.cpp src/campaigns/hunter.cpp src/campaigns/solver.cpp)
# On its own, since its tests link other copies of it in its place.
vincent_batch(vincent_checks staged "-O3;-fno-semantic-interposition" src/staged/*.cpp)
set_source_files_properties(src/certificate/kernel.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# For code in this tree that also uses the two libraries' private headers.
find_package(Threads REQUIRED)
add_library(vincent_internals INTERFACE)
target_include_directories(vincent_internals INTERFACE src ../reference/src)
target_link_libraries(vincent_internals INTERFACE vincent::checks Threads::Threads)
