REM dialect: smallbasic
' Keeps a map of sales for each shop in a map, by a key that is made from two numbers.
shops = {}
seed = 3
for i = 1 to 2000000
  seed = seed * 16807 mod 2147483647
  key = "shop" + (seed mod 100) + "-" + (seed mod 499)
  shops(key).sales++
  shops(key).amount += (seed mod 1000) / 4
next

for key in shops
  total += shops(key).amount
  if shops(key).sales > busiest then busiest = shops(key).sales
next
print len(shops)
print int(total)
print busiest
