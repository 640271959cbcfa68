REM dialect: smallbasic
' Whatever changes one copy of an array or a map must leave every other alone.
a = [1, [2, 3]]
b = a: b[1][0] = 9: print a; b
inner = a[1]: a[1] << 4: print a; inner
a << a: a[2][0] = 7: print a
m.self_copy = 1: m.again = m: m.again.self_copy = 2: print m
sub spoil(v): v[0] = -1: end
func same(v): return v: end
func meanwhile(v): g[0] = 5: return v[0]: end
g = [0]: spoil g: print g;
h = same(g): h[0] = 1: print g; h; meanwhile(g); g
sub keep(v): kept = v: end
keep g: g[0] = 6: print kept; g
func current: return g: end
c = current: c[0] = 8: print g
rows = [[1], [2]]
for row in rows: row[0] = 0: next
print rows
saved = rows
sub bump(byref v): v[0]++: end
bump rows[1]: print rows; saved
sort rows use y[0] - x[0]: print rows; saved
one = [1]: pair = [one, one]: pair[0][0] = 2: print pair; one
(p, q) = pair: p[0] = 3: print pair
swap p, q: q[0] = 4: print p; q
t = {list: [1]}: u = t: u.list << 2: redim t.list(2): print t; u
