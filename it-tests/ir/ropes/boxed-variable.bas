REM dialect: smallbasic
' The text starts as the number 0.
for i = 1 to 3
  story = story + chr(96 + i)
next
print story
