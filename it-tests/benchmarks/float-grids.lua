local n = 400
local a, b, c = {}, {}, {}
for i = 0, n do
  a[i], b[i], c[i] = {}, {}, {}
  for j = 0, n do
    a[i][j] = (i + 2 * j) / n
    b[i][j] = (3 * i - j) / n
  end
end

for i = 0, n do
  for j = 0, n do
    local sum = 0
    for k = 0, n do sum = sum + a[i][k] * b[k][j] end
    c[i][j] = sum
  end
end

for _ = 1, 1400 do
  for i = 1, n - 1 do
    for j = 1, n - 1 do
      a[i][j] = (c[i - 1][j] + c[i + 1][j] + c[i][j - 1] + c[i][j + 1]) / 4
    end
  end
  for i = 1, n - 1 do
    for j = 1, n - 1 do
      c[i][j] = 0.9 * a[i][j] + 0.0999 * c[i][j]
    end
  end
end

local total = 0
for i = 0, n do
  for j = 0, n do total = total + c[i][j] end
end
print(math.floor(total * 1000))
