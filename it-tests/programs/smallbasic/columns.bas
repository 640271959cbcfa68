REM dialect: smallbasic
print "é🌿"; chr(9); xpos; tab(2); "|"
print chr(27) + "[1mab"; tab(4); "|"
