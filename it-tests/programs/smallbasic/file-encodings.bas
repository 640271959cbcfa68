REM dialect: smallbasic
sub store(hex)
  local i
  open "t" for output as #1
  for i = 1 to len(hex) step 2: bputc #1, val("0x" + mid(hex, i, 2)): next
  close #1
end
func codes(s)
  local i, r
  r = ""
  for i = 1 to len(s): r += " " + hex(asc(mid(s, i, 1))): next
  return r
end
sub show(title, hex)
  store hex
  print title; ":";
  open "t" for input as #1
  print codes(input(99, 1)); " |";
  close #1
  open "t" for input as #1
  while not eof(1): line input #1, l: print codes(l); " @"; seek(1);: wend
  close #1
  print
end
show "UTF-8 mark", "efbbbf61e90a62"
show "UTF-16LE", "fffe61000d000a003cd83fdf1a00"
show "UTF-16BE", "feff0061000dd83c006263"
show "mixed", "c3a9e980"
show "overlong", "e081a1c1a1"
show "Windows-1252", "ab434146c9bb0a766f696ce08594"
show "stray byte", "c3a992c3a8"
show "breaks", "610d620d0a630a0a64"
show "Ctrl-Z", "611a620a1a"
store "fffe610062006300"
open "t" for input as #1
print input(1, 1); bgetc(1); bgetc(1); input(1, 1); eof(1)
seek #1, 0: print codes(input(2, 1))
