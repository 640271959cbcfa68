local rounds = 35000
local n, seed = 30, 1

local function random()
  seed = (seed * 75 + 74) % 65537
  return seed
end

local height, cost = {}, {}
for x = 1, n do
  height[x], cost[x] = {}, {}
  for y = 1, n do
    height[x][y] = random() % 50
    cost[x][y] = 0
  end
end

local function storm()
  for drop = 1, 20 do
    local x = random() % n + 1
    local y = random() % n + 1
    height[x][y] = (height[x][y] + drop) % 50
  end
end

local function cheapest()
  cost[1][1] = height[1][1]
  for x = 2, n do
    cost[x][1] = cost[x - 1][1] + height[x][1]
    cost[1][x] = cost[1][x - 1] + height[1][x]
  end
  for x = 2, n do
    for y = 2, n do
      cost[x][y] = math.min(cost[x - 1][y], cost[x][y - 1]) + height[x][y]
    end
  end
  return cost[n][n]
end

local function count_peaks()
  local peaks = 0
  for x = 2, n - 1 do
    for y = 2, n - 1 do
      local v = height[x][y]
      if v > height[x - 1][y] and v > height[x + 1][y] and v > height[x][y - 1] and v > height[x][y + 1] then
        peaks = peaks + 1
      end
    end
  end
  return peaks
end

local total, peaks = 0, 0
for _ = 1, rounds do
  storm()
  total = total + cheapest()
  peaks = peaks + count_peaks()
end
print(total)
print(peaks)
