find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

function(add_test_program folder)
    file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
    set(target switchplane_${folder}_tests)
    add_executable(${target} ${sources})
    compile_by_folder(${target} ${sources})
    target_link_libraries(${target} PRIVATE GTest::gmock ${ARGN})
    target_compile_definitions(${target} PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
    # The tests' own code is not what takes the time, and compiles in half of it this way.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O0>)
    gtest_discover_tests(${target} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES
                         PROPERTIES TIMEOUT 300 ENVIRONMENT "RC_PARAMS=seed=20211")
endfunction()

add_test_program(core switchplane_core GTest::gtest_main rapidcheck rapidcheck_gtest)
add_test_program(app switchplane_app Qt6::Test)

add_test(NAME Install.ProgramAndLibraryWorkFromThePrefix COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/install ${PROJECT_BINARY_DIR})
add_test(NAME Layout.FollowsTheArchitecture COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/layout)
find_program(LUPDATE NAMES lupdate lupdate-qt6 HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} REQUIRED)
add_test(NAME Chinese.EveryTextIsTranslated COMMAND ${PROJECT_SOURCE_DIR}/resources/i18n/update --check ${LUPDATE})
foreach(page bifurcations command-line delays equilibria figures first-picture formulas language map quick-start-zh report tutorial)
    add_test(NAME Manual.${page} COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/examples $<TARGET_FILE:switchplane>
                                         ${PROJECT_SOURCE_DIR}/docs/${page}.md)
endforeach()

# These two are compiled here so that they are linted. The Install test links one, and tests/soak/run the other.
add_library(switchplane_example OBJECT ${PROJECT_SOURCE_DIR}/docs/example/main.cpp)
configure_file(${PROJECT_SOURCE_DIR}/core/api/switchplane.h include/switchplane/switchplane.h COPYONLY)
target_include_directories(switchplane_example SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/include)
add_library(switchplane_handovers OBJECT soak/handovers.cpp)
target_link_libraries(switchplane_handovers PRIVATE switchplane_core Qt6::Core)
if(SWITCHPLANE_SANITIZE STREQUAL thread)
    target_link_libraries(switchplane_app_tests PRIVATE switchplane_handovers)
    target_link_options(switchplane_app_tests PRIVATE
        LINKER:--wrap=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
endif()

file(GLOB sources CONFIGURE_DEPENDS bench/*.cpp)
add_executable(switchplane_bench ${sources})
compile_by_folder(switchplane_bench ${sources})
target_link_libraries(switchplane_bench PRIVATE switchplane_app benchmark::benchmark)
target_compile_definitions(switchplane_bench PRIVATE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# The hand-written peer gets the best that the compiler can do for every x86-64 processor.
find_package(Boost REQUIRED)
add_library(switchplane_peer OBJECT bench/peers/odeint.cpp)
target_include_directories(switchplane_peer PRIVATE ${PROJECT_SOURCE_DIR})
target_compile_options(switchplane_peer PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-O3>)
target_link_libraries(switchplane_peer PRIVATE Boost::headers)
target_link_libraries(switchplane_bench PRIVATE switchplane_peer)

add_subdirectory(fuzz)
