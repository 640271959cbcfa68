REM dialect: smallbasic
import absent, pots
include "nowhere.bas"
const c = 1
c = 2
pi = 3
sub s(a): end
s 1, 2
x = s(1) + lenn("a") + left("a", 1, 2)
f = form({})
print pots.secret
goto nowhere
exit for
split "a", ","
sort 5
w = window(): w.showKeypad()
