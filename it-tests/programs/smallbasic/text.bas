REM dialect: smallbasic
s = """one
two\tthree"""
print len(s); " "; "a\\b\q"; " "; "x" &
  + "y" "z"
print mid$("größer", 3, 2); instr("größer", "e"); ucase("größer"); left("😀a"); len("😀a")
print "Hello" like "H*[lo]"; "Hello" like "h*"; "a*" like "a\\*"; "b" like "[!a-c]"; "ab" like "a?"; "abab" like "*ab"
option match pcre caseless
print "Hello" like "^h.l+"
split "a,,b;c", ",;", parts: print parts; len(parts)
print using "###.## "; 3.14159; -2; 12345
print using "a=#,###.00 b=\\  \\|"; 1234.5; "parsley"
print using; 7; "x"
print format("+000", 5); format("###-", -5); format("#####^", 1920.6); format("_##", 4); format("#.00", 0.5)
print "a", "b"; tab(12); "c"; spc(2); "\e[1md"; cat(0)
sprint t; 1; ","; 2;: print t
logprint "note"; 1
