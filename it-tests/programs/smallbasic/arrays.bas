REM dialect: smallbasic
dim a(2), b(3 to 4, -1 to 1), c(), d[1, 1, 1]
b(4, 1) = "x": d[1, 0, 1] = 5
print a; b; c; d; len(b); lbound(b, 2); ubound(b, 2)
print [, 2, , 4]; [; 1, 2; 3]; [1,
  2]
v = [1, 2, 3]: m = [1, 2; 3, 4]
print v + v; v - [1, 1, 1]; v * v; 2 * v; -v; v % v; v = [1, 2, 3]; 3 in v
print m * m; m * [1; 1]; transpose(m); inverse(m); determ(m); determ([1, 2, 3; 4, 5, 6; 7, 8, 9])
x = lineqn(m, [5; 11]): print x(0, 0); x(1, 0); x(0, 1)
insert v, 1, "a", "b": delete v, 0: append v, [7]: print v
big = [9007199254740993]: big << 0.5: print big
grow = [1]
for e in grow
  if e < 4 then grow << e + 1
next
print grow
long = [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18,19,20;21,22,23,24,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40]
print long(1, 19); " "; sum(long)
option base 1
dim e(2): w = [5, 6]: split "a b", " ", s
search w, 9, at
print e; w(1); s(2); at
erase w: print w
