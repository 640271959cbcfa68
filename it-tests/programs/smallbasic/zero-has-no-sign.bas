REM dialect: smallbasic
' The optimiser holds this product as an integer, which has no negative zero. No function may tell.
for i = 0 to 0
  zero = -1 * i
  print atan2(zero, -1), atan2(0, zero), acot(zero)
  print csc(zero) > 0, cot(zero) > 0, csch(zero) > 0, coth(zero) > 0, acsch(zero) > 0
next
