local rounds = 300
local seed = 37

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function chances(size)
  local matrix = {}
  for i = 1, size do
    local row, sum = {}, 0
    for j = 1, size do
      row[j] = roll(100) + 1
      sum = sum + row[j]
    end
    for j = 1, size do row[j] = row[j] / sum end
    matrix[i] = row
  end
  return matrix
end

local function multiply(a, b)
  local product = {}
  for i = 1, #a do
    local row = {}
    for j = 1, #b[1] do
      local sum = 0
      for k = 1, #b do sum = sum + a[i][k] * b[k][j] end
      row[j] = sum
    end
    product[i] = row
  end
  return product
end

local function trace(matrix)
  local sum = 0
  for i = 1, #matrix do sum = sum + matrix[i][i] end
  return sum
end

local returns, corners = 0, 0
for _ = 1, rounds do
  local one_step = chances(60)
  local power = one_step
  for _ = 2, 6 do
    power = multiply(power, one_step)
    returns = returns + trace(power)
  end
  corners = corners + power[1][60]
end
print(math.floor(returns * 1000))
print(math.floor(corners * 1000000))
