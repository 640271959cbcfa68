local n, seed, a, b, alive = 120, 1, {}, {}, 0
for x = 0, n + 1 do
  a[x], b[x] = {}, {}
  for y = 0, n + 1 do a[x][y], b[x][y] = 0, 0 end
end
for x = 1, n do
  for y = 1, n do
    seed = (seed * 75 + 74) % 65537
    if seed < 26000 then a[x][y] = 1 end
  end
end
local function neighbours(x, y)
  return a[x - 1][y - 1] + a[x - 1][y] + a[x - 1][y + 1] + a[x][y - 1] + a[x][y + 1]
    + a[x + 1][y - 1] + a[x + 1][y] + a[x + 1][y + 1]
end
for generation = 1, 4000 do
  for x = 1, n do
    for y = 1, n do
      local count = neighbours(x, y)
      b[x][y] = (count == 3 or (count == 2 and a[x][y] == 1)) and 1 or 0
    end
  end
  alive = 0
  for x = 1, n do
    for y = 1, n do
      a[x][y] = b[x][y]
      alive = alive + b[x][y]
    end
  end
end
print(alive)
