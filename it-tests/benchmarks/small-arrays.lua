local LAST = 1999

local function total(values)
  local t = 0
  for i = 0, LAST do t = t + values[i] end
  return t
end

local function smoothed(original)
  local values = {}
  for i = 0, LAST do values[i] = original[i] end
  for i = 1, LAST - 1 do values[i] = (values[i - 1] + values[i] + values[i + 1]) / 3 end
  return values
end

local heights = {}
for i = 0, LAST do heights[i] = (i * 37 % 101) / 4 end

local difference = 0
for pass = 1, 20000 do
  heights[pass % 2000] = pass % 13 + 0.5
  difference = difference + math.abs(total(heights) - total(smoothed(heights)))
end
print(math.floor(difference))
