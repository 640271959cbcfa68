local rounds = 350
local seed = 41
local waiting, first, last = {}, 1, 0
local finished, waited = 0, 0

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function push(job)
  last = last + 1
  waiting[last] = job
end

local function accept(count, now)
  for _ = 1, count do push({ arrived = now, pages = roll(30) + 1 }) end
end

local function serve(now)
  local job = waiting[first]
  waiting[first] = nil
  first = first + 1
  if job.pages > 10 then
    job.pages = job.pages - 10
    push(job)
  else
    finished = finished + 1
    waited = waited + now - job.arrived
  end
end

local longest = 0
for _ = 1, rounds do
  local tick = 0
  first, last = 1, 0
  while tick < 5000 or first <= last do
    tick = tick + 1
    if tick < 5000 then accept(roll(6), tick) end
    longest = math.max(longest, last - first + 1)
    if first <= last then serve(tick) end
  end
end
print(finished)
print(math.floor(waited / finished))
print(longest)
