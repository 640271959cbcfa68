REM dialect: smallbasic
' Maps with the same members share their keys, and still change on their own.
func point(x, y)
  local p
  p.x = x
  p.y = y
  return p
end

a = point(1, 2): b = point(3, 4.5): c = a
a.z = "text": b("Y" + "") = 7: b(5) = 5: c.X += 1
print a; b; c; point(0, 0)
print a.Z; " "; b.z; " "; len(c)
b.z = 1: a.z = 2: a.x = [1]
for key in b do print key; "="; b(key); " ";
print a

' The order and the spelling are each map's own.
d = {Y: 2, X: 2}
print d; " "; d = c

' A store deep inside copies what is shared on the way, and nothing else.
dim grid(1, 1)
grid(1, 1).cells = [1, 2]
for i = 1 to 2
  before = grid
  grid(1, 1).cells(0) += 10
  grid(1, 1).cells(1) += 10
  print before; " "; grid
next

' A failed store leaves the rest as it was.
try
  grid(1, 1).cells(2) = 0
catch problem
  print problem; " "; grid
end try

parsed = array("{\"y\": 1, \"x\": 2}")
parsed.x++: parsed.w = 3
print parsed
