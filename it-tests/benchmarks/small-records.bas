REM dialect: smallbasic
' A warehouse: each day every product sells, and those that run low are ordered again.
rounds = 120000

func newProduct(id)
  local p = {}
  p.price = 2 + (id mod 40) / 4
  p.demand = 1 + id mod 9
  p.stock = 50
  p.due = 0
  p.sold = 0
  p.missed = 0
  return p
end

func worth(p)
  return p.stock * p.price
end

dim products
for i = 1 to 500
  products << newProduct(i)
next

takings = 0
orders = 0
for day = 1 to rounds
  for i = 0 to ubound(products)
    if products(i).due = day then
      products(i).stock += 60
      products(i).due = 0
    endif
    wanted = products(i).demand + (day + i) mod 3
    if wanted > products(i).stock then
      products(i).missed += wanted - products(i).stock
      wanted = products(i).stock
    endif
    products(i).stock -= wanted
    products(i).sold += wanted
    takings += wanted * products(i).price
    if products(i).stock < 20 and products(i).due = 0 then
      products(i).due = day + 2 + i mod 4
      orders++
    endif
  next
next

for product in products
  held += worth(product)
  sold += product.sold
  missed += product.missed
next
print int(takings / 1000)
print orders
print int(held)
print sold
print missed
