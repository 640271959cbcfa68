REM dialect: smallbasic
' Passes an array by value: to a function that only reads it, and to one that changes its own copy.
func total(values)
  local i, t
  for i = 0 to ubound(values)
    t += values(i)
  next
  return t
end

func smoothed(values)
  local i
  for i = 1 to ubound(values) - 1
    values(i) = (values(i - 1) + values(i) + values(i + 1)) / 3
  next
  return values
end

dim heights(1999)
for i = 0 to 1999
  heights(i) = (i * 37 mod 101) / 4
next

difference = 0
for pass = 1 to 20000
  heights(pass mod 2000) = pass mod 13 + 0.5
  difference += abs(total(heights) - total(smoothed(heights)))
next
print int(difference)
