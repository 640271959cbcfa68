local rounds = 200
local n = 99

local function new_grid()
  local grid = {}
  for i = 0, n do
    grid[i] = {}
    for j = 0, n do grid[i][j] = 0 end
  end
  return grid
end

local miles, smoke, later = new_grid(), new_grid(), new_grid()

local function lay_roads(year)
  for i = 0, n do
    for j = 0, n do miles[i][j] = 10 + (i * 31 + j * 17 + i * j + year) % 490 end
    miles[i][i] = 0
  end
end

local function shorten()
  for k = 0, n do
    for i = 0, n do
      for j = 0, n do
        if miles[i][k] + miles[k][j] < miles[i][j] then miles[i][j] = miles[i][k] + miles[k][j] end
      end
    end
  end
end

local function spread()
  for i = 1, n - 1 do
    for j = 1, n - 1 do
      later[i][j] = (smoke[i - 1][j] + smoke[i + 1][j] + smoke[i][j - 1] + smoke[i][j + 1]) / 4
    end
  end
  for i = 1, n - 1 do
    for j = 1, n - 1 do smoke[i][j] = 0.5 * smoke[i][j] + 0.499 * later[i][j] end
  end
end

local function total(grid)
  local t = 0
  for i = 0, n do
    for j = 0, n do t = t + grid[i][j] end
  end
  return t
end

local trips = 0
for year = 1, rounds do
  lay_roads(year)
  shorten()
  trips = trips + total(miles)
  local x, y = 1 + year % 97, 1 + year * 7 % 97
  smoke[x][y] = smoke[x][y] + 1000.5
  for _ = 1, 52 do spread() end
end
print(trips)
print(math.floor(total(smoke)))
