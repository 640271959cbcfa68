REM dialect: tele
open "r.txt", as #1
print rec(1) typ(1) : read #1, 3 : print eof(1)
print #1, 4; "fourth" : print #1, 1; 1 / 3, "x" : print# 1, "a"; : print# 1, "b"
read #1, 1; n : print itm(1) n * 3 : read #1; s$, t$ : print s$ t$ rec(1)
print #1, 4; end : close 1
th_exec "cat r.txt"
scratch "r.txt"; said$ : print said$
input "name> " who$ : input a, b$, c$ : print who$ a b$ "<" c$ ">"
print asc(inkey$) inkey$ polkey$(1) asc(inkey$) "<" polkey$(0.01) ">"
k$ = inkey$
