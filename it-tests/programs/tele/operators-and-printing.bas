REM dialect: tele
print 1; -2; 1 / 4, "zone" 2 ** 10
& "a" tab(2) "b" spc$(1) spa(1) "c"
? (1 < 2) (not 5) (not "") (6 and 3) (6 or 3) (6 xor 3) (2 eqv 4) (2 imp 0) 7.9 mod 4
n% = 2.9 : print n% int(-2.5) cint(9.5) nint(9.5) csng("3.45") str$(1 / 3)
for i = 5 to 1 : print "once" : next
1 def fn twice$(s$) = s$ + s$
count = count + 1 : print fntwice$(count) : if count < 2 then : goto 1
poke 10, 300 : print peek(10) bin$(5) " " oct$(8) " " hex$(255) " " ups$("é")
dim unused(5) : screen 9 : pclear0 : print brk(1)
print arg$ argc% argv$(2)
stop
