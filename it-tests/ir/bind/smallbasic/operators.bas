REM dialect: smallbasic
' Each operator is the IR's own for scalars, and a call into the runtime for anything else.
a = 1
a = a + 2
IF a < 5 THEN PRINT a
