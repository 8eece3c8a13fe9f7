# CMake reads this first in the build of an OpenModelica FMU, and the other files once it knows the C compiler.

if(NOT "$ENV{USERS_TOOLCHAIN_FILE}" STREQUAL "")
  include("$ENV{USERS_TOOLCHAIN_FILE}")
endif()
set(CMAKE_POLICY_DEFAULT_CMP0069 NEW) # link-time optimisation with any compiler
set(CMAKE_PROJECT_INCLUDE ${CMAKE_CURRENT_LIST_DIR}/flags.cmake)
