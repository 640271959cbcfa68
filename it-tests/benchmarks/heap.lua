local rounds = 120
local seed = 47

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function sift_up(heap, child)
  while child > 1 do
    local parent = math.floor(child / 2)
    if heap[parent] <= heap[child] then return end
    heap[parent], heap[child] = heap[child], heap[parent]
    child = parent
  end
end

local function sift_down(heap, parent, size)
  local child = parent * 2
  if child > size then return end
  if child < size and heap[child + 1] < heap[child] then child = child + 1 end
  if heap[child] < heap[parent] then
    heap[parent], heap[child] = heap[child], heap[parent]
    return sift_down(heap, child, size)
  end
end

local function push(heap, value)
  heap[#heap + 1] = value
  sift_up(heap, #heap)
end

local function pop(heap)
  local size = #heap
  heap[1], heap[size] = heap[size], heap[1]
  local smallest = table.remove(heap)
  sift_down(heap, 1, size - 1)
  return smallest
end

local cost, length = 0, 0
for _ = 1, rounds do
  local ropes = {}
  for _ = 1, 10000 do push(ropes, roll(10000) + 1) end
  while #ropes > 1 do
    local joined = pop(ropes) + pop(ropes)
    cost = cost + joined
    push(ropes, joined)
  end
  length = length + pop(ropes)
end
print(cost)
print(length)
