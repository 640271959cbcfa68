local sales = {}
local seed = 3
for _ = 1, 2000000 do
  seed = seed * 16807 % 2147483647
  local key = "shop" .. seed % 100 .. "-" .. seed % 499
  local amount = seed % 1000 / 4
  sales[key] = (sales[key] or 0) + amount
end

local count, total, best = 0, 0, 0
for _, amount in pairs(sales) do
  count = count + 1
  total = total + amount
  if amount > best then best = amount end
end
print(count)
print(math.floor(total))
print(math.floor(best))
