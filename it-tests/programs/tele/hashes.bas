REM dialect: tele
a(1) = 5 : a("1") = a("1") + 1 : a(-1.5) = 2 : a(1e9) = 3 : a("01") = 4
print a(1) a(-1.5) a(1e9) a("1000000000") a("01") a(2)
g$(1, "x", 2, 3, 4) = "deep" : g$(12, 3) = "p" : g$(1, 23) = "q"
print g$(1, "x", 2, 3, 4) g$(12, 3) g$(1, 23)
far(5000) = 1 : for i = 0 to 6000 step 500 : far(i + 1) = 2 : next : print far(5000)
argv$(1) = argv$(1) + "!" : print argv$(1)
erase a, g$ : print a(1) "<" g$(12, 3) ">"
