5 REM dialect: classic
10 REM ON ERROR is a handler on every block, and RESUME a switch on the statement that failed.
20 ON ERROR GOTO 50
30 ERROR 5
40 END
50 PRINT ERR: RESUME NEXT
