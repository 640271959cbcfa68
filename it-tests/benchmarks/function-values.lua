local rounds = 2500

local function square(x) return x * x end
local function bell(x) return 1 / (1 + x * x) end
local function cubic(x) return x * x * x - 2 * x + 1 end
local function is_small(x) return x < 0.5 end
local function is_large(x) return x > 0.25 end
local function plus(a, b) return a + b end

local function integrate(f, low, high, slices)
  local width, sum = (high - low) / slices, 0
  for i = 1, slices do sum = sum + f(low + (i - 0.5) * width) end
  return sum * width
end

local function map(f, items)
  local result = {}
  for i, item in ipairs(items) do result[i] = f(item) end
  return result
end

local function filter(keep, items)
  local result = {}
  for _, item in ipairs(items) do
    if keep(item) then result[#result + 1] = item end
  end
  return result
end

local function fold(combine, value, items)
  for _, item in ipairs(items) do value = combine(value, item) end
  return value
end

local samples = {}
for i = 1, 1000 do samples[i] = i / 500 end

local areas, folded = 0, 0
for pass = 1, rounds do
  for _, curve in ipairs({ square, bell, cubic }) do
    areas = areas + integrate(curve, 0, 1 + pass / rounds, 2000)
    local heights = map(curve, samples)
    folded = folded + fold(plus, 0, filter(is_large, heights)) + fold(math.max, 0, filter(is_small, heights))
  end
end
print(math.floor(areas))
print(math.floor(folded))
