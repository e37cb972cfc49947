include_guard()
include(CheckCXXCompilerFlag)

# Sets `result` to those of the flags that the compiler takes.
function(steradian_supported_flags result)
    set(supported)
    foreach(flag IN LISTS ARGN)
        # GCC accepts -Wno-anything, so it is the warning itself that is tried.
        string(REPLACE "-Wno-" "-W" tried ${flag})
        string(MAKE_C_IDENTIFIER "STERADIAN_HAS${tried}" is_supported)
        check_cxx_compiler_flag(${tried} ${is_supported})
        if(${is_supported})
            list(APPEND supported ${flag})
        endif()
    endforeach()
    set(${result} ${supported} PARENT_SCOPE)
endfunction()
