file(GLOB_RECURSE sources CONFIGURE_DEPENDS src/*.cpp)
add_library(vincent_reference STATIC ${sources})
add_library(vincent::reference ALIAS vincent_reference)
set_target_properties(vincent_reference PROPERTIES EXPORT_NAME reference)
target_include_directories(vincent_reference
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE src)
target_compile_features(vincent_reference PUBLIC cxx_std_20)
target_link_libraries(vincent_reference PUBLIC vincent::mpfr vincent::gmpxx)
vincent_compile_settings(vincent_reference)
vincent_batch(vincent_reference mathematics -O3 src/*.cpp)
vincent_batch(vincent_reference text -O1 src/text/*.cpp)
