local shops = {}
local seed = 3
for _ = 1, 2000000 do
  seed = seed * 16807 % 2147483647
  local key = "shop" .. seed % 100 .. "-" .. seed % 499
  local shop = shops[key]
  if not shop then
    shop = { sales = 0, amount = 0 }
    shops[key] = shop
  end
  shop.sales = shop.sales + 1
  shop.amount = shop.amount + seed % 1000 / 4
end

local count, total, busiest = 0, 0, 0
for _, shop in pairs(shops) do
  count = count + 1
  total = total + shop.amount
  if shop.sales > busiest then busiest = shop.sales end
end
print(count)
print(math.floor(total))
print(busiest)
