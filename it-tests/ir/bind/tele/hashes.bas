5 REM dialect: tele
10 REM An array is a hash, and true is 1.
20 A(1, "x") = 2 > 1
30 PRINT A(1, "x")
