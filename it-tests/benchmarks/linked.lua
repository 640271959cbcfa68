local rounds = 4000
local seed = 53

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function insert_sorted(head, score)
  if not head or score <= head.score then return { score = score, rest = head } end
  local node = head
  while node.rest and node.rest.score < score do node = node.rest end
  node.rest = { score = score, rest = node.rest }
  return head
end

local function drop_repeats(node)
  while node do
    if node.rest and node.rest.score == node.score then node.rest = node.rest.rest else node = node.rest end
  end
end

local function reversed(node)
  local result
  while node do
    result = { score = node.score, rest = result }
    node = node.rest
  end
  return result
end

local function weighted(node, rank)
  if not node then return 0 end
  return rank * node.score + weighted(node.rest, rank + 1)
end

local total, tops = 0, 0
for _ = 1, rounds do
  local scores
  for _ = 1, 300 do scores = insert_sorted(scores, roll(1000)) end
  drop_repeats(scores)
  scores = reversed(scores)
  tops = tops + scores.score
  total = total + weighted(scores, 1)
end
print(tops)
print(total)
