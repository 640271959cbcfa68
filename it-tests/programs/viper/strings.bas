1 REM dialect: viper
10 PRINT LEN("héllo"); ","; 1 / 4; ","; -3, 1 = 1
20 PRINT INSTR(4, "BANANA", "AN"); INSTR("BANANA", "AN"); MID$("ABC", 0); MID$("ABC", 2); LEFT$("ABC", -1)
30 PRINT UCASE$("straße"); LCASE$("ÀB"); "<"; TRIM$(CHR$(9) + " x" + CHR$(10)); ">"; VAL("4.5kg"); STR$(2)
