REM dialect: smallbasic
' A product is a real, and reals are compared with a tolerance, which whole ones do not need.
dim a(9)
for i = 0 to ubound(a)
  if i * 2 < 7 then print i
next
