local seed, kept, dropped = 5, 0, 0
for _ = 1, 120 do
  local readings = {}
  for _ = 1, 100000 do
    seed = seed * 16807 % 2147483647
    readings[#readings + 1] = seed / 1000000
  end

  for i = 2, #readings do
    readings[i] = (readings[i - 1] + readings[i]) / 2
  end

  local peaks = {}
  for _, reading in ipairs(readings) do
    while #peaks > 0 and peaks[#peaks] < reading do
      dropped = dropped + table.remove(peaks)
    end
    peaks[#peaks + 1] = reading
  end
  kept = kept + #peaks
end
print(kept)
print(math.floor(dropped))
