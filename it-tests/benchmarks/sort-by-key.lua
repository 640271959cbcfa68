local count = 50000
local cities = { "Oslo", "Lima", "Pune", "Kobe", "Graz", "Cork", "Fez" }

local rows, seed = {}, 1
for id = 1, count do
  seed = seed * 16807 % 2147483647
  rows[id] = { id = id, name = "plant" .. seed % 100003, city = cities[seed % 7 + 1], price = seed % 9973 / 4 }
end

local function checksum(list)
  local sum = 0
  for _, row in ipairs(list) do sum = (sum * 31 + row.id) % 1000003 end
  return sum
end

-- table.sort is not stable, so each order falls back on the id.
local function sorted(before)
  local copy = {}
  for i, row in ipairs(rows) do copy[i] = row end
  table.sort(copy, before)
  return copy
end

local total = 0
for pass = 1, 8 do
  local target = pass * 300
  total = total + checksum(sorted(function(a, b)
    local left, right = math.abs(a.price - target), math.abs(b.price - target)
    if left ~= right then return left < right end
    return a.id < b.id
  end))
  total = total + checksum(sorted(function(a, b)
    if a.name ~= b.name then return a.name > b.name end
    return a.id < b.id
  end))
  total = total + checksum(sorted(function(a, b)
    if a.city ~= b.city then return a.city < b.city end
    if a.price ~= b.price then return a.price > b.price end
    return a.id < b.id
  end))
end
print(total)
