REM dialect: smallbasic
size = 3
m = {x: 1, "two words": [1, 2], 7: {deep: size * 2}, colour: green}
print m
print m.X; m("TWO WORDS")(1); m[7].deep; m("7")("deep"); m.absent; m.absent.too; len(m)
n.a.b.c = 1: n.list << "x": n("k") = "v": n.count++: dim n.grid(1, 1): n.grid(1, 0).z = 2
print n
for key in n do print key; " ";
print "list" in n; {a: 1, b: 2} = {b: 2, a: 1}; {a: 1} = {a: 2}
j = array("{\"s\": \"a\\nb\\u0041\", \"t\": true, \"n\": null, \"g\": [1, 2; 3, 4], \"e\": []}")
print j; array(str(j)) = j
for i = 1 to 1000: squares("k" + i) = i * i: next
print len(squares); " "; squares.K999
