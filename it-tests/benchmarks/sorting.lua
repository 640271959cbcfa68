local function scramble(a, n)
  local seed = 42
  for i = 1, n do
    seed = seed * 16807 % 2147483647
    a[i] = seed / 1000
  end
end

local function exchange(a, i, j)
  a[i], a[j] = a[j], a[i]
end

local function quick_sort(a, low, high)
  if low >= high then return end
  local pivot = a[math.floor((low + high) / 2)]
  local i, j = low, high
  while i <= j do
    while a[i] < pivot do i = i + 1 end
    while a[j] > pivot do j = j - 1 end
    if i <= j then
      exchange(a, i, j)
      i, j = i + 1, j - 1
    end
  end
  quick_sort(a, low, j)
  quick_sort(a, i, high)
end

local function sift_down(a, root, last)
  while root * 2 <= last do
    local child = root * 2
    if child < last and a[child] < a[child + 1] then child = child + 1 end
    if a[root] >= a[child] then return end
    exchange(a, root, child)
    root = child
  end
end

local function heap_sort(a, n)
  for root = math.floor(n / 2), 1, -1 do sift_down(a, root, n) end
  for last = n, 2, -1 do
    exchange(a, 1, last)
    sift_down(a, 1, last - 1)
  end
end

local size = 1500000
local quick, heap = {}, {}
scramble(quick, size)
scramble(heap, size)
quick_sort(quick, 1, size)
heap_sort(heap, size)

local agreed = 0
for k = 1, size do
  if quick[k] == heap[k] then agreed = agreed + 1 end
end
print(agreed)
print(math.floor(quick[size / 2]))
