REM dialect: smallbasic
' A BYREF argument goes in as a value, and comes back through a field.
SUB Clear(BYREF n)
  n = 0
END
x = 1
Clear x
PRINT x
