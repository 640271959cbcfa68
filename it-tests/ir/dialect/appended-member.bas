REM dialect: smallbasic
diary = {}
for day = 1 to 3
  diary.log += "day " + day
next
print diary.log
