local rounds = 12000
local seed = 43

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local limit, smoothing = "27.5", "0.125"
limit, smoothing = tonumber(limit), tonumber(smoothing)

local readings = {}
for i = 1, 5000 do readings[i] = 10 + (i % 200) / 10 + roll(40) / 8 end

local ranges, climbs, alarms, first_alarms = 0, 0, 0, 0
for day = 1, rounds do
  local lowest, highest, previous, average
  local first_alarm = "never"
  local drift = (day % 16) / 4
  for i = 1, #readings do
    local value = readings[i] + drift
    if not lowest or value < lowest then lowest = value end
    if not highest or value > highest then highest = value end
    if previous and value > previous then climbs = climbs + value - previous end
    previous = value
    if not average then average = value else average = average + smoothing * (value - average) end
    if average > limit then
      alarms = alarms + 1
      if first_alarm == "never" then first_alarm = i end
    end
  end
  ranges = ranges + highest - lowest
  if first_alarm ~= "never" then first_alarms = first_alarms + first_alarm end
end
print(math.floor(ranges))
print(math.floor(climbs))
print(alarms)
print(first_alarms)
