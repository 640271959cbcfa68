local seed = 53

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function size(entries)
  local count = 0
  for _ in pairs(entries) do count = count + 1 end
  return count
end

local function chain_length(memo, n)
  local known = memo[n]
  if known then return known end
  local length = chain_length(memo, n % 2 == 0 and n / 2 or 3 * n + 1) + 1
  memo[n] = length
  return length
end

local sales = {}
for _ = 1, 6000000 do
  local customer = 100000 + roll(50000) * 7
  sales[customer] = (sales[customer] or 0) + roll(100)
end
local best, most = 0, 0
for customer, total in pairs(sales) do
  if total > most or (total == most and customer < best) then best, most = customer, total end
end
print(best .. " " .. most)

local lengths = {1}
local longest = 0
for start = 1, 400000 do longest = math.max(longest, chain_length(lengths, start)) end
print(longest .. " " .. size(lengths))

local lit = {}
local x, y = 500, 500
for _ = 1, 4000000 do
  x = (x + roll(3) + 999) % 1000
  y = (y + roll(3) + 999) % 1000
  local cell = x * 1000 + y
  if lit[cell] then lit[cell] = nil else lit[cell] = true end
end
print(size(lit))
