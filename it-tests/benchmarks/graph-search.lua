local rounds = 650
local seed = 61
local side = 50
local towns = {}

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function connect(a, b, miles)
  table.insert(towns[a].roads, { town = b, miles = miles })
  table.insert(towns[b].roads, { town = a, miles = miles })
end

local function build_map()
  local count = side * side
  for id = 1, count do towns[id] = { people = 100 + roll(5000), roads = {} } end
  for id = 1, count do
    if id % side ~= 0 then connect(id, id + 1, 5 + roll(20)) end
    if id + side <= count and (id % side == 1 or roll(4) > 0) then connect(id, id + side, 5 + roll(20)) end
  end
  for _ = 1, 40 do connect(roll(count) + 1, roll(count) + 1, 60 + roll(100)) end
end

local function filled(count, value)
  local items = {}
  for i = 1, count do items[i] = value end
  return items
end

local function hops(start)
  local counts = filled(#towns, -1)
  counts[start] = 0
  local frontier, first = { start }, 1
  while first <= #frontier do
    local here = frontier[first]
    first = first + 1
    for _, road in ipairs(towns[here].roads) do
      if counts[road.town] < 0 then
        counts[road.town] = counts[here] + 1
        frontier[#frontier + 1] = road.town
      end
    end
  end
  return counts
end

local function push(heap, entry)
  local child = #heap + 1
  while child > 1 do
    local parent = math.floor(child / 2)
    if heap[parent].miles <= entry.miles then break end
    heap[child] = heap[parent]
    child = parent
  end
  heap[child] = entry
end

local function pop(heap)
  local nearest = heap[1]
  local entry = table.remove(heap)
  local size, parent = #heap, 1
  if size == 0 then return nearest end
  while parent * 2 <= size do
    local child = parent * 2
    if child < size and heap[child + 1].miles < heap[child].miles then child = child + 1 end
    if entry.miles <= heap[child].miles then break end
    heap[parent] = heap[child]
    parent = child
  end
  heap[parent] = entry
  return nearest
end

local function shortest(start)
  local best, came_from = filled(#towns, 1000000), filled(#towns, 0)
  best[start] = 0
  local heap = { { town = start, miles = 0 } }
  while #heap > 0 do
    local entry = pop(heap)
    if entry.miles <= best[entry.town] then
      for _, road in ipairs(towns[entry.town].roads) do
        local miles = entry.miles + road.miles
        if miles < best[road.town] then
          best[road.town] = miles
          came_from[road.town] = entry.town
          push(heap, { town = road.town, miles = miles })
        end
      end
    end
  end
  return best, came_from
end

local function route(came_from, goal)
  local stops = {}
  while goal ~= 0 do
    table.insert(stops, 1, goal)
    goal = came_from[goal]
  end
  return stops
end

local function people_within(distances, limit)
  local people = 0
  for id, town in ipairs(towns) do
    if distances[id] <= limit then people = people + town.people end
  end
  return people
end

build_map()
local total_hops, total_miles, total_stops, neighbours = 0, 0, 0, 0
for _ = 1, rounds do
  local origin = roll(#towns) + 1
  local destination = roll(#towns) + 1
  local miles, came_from = shortest(origin)
  total_hops = total_hops + hops(origin)[destination]
  total_miles = total_miles + miles[destination]
  total_stops = total_stops + #route(came_from, destination)
  neighbours = neighbours + people_within(miles, 100)
end
print(total_hops)
print(total_miles)
print(total_stops)
print(neighbours)
