REM dialect: tele
REM Each far key is sparse at first, and a row later grows over it.
a(5000) = 7 : g(1, 2000000) = 8 : t$(5000) = "far"
for i = 0 to 6000 step 500 : a(i + 1) = 2 : t$(i + 1) = "near" : next
print a(5000) a(4999) g(1, 2000000) t$(5000) "<" t$(4999) ">"
a(5000) = 0 : print a(5000)
REM An index is its text, and that of this sum is 3.
a(3) = 9 : x = 3 + 4E-16 : print a(x)
a(x) = 10 : print a(3)
