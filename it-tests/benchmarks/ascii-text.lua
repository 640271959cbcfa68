local letters = "abcdefghijklmnopqrstuvwxyz   "
local seed, words, vowels, checksum = 11, 0, 0, 0
for _ = 1, 300 do
  local pieces = {}
  for i = 1, 100000 do
    seed = seed * 16807 % 2147483647
    local at = seed % #letters + 1
    pieces[i] = letters:sub(at, at)
  end

  local text = table.concat(pieces)
  for i = 1, #text do
    local c = text:sub(i, i)
    if c == " " then
      words = words + 1
    elseif c == "a" or c == "e" or c == "o" then
      vowels = vowels + 1
    end
    checksum = checksum + c:byte()
  end
end
print(words)
print(vowels)
print(checksum)
