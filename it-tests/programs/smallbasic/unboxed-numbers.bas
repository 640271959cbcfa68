REM dialect: smallbasic
' An integer among reals stays exact, whatever its size and wherever it is kept.
m = {small: 140737488355327, large: 9007199254740993, real: 0.5}
for key in m
  kept = m(key)
  other = m.large - m.small
  print key; " "; kept + 1; " "; -kept; " "; kept - other; " "; kept < m.large
next
for i = 1 to 3000
  last = m(iff(i mod 2, "large", "real")) + i
  if i = 1 then first = last
next
print first; " "; last

' Integers overflow, and reals do not.
m.real = maxint
try
  print (m.real + m.real) / 2
catch problem
  print problem
end try

' An array turns real as a whole, unless that would change an integer.
dim a(2), b(2)
a(0) = 3: a(1) = 0.5
b(0) = 9007199254740993: b(1) = 0.5
print a(0) + b(0); " "; a(2) + b(0); " "; b(2) + b(0)
print max(a(2), 1e-15); " "; max(0.0, 1e-15); " "; max(a(2) * 2, 1e-15); " "; min(a(0), b(0))

' An element as an index loses its fraction, and as a key keeps it.
m(a(1)) = 1: m(a(0)) = 2: m(b(0)) = 3
print b(a(1)); " "; m("0.5"); m("3"); m("9007199254740993")

' A sum starts as the integer 0.
exact += b(0)
print exact
