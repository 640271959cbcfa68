REM dialect: smallbasic
' The loops have the blocks of Basil's, around SmallBASIC's comparison and its way through an array.
FOR i = 2 TO 1 STEP -1: NEXT
FOR item IN [7]: PRINT item: NEXT
