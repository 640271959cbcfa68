REM dialect: smallbasic
' Constant keys are numbered, and a sum of integers or reals is a word.
shop = {sales: 1, amount: 2.5}
shops("north") = shop
key = "north"
shops(key).sales++
total += shop.amount
print total
