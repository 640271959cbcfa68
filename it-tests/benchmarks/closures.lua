local rounds = 6000

local function map(items, f)
  local result = {}
  for i, item in ipairs(items) do result[i] = f(item) end
  return result
end

local function filter(items, keep)
  local result = {}
  for _, item in ipairs(items) do
    if keep(item) then result[#result + 1] = item end
  end
  return result
end

local function reduce(items, combine, value)
  for _, item in ipairs(items) do value = combine(value, item) end
  return value
end

local function smoother(weight)
  local level = 0
  return function(x)
    level = level + weight * (x - level)
    return level
  end
end

local function compose(f, g)
  return function(x) return g(f(x)) end
end

local function spread(readings, floor)
  local high = filter(readings, function(x) return x > floor end)
  local mean = reduce(high, function(sum, x) return sum + x end, 0) / #high
  return reduce(high, function(sum, x) return sum + (x - mean) * (x - mean) end, 0)
end

local readings = {}
for i = 1, 2000 do readings[i] = (i * 37 % 101) / 10 end

local total = 0
for pass = 1, rounds do
  local gain = 1 + pass / rounds
  local scaled = map(readings, function(x) return x * gain + 1 end)
  total = total + spread(scaled, 4) / 1000
  local smooth = compose(smoother(0.25), function(x) return x * x end)
  for _, x in ipairs(scaled) do total = total + smooth(x) / 1000 end
end
print(math.floor(total))
