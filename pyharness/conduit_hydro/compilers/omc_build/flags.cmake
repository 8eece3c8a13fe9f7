# How the C of an OpenModelica FMU is compiled.

if(NOT EXISTS ${CMAKE_SOURCE_DIR}/fmi-export) # one of CMake's own trial projects
  return()
endif()
include(${CMAKE_CURRENT_LIST_DIR}/nominals.cmake)
if(NOT CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" OR MSVC)
  return()
endif()

# omc optimises throughout, and so spends most of a build on code that runs once: descriptions of variables,
# initial equations, bindings of parameters, linearisation.
foreach(type RELWITHDEBINFO RELEASE) # which of them omc builds depends on its version
  set(CMAKE_C_FLAGS_${type} "-O3 -DNDEBUG -fno-math-errno")
endforeach()
file(GLOB once ${CMAKE_SOURCE_DIR}/*_init_fmu.c ${CMAKE_SOURCE_DIR}/*_06inz*.c ${CMAKE_SOURCE_DIR}/*_08bnd*.c
     ${CMAKE_SOURCE_DIR}/*_14lnz.c)
set_source_files_properties(${once} PROPERTIES COMPILE_FLAGS "-O0 -fno-lto")

file(GLOB equations ${CMAKE_SOURCE_DIR}/*.c)
list(REMOVE_ITEM equations ${once})
set_source_files_properties(${equations} PROPERTIES COMPILE_OPTIONS "-include;${CMAKE_CURRENT_LIST_DIR}/inline_math.h")

# A loop calls the equations through a table of pointers. Unrolled, its calls are direct, which about halves their time.
foreach(path ${equations})
  file(READ ${path} code)
  string(REGEX REPLACE "\n( *for \\((int )?id = 0; id < ([0-9]+); id\\+\\+\\))" "\n#pragma GCC unroll \\3\n\\1" code "${code}")
  file(WRITE ${path} "${code}")
endforeach()

# An equation calls into other files to build each record and to check each division. Let those calls be inlined.
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
  add_link_options(LINKER:-Bsymbolic-functions)
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-fno-semantic-interposition takes_flag)
  if(takes_flag)
    add_compile_options(-fno-semantic-interposition)
  endif()
  cmake_policy(SET CMP0069 NEW)
  include(CheckIPOSupported)
  check_ipo_supported(RESULT CMAKE_INTERPROCEDURAL_OPTIMIZATION LANGUAGES C)
endif()
