local limit = 200000
local composite = {}
local primes
for _ = 1, 400 do
  for i = 0, limit do composite[i] = 0 end
  primes = 0
  for i = 2, limit do
    if composite[i] == 0 then
      primes = primes + 1
      for j = i + i, limit, i do composite[j] = 1 end
    end
  end
end

local ways = {}
for i = 0, limit do ways[i] = 0 end
ways[0] = 1
for p = 2, 3000 do
  if composite[p] == 0 then
    for i = p, limit do
      ways[i] = (ways[i] + ways[i - p]) % 1000000007
    end
  end
end
print(primes)
print(ways[limit])
