find_program(SHAPELANG_MSGCONV msgconv REQUIRED)
find_program(SHAPELANG_MSGFMT msgfmt REQUIRED)

# shapelang_messages(NAME FOLDER...) makes the library shapelang::NAME of every .po file in the folders.
function(shapelang_messages name)
  list(TRANSFORM ARGN APPEND /*.po OUTPUT_VARIABLE patterns)
  file(GLOB files CONFIGURE_DEPENDS ${patterns})
  set(script ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/Embed.cmake)
  add_custom_command(
    OUTPUT ${name}.cpp
    COMMAND ${CMAKE_COMMAND} "-DFILES=${files}" -DOUTPUT=${name}.cpp -DMSGCONV=${SHAPELANG_MSGCONV}
            -DMSGFMT=${SHAPELANG_MSGFMT} -P ${script}
    DEPENDS ${files} ${script}
    VERBATIM)
  shapelang_library(${name} SOURCES ${name}.cpp)
endfunction()

shapelang_messages(messages ${CMAKE_CURRENT_SOURCE_DIR})
