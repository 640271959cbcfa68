REM dialect: smallbasic
sub inc(byref a, b): a++: b++: end
func bumped(@n): n++: bumped = n: end
u = 1: v = 1: inc u, v: inc (u), v: print u; v
print u + bumped(u) + u; " "; 0 and bumped(u); iff(1, 0, bumped(u)); u
' A global that is passed by reference stays the same variable.
sub both(byref n): n = 1: print g;: g = 5: end
both g: print g
sub risky(byref n): n = 7: throw "x": end
try: risky w: catch: print w: end try
' A local is seen by the routines that are called meanwhile.
sub show: print depth;: end
sub descend(depth)
  if depth < 3 then descend depth + 1
  show
  if depth = 1 then throw "up"
end
depth = 9
try: descend 1: catch: show: end try
print
func outer(x)
  local i = 10
  func inner(y): i++: inner = x + y + i: end
  outer = inner(1) + inner(2)
end
print outer(100); i
func fact n
  if n < 2 then return 1
  fact = n * fact(n - 1)
end
func nothing: exit func: return 4: end
def half(x) = x / 2
print fact(10); " "; nothing; " "; half(5)
sub fresh
  for k = 1 to 2
    local t
    t++: print t;
  next
  gosub last
  return
  label last: print "!": return
end sub
fresh
