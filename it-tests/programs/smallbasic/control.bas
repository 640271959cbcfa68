REM dialect: smallbasic
limit = 2
for i = 1 to limit: limit = 4: print i;: next i
for i = 3 to 1 step -1 do print i;
print " "; i
while 1
  for j = 1 to 9
    if j = 2 then exit loop
  next
wend
repeat: j++: if j = 5 then exit
until 0
print j
for n = 1 to 4
  if n = 1 then
    print "a";
  elseif n = 2
    print "b";
  else if n = 3 then
    print "c";
  else
    print "d"
  end if
next
if 0 then print "no": print "no" else print "y";: print "es"
if 0 then if 1 then print "inner" else print "outer"
select case "b"
case "a", "b": print "ab"
case else: print "other"
end select
if 1 then 30
30 print "first 30"
20 on 2 gosub 40, 50
on 9 goto 40
restore more: read x, y: restore: read z: print x; y; z
end
30 print "last 30": goto 20
40 print "forty": return
50 print "fifty": return
data 1
label more
data -2.5, "t"
