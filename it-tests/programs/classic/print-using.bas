1 REM dialect: classic
10 PRINT USING "##.##|";1.005;-1.5;123.456;.5;-.5
20 PRINT USING "+##.# ##.#- **##.# $$##.## **$#,###.## _#";1;-2;3;4;1234.5
30 PRINT USING "#.##^^^^ ##.##^^^^ +.##^^^^";234.56;-.00123;123
40 PRINT USING "!\  \& .## #. ###,";"abc";"abcdefg";"z";.456;3;4
50 PRINT USING "#.## ";-.5;0:PRINT USING "x#y";1,2;:PRINT "!"
60 PRINT USING "###";"text"
