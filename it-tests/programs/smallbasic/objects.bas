REM dialect: smallbasic
func Counter(start)
  local it = {count: start, log: []}
  sub add(n)
    self.count += n
    self.log << n
  end
  func twice()
    self.add(self.count)
    return self.count
  end
  sub fail
    self.count = -1
    throw "broken"
  end
  it.add = @add: it.twice = @twice: it.fail = @fail
  return it
end
a = Counter(1): b = a
a.add(2): a.add 3
print a.count; " "; b.count; " "; a.count + a.twice() + a.count; " "; a.log; a.log(1); b.log
all = [a, b]: all[1].add(5): print all[1].count; b.count
try: b.fail(): catch e: print e; b.count; self: end try
print b
sub double(byref n): n *= 2: end
func apply(f, x): return call(f, x): end
def square(x) = x * x
p = @double: v = [4]: k = 3
call p, k: call p, v[0]
print k; v; apply(@square, 5)
