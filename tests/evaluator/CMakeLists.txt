shapelang_test(evaluator SOURCES evaluator_test.cpp PRIVATE shapelang::evaluator)
