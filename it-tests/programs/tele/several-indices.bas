10 REM dialect: tele
20 REM Every spelling of a key meets the others.
30 A(1, 2) = 12: A("3", 4) = 34: A(1, 2, 3) = 123: A(1) = 1
40 PRINT A("1", "2"); A(3, 4); A(1, "2", 3); A("1"); A(2, 1); A("01", 2)
50 PRINT A("1" + CHR$(28) + "2" + CHR$(28)); A(1 + 2E-16, 2)
60 A(-1, 2) = 5: A(1.5, 2) = 6: A(3000000000, 2) = 7: A(-7) = 8: A(1, 2, 3, 4) = 9
70 PRINT A("-1", 2); A("1.5", 2); A("3000000000", 2); A("-7"); A(1, 2, "3", 4)
100 REM A row grows over keys that were too far out for it.
110 B(5000) = 1: FOR I = 0 TO 6000 STEP 7: B(I) = 2: NEXT I
120 PRINT B(5000); B(5001); B(5005)
130 B(5000) = 0: PRINT B(5000)
200 REM A diagonal is too thin to be kept in rows.
210 FOR I = 1 TO 50000: D(I, I) = I: D$(I, 1, I) = "x": NEXT I
220 FOR I = 1 TO 50000: T = T + D(I, I) + D(I, I - 1) + LEN(D$(I, 1, I) + D$(I, 0, I)): NEXT I
230 PRINT T
