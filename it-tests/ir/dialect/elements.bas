REM dialect: smallbasic
' An element that is always an integer is read as one, and a store is first tried in place.
dim counts(9), grid(2, 2)
counts(1) += 1
grid(1, 1) = 0.5
print (grid(0, 1) + grid(1, 1)) / 2
