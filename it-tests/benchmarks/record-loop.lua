local rounds = 40000000
local tram = { position = 0, speed = 0, charge = 100, riders = 0, stops = 0, charges = 0, fares = 0 }
local dt = 0.1

for _ = 1, rounds do
  local push
  if tram.position < 400 then
    push = 1.2 - tram.riders * 0.004
    tram.charge = tram.charge - 0.0002 * tram.speed
  elseif tram.speed > 2 then
    push = -1.5
    tram.charge = tram.charge + 0.00005 * tram.speed
  else
    push = 0.1
  end
  tram.speed = tram.speed + (push - 0.003 * tram.speed * tram.speed) * dt
  tram.position = tram.position + tram.speed * dt

  if tram.position >= 500 then
    tram.position = 0
    tram.speed = 0
    tram.stops = tram.stops + 1
    local boarding = tram.stops * 7 % 31
    tram.riders = math.floor(tram.riders / 2) + boarding
    tram.fares = tram.fares + boarding * 2.5
    if tram.charge < 20 then
      tram.charge = 100
      tram.charges = tram.charges + 1
    end
  end
end
print(tram.stops)
print(tram.charges)
print(math.floor(tram.fares))
