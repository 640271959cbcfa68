local function advance(b, dt)
  b.speed_y = b.speed_y - 9.8 * dt
  b.x = b.x + b.speed_x * dt
  b.y = b.y + b.speed_y * dt
end

local count = 1000
local balls = {}
for i = 1, count do
  balls[i] = { x = i / 11, y = 10 + i / 20, speed_x = 1 + i / 100, speed_y = 0, bounces = 0 }
end

for _ = 1, 160000 do
  for i = 1, count do
    local b = balls[i]
    advance(b, 0.01)
    if b.x < 0 or b.x > 100 then b.speed_x = -b.speed_x end
    if b.y < 0 and b.speed_y < 0 then
      b.speed_y = -b.speed_y
      b.bounces = b.bounces + 1
    end
  end
end

local bounces, spread = 0, 0
for _, b in ipairs(balls) do
  bounces = bounces + b.bounces
  spread = spread + b.x
end
print(bounces)
print(math.floor(spread))
