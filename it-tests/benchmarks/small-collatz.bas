REM dialect: smallbasic
' Finds the start below a million with the longest Collatz chain.
longest = 0
best = 0
for start = 1 to 999999
  n = start
  steps = 0
  while n <> 1
    if n mod 2 = 0 then
      n = n / 2
    else
      n = 3 * n + 1
    endif
    steps++
  wend
  if steps > longest then
    longest = steps
    best = start
  endif
next
print best
print longest
