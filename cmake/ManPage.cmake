# Fills TEMPLATE with the --help of each of PROGRAM's commands, so that the page cannot fall behind the program.

function(read_help result)
  execute_process(COMMAND ${PROGRAM} ${ARGN} --language en --help OUTPUT_VARIABLE help COMMAND_ERROR_IS_FATAL ANY)
  set(${result} "${help}" PARENT_SCOPE)
endfunction()

read_help(help)
string(REGEX MATCH "\nCommands:(\n  [^\n]+)+" listing "${help}")
string(REGEX REPLACE "\n  ([a-z-]+) [^\n]+" ";\\1" commands "${listing}")
list(POP_FRONT commands)

set(COMMANDS "")
foreach(command IN LISTS commands)
  read_help(text ${command})
  string(REGEX REPLACE "\nExit codes:.*" "" text "${text}")
  string(REPLACE "\\" "\\e" text "${text}")
  string(REPLACE "'" "\\(aq" text "${text}")
  string(REPLACE "-" "\\-" text "${text}")
  string(REGEX REPLACE "^([^\n]+)\nUsage: ([^\n]+)" ".SS \\2\n\\1." text "${text}")
  string(REGEX REPLACE "\nExamples:(.*)" "\nExamples:\n.EX\\1.EE\n" text "${text}")
  # CLI11 moves a description to the next line where the option is long.
  string(REGEX REPLACE "\n   +" "  " text "${text}")
  string(REGEX REPLACE "\n  (([^ \n]+ )+) +" "\n.TP\n.B \\1\n" text "${text}")
  string(REGEX REPLACE "\n+([A-Z][a-z]+):\n" "\n.PP\n.I \\1\n" text "${text}")
  string(REPLACE " \n" "\n" text "${text}")
  string(APPEND COMMANDS "${text}")
endforeach()

configure_file(${TEMPLATE} shapelang.1 @ONLY)
file(ARCHIVE_CREATE OUTPUT shapelang.1.gz PATHS shapelang.1 FORMAT raw COMPRESSION GZip)
