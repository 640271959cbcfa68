REM dialect: smallbasic
x = (1 +
for i = 1 10
  print i
next
wend
if x then
  print "a" 5
fi
step = 2
y = x++
option size 3
a = [1, 2
func open_ended
