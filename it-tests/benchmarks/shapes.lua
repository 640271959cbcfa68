local rounds = 12000
local seed = 31

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local Disc = {}
Disc.__index = Disc
function Disc:area() return math.pi * self.radius * self.radius end
function Disc:perimeter() return 2 * math.pi * self.radius end
function Disc:resize(factor) self.radius = self.radius * factor end

local Rectangle = {}
Rectangle.__index = Rectangle
function Rectangle:area() return self.width * self.height end
function Rectangle:perimeter() return 2 * (self.width + self.height) end
function Rectangle:resize(factor) self.width, self.height = self.width * factor, self.height * factor end

local Triangle = {}
Triangle.__index = Triangle
function Triangle:area() return self.base * self.height / 2 end
function Triangle:perimeter()
  return self.base + self.height + math.sqrt(self.base * self.base + self.height * self.height)
end
function Triangle:resize(factor) self.base, self.height = self.base * factor, self.height * factor end

local function new_bed()
  local kind = roll(3)
  if kind == 0 then return setmetatable({ radius = roll(5) + 1 }, Disc) end
  if kind == 1 then return setmetatable({ width = roll(9) + 1, height = roll(9) + 1 }, Rectangle) end
  return setmetatable({ base = roll(12) + 1, height = roll(12) + 1 }, Triangle)
end

local function edging(shapes)
  local length = 0
  for _, shape in ipairs(shapes) do length = length + shape:perimeter() end
  return length
end

local beds = {}
for i = 1, 1000 do beds[i] = new_bed() end

local cuts, edges = 0, 0
for _ = 1, rounds do
  for _, bed in ipairs(beds) do
    if bed:area() > 100 then
      bed:resize(0.5)
      cuts = cuts + 1
    else
      bed:resize(1.01)
    end
  end
  edges = edges + edging(beds)
end
print(cuts)
print(math.floor(edges))
