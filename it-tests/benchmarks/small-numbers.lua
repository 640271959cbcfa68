local function stays(cx, cy)
  local x, y, n = 0, 0, 0
  while n < 200 and x * x + y * y <= 4 do
    x, y, n = x * x - y * y + cx, 2 * x * y + cy, n + 1
  end
  return n == 200 and 1 or 0
end

local inside = 0
for row = 0, 1199 do
  for column = 0, 1199 do
    inside = inside + stays(column / 400 - 2, row / 400 - 1.5)
  end
end

local primes, checksum = 0, 0
for candidate = 2, 2000000 do
  local divisor = 2
  while divisor * divisor <= candidate and candidate % divisor ~= 0 do
    divisor = divisor + 1
  end
  if divisor * divisor > candidate then
    primes = primes + 1
    checksum = (checksum * 31 + candidate) % 1000003
  end
end
print(inside)
print(primes)
print(checksum)
