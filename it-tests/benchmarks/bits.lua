local band, bor, bxor, bnot, shl, shr = bit.band, bit.bor, bit.bxor, bit.bnot, bit.lshift, bit.rshift
local state = bit.tobit(2463534242)

local function next_byte()
  state = bxor(state, shl(state, 13))
  state = bxor(state, shr(state, 17))
  state = bxor(state, shl(state, 5))
  return band(state, 255)
end

local function count_bits(n)
  local count = 0
  while n ~= 0 do
    n = band(n, n - 1)
    count = count + 1
  end
  return count
end

local function queens(all, columns, left, right)
  if columns == all then return 1 end
  local found = 0
  local free = band(all, bnot(bor(columns, left, right)))
  while free ~= 0 do
    local spot = band(free, -free)
    free = bxor(free, spot)
    found = found + queens(all, bor(columns, spot), band(shl(bor(left, spot), 1), all), shr(bor(right, spot), 1))
  end
  return found
end

local entries = {}
for i = 0, 255 do
  local entry = i
  for _ = 1, 8 do
    if band(entry, 1) == 1 then entry = bxor(0xEDB88320, shr(entry, 1)) else entry = shr(entry, 1) end
  end
  entries[i] = entry
end

local crc, ones = -1, 0
for _ = 1, 20000000 do
  local byte = next_byte()
  crc = bxor(entries[band(bxor(crc, byte), 255)], shr(crc, 8))
  ones = ones + count_bits(byte)
end
print(bnot(crc) % 2 ^ 32)
print(ones)
print(queens(shl(1, 14) - 1, 0, 0, 0))
