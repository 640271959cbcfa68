10 REM dialect: tele
20 REM A counter is its own subscript, and a fraction is encoded.
30 FOR I = 1 TO 3: A(I, I / 2) = I: NEXT I
40 PRINT A(2, 1)
