REM dialect: smallbasic
' Scalars get the IR's own operators, and an array the runtime's.
n = 1
v = [1]
PRINT n + 1; v + v
