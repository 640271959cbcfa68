local n = 200000
local composite, primes, count = {}, {}, 0
for round = 1, 200 do
  for i = 0, n do composite[i] = 0 end
  count = 0
  for i = 2, n do
    if composite[i] == 0 then
      count = count + 1
      primes[count] = i
      for j = i + i, n, i do composite[j] = 1 end
    end
  end
end
local total = 0
for m = 3, 4000000, 2 do
  for d = 2, count do
    local p = primes[d]
    if p * p > m then
      total = total + 1
      break
    end
    if m - p * math.floor(m / p) == 0 then break end
  end
end
print(count)
print(total)
