local band, bxor, lshift, rshift = bit.band, bit.bxor, bit.lshift, bit.rshift

local function bit_count(n)
  n = n - band(rshift(n, 1), 0x55555555)
  n = band(n, 0x33333333) + band(rshift(n, 2), 0x33333333)
  n = band(n + rshift(n, 4), 0x0F0F0F0F)
  n = n + rshift(n, 8)
  return band(n + rshift(n, 16), 0x3F)
end

local words = {}
for i = 1, 129 do words[i] = 0 end

local total = 0
for pass = 1, 200 do
  for i = 0, 999999 do
    local place = (i * 7 + pass) % 4099
    local word, mask = rshift(place, 5) + 1, lshift(1, place)
    if band(words[word], mask) ~= 0 then total = total + bit_count(i) end
    words[word] = bxor(words[word], mask)
  end
end

local count = 0
for i = 1, 129 do count = count + bit_count(words[i]) end
print(string.format("%d", total))
print(count)
