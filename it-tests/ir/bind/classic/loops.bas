5 REM dialect: classic
10 REM The limit is evaluated once, and an array that has no DIM gets eleven elements.
20 N = 2
30 FOR I = 1 TO N
40 A(I) = I > 1
50 NEXT
60 PRINT A(2)
