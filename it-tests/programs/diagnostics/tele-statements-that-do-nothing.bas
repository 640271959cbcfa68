REM dialect: tele
DIM A(3) : SOUND 1, 2 : PRINT "RUNS"
