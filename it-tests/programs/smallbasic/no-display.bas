REM dialect: smallbasic
print "text"
line 0, 0, 5, 5
