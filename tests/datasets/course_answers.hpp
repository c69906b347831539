#pragma once

#include <map>
#include <string>
#include <vector>

namespace shapelang::cli::grading {

/// What pupils may draw for one exercise, besides its solution.
struct Answers {
  std::string also_right;
  std::vector<std::string> wrong;  ///< Slips, and ways round the work. Each of them runs.
};

/// By the worksheets of the ready course.
inline const std::map<std::string, std::vector<Answers>> kAnswers{
    {"1-sums",
     {{"PRINT 7", {"7", "1 PRINT"}},
      {"PRINT 5 + 8", {"13 PRINT", "8 + 5", "6 + 7 PRINT", "8 + 5 ; 13 PRINT"}},
      {"PRINT 20 - 6", {"14 PRINT", "6 - 20 PRINT", "15 - 1 PRINT"}},
      {"8 * 7 PRINT", {"56 PRINT", "7 + 8 PRINT", "56 * 1 PRINT"}},
      {"44 - 4 * 4 - 4 PRINT", {"24 PRINT", "4 * 6 PRINT", "4 * 4 + 4 PRINT"}}}},
    {"2-letters",
     {{"PRINT 1 + N", {"10 PRINT", "N PRINT", "N = 9 ; N + 1 PRINT"}},
      {"B * A PRINT", {"12 PRINT", "A + B PRINT"}},
      {"PRINT A % B", {"A / B PRINT", "B % A PRINT", "A - B PRINT"}},
      {"A * 2 + B * 2 PRINT", {"A + B * 2 PRINT", "14 PRINT"}},
      {"PRINT ( C + B + A ) / 3", {"A + B + C / 3 PRINT", "A / 3 + B / 3 + C / 3 + 1 PRINT"}}}},
    {"3-loops",
     {{"FOR 6 ( PRINT 5 )", {"FOR 5 DO 6 PRINT END", "5 PRINT PRINT PRINT PRINT PRINT PRINT"}},
      {"A ; FOR N DO PRINT END", {"FOR A DO N PRINT END", "A PRINT A PRINT A PRINT"}},
      {"FOR N ( PRINT 1 ; PRINT 2 )", {"FOR N DO 1 PRINT END FOR N DO 2 PRINT END", "FOR N DO 12 PRINT END"}},
      {"FOR N ( 0 PRINT ) PRINT 1", {"FOR N DO 0 PRINT 1 PRINT END", "0 PRINT 0 PRINT 1 PRINT"}},
      {"FOR B ( FOR A ( 1 PRINT ) 0 PRINT )",
       {"FOR A DO FOR B DO 1 PRINT END 0 PRINT END", "FOR B DO FOR A DO 1 PRINT END END 0 PRINT"}}}},
    {"4-conditions",
     {{"IF B < A DO 1 PRINT ELSE 0 PRINT END", {"A < B PRINT", "A >= B PRINT", "A > 4 PRINT"}},
      {"IF N <= 9 DO PRINT N END", {"N PRINT", "IF N <= 10 DO N PRINT END", "IF N < 9 DO N PRINT END"}},
      {"IF A < B DO A = B END A PRINT", {"A PRINT", "IF A > B DO A PRINT END B PRINT"}},
      {"IF N % 2 DO 0 ELSE N / 2 END PRINT", {"N / 2 PRINT", "IF N % 2 == 0 DO N / 2 PRINT END"}},
      {"( N > 4 ) * 3 + ( N > 11 ) * 3 PRINT",
       {"IF N < 12 DO 3 PRINT ELIF N < 5 DO 0 PRINT ELSE 6 PRINT END",
        "IF N <= 5 DO 0 PRINT ELIF N <= 12 DO 3 PRINT ELSE 6 PRINT END"}}}},
    {"5-variables",
     {{"C = B + A ; C ** 2 PRINT", {"( A + B ) ** 2 PRINT", "C = 5 ; C * C PRINT"}},
      {"FOR 2 DO N = N + N ; N PRINT END", {"N * 2 PRINT N * 4 PRINT", "N = N * 2 ; N PRINT N PRINT"}},
      {"WHILE N DO N PRINT N = N - 1 END", {"3 PRINT 2 PRINT 1 PRINT", "FOR N DO N = N - 1 ; N PRINT END"}},
      {"A = 1 FOR 10 DO A * N PRINT A = A + 1 END", {"FOR 10 DO N PRINT N = N + N END", "FOR 10 DO N PRINT END"}},
      {"N * ( N + 1 ) / 2 PRINT", {"A = 0 FOR N DO A = A + N END A PRINT", "N * 2 PRINT"}}}},
    {"6-while",
     {{"WHILE N >= 1 ( N PRINT N = N - 3 )",
       {"WHILE N >= 0 DO N PRINT N = N - 3 END", "WHILE N > 0 DO N = N - 3 ; N PRINT END"}},
      {"A = 0 WHILE 2 ** A < N DO 2 ** A PRINT A = A + 1 END",
       {"A = 1 WHILE A <= N DO A PRINT A = A * 2 END", "1 PRINT 2 PRINT 4 PRINT 8 PRINT"}},
      {"N = 0 WHILE A > 0 DO A = A - B ; N = N + 1 END N PRINT",
       {"A / B PRINT", "N = 0 WHILE N * B <= A DO N = N + 1 END N PRINT"}},
      {"A = 0 WHILE A < N DO A = A + 1 IF N % A < 1 DO A PRINT END END",
       {"1 PRINT N PRINT", "A = 1 WHILE A < N DO IF N % A == 0 DO A PRINT END A = A + 1 END"}},
      {"A = 0 ; B = 1 FOR N DO B PRINT B = A + B ; A = B - A END",
       {"A = 1 ; B = 1 FOR N DO A PRINT A = B ; B = A + B END", "1 PRINT PRINT 2 PRINT 3 PRINT 5 PRINT"}}}},
    {"7-functions",
     {{"F ( N ) PRINT DEF F ( N ) DO N + N END", {"N * 2 PRINT", "DEF F ( Y ) DO Y + 1 END F ( N ) PRINT"}},
      {"DEF G ( X ) DO X ** 2 END PRINT G ( B ) + G ( A )",
       {"A * A + B * B PRINT", "DEF F ( Y ) DO Y * Y END F ( A + B ) PRINT"}},
      {"DEF P ( N ) DO PRINT N ; PRINT 0 END P ( A ) ; P ( B ) ; P ( C )",
       {"A PRINT 0 PRINT B PRINT 0 PRINT C PRINT 0 PRINT", "DEF F ( Y ) DO Y PRINT 0 END F ( A ) F ( B ) F ( C )"}},
      {"DEF F ( X ; Y ) DO IF X < Y DO X = Y END X END F ( A ; F ( B ; C ) ) PRINT",
       {"DEF F ( A ; B ) DO IF A > B DO A ELSE B END END F ( A ; B ) PRINT"}},
      {"DEF F ( N ) DO 1 IF N DO N * F ( N - 1 ) END END F ( N ) PRINT",
       {"DEF F ( N ) DO A = 1 FOR N DO A = A * N ; N = N - 1 END A END F ( N ) PRINT",
        "DEF F ( N ) DO N * ( N - 1 ) END F ( N ) PRINT"}}}},
};

}  // namespace shapelang::cli::grading
