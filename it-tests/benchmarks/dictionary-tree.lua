local rounds = 200
local seed = 17

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function add(node, key)
  if not node then return { key = key, count = 1, left = false, right = false } end
  if key < node.key then
    node.left = add(node.left, key)
  elseif key > node.key then
    node.right = add(node.right, key)
  else
    node.count = node.count + 1
  end
  return node
end

local function count_of(node, key)
  while node do
    if key == node.key then return node.count end
    if key < node.key then node = node.left else node = node.right end
  end
  return 0
end

local function depth(node)
  if not node then return 0 end
  return 1 + math.max(depth(node.left), depth(node.right))
end

local function count_between(node, low, high)
  if not node then return 0 end
  if node.key < low then return count_between(node.right, low, high) end
  if node.key > high then return count_between(node.left, low, high) end
  return node.count + count_between(node.left, low, high) + count_between(node.right, low, high)
end

local found, between, depths = 0, 0, 0
for _ = 1, rounds do
  local root
  for _ = 1, 5000 do root = add(root, roll(10000)) end
  for _ = 1, 5000 do found = found + count_of(root, roll(10000)) end
  for _ = 1, 100 do
    local start = roll(9000)
    between = between + count_between(root, start, start + 1000)
  end
  depths = depths + depth(root)
end
print(found)
print(between)
print(depths)
