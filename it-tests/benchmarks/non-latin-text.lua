-- LuaJIT has no utf8 library, so the text is decoded here. No letter takes more than three bytes.
local function decode(text, at)
  local first = text:byte(at)
  if first < 0x80 then return first, 1 end
  if first < 0xE0 then return (first - 0xC0) * 64 + text:byte(at + 1) - 0x80, 2 end
  return ((first - 0xE0) * 64 + text:byte(at + 1) - 0x80) * 64 + text:byte(at + 2) - 0x80, 3
end

local letters = {}
for letter in ("абвгдежзиклмноαβγδεζηθ山川草木   "):gmatch("[^\128-\191][\128-\191]*") do
  letters[#letters + 1] = letter
end
local blank, a, e, o = decode(" ", 1), decode("а", 1), decode("е", 1), decode("о", 1)

local seed, words, vowels, checksum = 11, 0, 0, 0
for _ = 1, 300 do
  local pieces = {}
  for i = 1, 100000 do
    seed = seed * 16807 % 2147483647
    pieces[i] = letters[seed % #letters + 1]
  end

  local text = table.concat(pieces)
  local at = 1
  while at <= #text do
    local c, width = decode(text, at)
    if c == blank then
      words = words + 1
    elseif c == a or c == e or c == o then
      vowels = vowels + 1
    end
    checksum = checksum + c
    at = at + width
  end
end
print(words)
print(vowels)
print(checksum)
