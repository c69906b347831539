shapelang_fuzzer(shape SOURCES shape_fuzzer.cpp PRIVATE shapelang::lang)
shapelang_fuzzer(machine SOURCES machine_fuzzer.cpp PRIVATE shapelang::lang)
shapelang_fuzzer(assembler SOURCES assembler_fuzzer.cpp PRIVATE shapelang::lang)
shapelang_fuzzer(text SOURCES text_fuzzer.cpp PRIVATE shapelang::cli)
