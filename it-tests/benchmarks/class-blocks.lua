local steps, size = 12000, 100

local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Vec = class()
local function vec(x, y) return setmetatable({ x = x, y = y }, Vec) end
function Vec:plus(other) return vec(self.x + other.x, self.y + other.y) end
function Vec:times(k) return vec(self.x * k, self.y * k) end

local Ball = class()
function Ball:move(push)
  self.speed = self.speed:plus(push:times(0.01))
  self.place = self.place:plus(self.speed)
  if (self.place.y < 0 and self.speed.y < 0) or (self.place.y > size and self.speed.y > 0) then
    self.speed = vec(self.speed.x, -self.speed.y)
    self.bounces = self.bounces + 1
  end
end

local Gravity, Drag, Spring = class(), class(), class()
function Gravity:on() return vec(0, -9.8) end
function Drag:on(ball) return ball.speed:times(-self.share) end
function Spring:on(ball) return vec((self.middle - ball.place.x) / 50, 0) end

local forces = {
  setmetatable({}, Gravity),
  setmetatable({ share = 0.01 }, Drag),
  setmetatable({ middle = size / 2 }, Spring),
}
local balls = {}
for i = 1, 500 do
  balls[i] = setmetatable({ place = vec(i % 97, i % 89), speed = vec(i % 3 - 1, i % 5 - 2), bounces = 0 }, Ball)
end

for _ = 1, steps do
  for _, ball in ipairs(balls) do
    local push = vec(0, 0)
    for _, force in ipairs(forces) do push = push:plus(force:on(ball)) end
    ball:move(push)
  end
end

local bounces, across = 0, 0
for _, ball in ipairs(balls) do
  bounces = bounces + ball.bounces
  across = across + ball.place.x
end
print(bounces)
print(math.floor(across))
