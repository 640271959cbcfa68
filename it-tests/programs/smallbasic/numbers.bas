REM dialect: smallbasic
print 1 / 3; " "; 2 ^ 10; " "; -2 ^ 2; " "; 7 \ 2; " "; 7.9 \ 2; " "; -7 mod 3; " "; -7 mdl 3; " "; 7.5 mdl 2
print 0xFF; " "; &hFF; " "; 0o17; " "; &b101; " "; .25; " "; 1E2; " "; 1.5e-3; " "; 1E+.5
print 1e14; " "; 1e15; " "; 1e-9; " "; 64.1; " "; 1000 / 7; " "; sqr(-1); " "; log(0)
print maxint; " "; 9007199254740993; " "; 99999999999999999999; " "; 0xffffffffffffffff
a = 0: b = 1
for i = 1 to 90: c = a + b: a = b: b = c: next
print a
f = 1
for i = 1 to 25: f *= i: next
print f
total = 0
for x = 0 to 0.3 step 0.1: total += x: passes++: next
print total; " "; passes; " "; 0.1 + 0.2 = 0.3
print "12" + 1; " "; "12" + "1"; " "; "a" + 1; " "; 1.5 + "a"; " "; "5" - "2"; " "; "3" * 2; " "; "10" = 10
print 6 band 3; 6 bor 3; 6 xor 3; " "; ~5; " "; 1 nand 1; " "; 12 eqv 10; " "; 12 imp 10; " "; 1 lshift 40; " "; -8 rshift 1
print 7 mod 4 * 2; " "; 1 or 0 and 0; " "; not 0 + 1; " "; 3 > 2 = 1; 2 => 2; 2 =< 1; 1 != 2; 1 && 0; 0 || 2
n = 10: n -= 3: n *= 4: n /= 8: n ^= 2: n \= 1: n %= 7: n |= 8: n &= 12: n--
print n
