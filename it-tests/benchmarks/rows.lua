local rounds = 5500
local seed = 23
local regions = { "north", "south", "east", "west", "islands" }
local herbs = { "mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel" }

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function amount(row)
  return row.quantity * row.price
end

local function unpaid(rows, region)
  local result = {}
  for _, row in ipairs(rows) do
    if row.region == region and not row.paid then result[#result + 1] = row end
  end
  return result
end

local function totals_by_herb(rows)
  local totals = {}
  for _, row in ipairs(rows) do totals[row.herb] = (totals[row.herb] or 0) + amount(row) end
  return totals
end

local function largest(rows)
  local best = rows[1]
  for _, row in ipairs(rows) do
    if amount(row) > amount(best) then best = row end
  end
  return best
end

local orders = {}
for i = 1, 2000 do
  orders[i] = {
    customer = "customer " .. i, region = regions[roll(5) + 1], herb = herbs[roll(7) + 1],
    quantity = roll(20) + 1, price = roll(400) / 4 + 1, paid = roll(3) == 0,
  }
end

local owed, letters = 0, 0
for day = 1, rounds do
  for _, total in pairs(totals_by_herb(unpaid(orders, regions[day % 5 + 1]))) do owed = owed + total end
  letters = letters + #largest(orders).customer
  for _ = 1, 20 do
    local order = orders[roll(2000) + 1]
    order.paid = not order.paid
    order.quantity = roll(20) + 1
  end
end
print(math.floor(owed))
print(letters)
print(largest(orders).customer)
