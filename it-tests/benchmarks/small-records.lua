local rounds = 120000

local function new_product(id)
  return { price = 2 + (id % 40) / 4, demand = 1 + id % 9, stock = 50, due = 0, sold = 0, missed = 0 }
end

local function worth(p)
  return p.stock * p.price
end

local products = {}
for i = 1, 500 do products[i] = new_product(i) end

local takings, orders = 0, 0
for day = 1, rounds do
  for i = 0, #products - 1 do
    local p = products[i + 1]
    if p.due == day then
      p.stock = p.stock + 60
      p.due = 0
    end
    local wanted = p.demand + (day + i) % 3
    if wanted > p.stock then
      p.missed = p.missed + wanted - p.stock
      wanted = p.stock
    end
    p.stock = p.stock - wanted
    p.sold = p.sold + wanted
    takings = takings + wanted * p.price
    if p.stock < 20 and p.due == 0 then
      p.due = day + 2 + i % 4
      orders = orders + 1
    end
  end
end

local held, sold, missed = 0, 0, 0
for _, p in ipairs(products) do
  held = held + worth(p)
  sold = sold + p.sold
  missed = missed + p.missed
end
print(math.floor(takings / 1000))
print(orders)
print(math.floor(held))
print(sold)
print(missed)
