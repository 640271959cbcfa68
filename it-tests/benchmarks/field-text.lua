local buffer = require("string.buffer")

local rounds = 900
local seed = 29
local speakers = { "Ada", "Bo", "Cyrus", "Dara", "Emeka" }
local remarks = { "agreed", "water the seedlings first", "not before Friday", "who has the key?", "the frost is over" }

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function note(minutes, who, what)
  minutes.text:put(who, ": ", what, "\n")
  minutes.lines = minutes.lines + 1
end

local function fingerprint(text)
  return #text + text:byte(math.floor(#text / 2) + 1)
end

local lines, checksum = 0, 0
for _ = 1, rounds do
  local whole = { text = buffer.new(), lines = 0 }
  local rooms, said = {}, {}
  for room = 1, 4 do rooms[room] = buffer.new() end
  for _, speaker in ipairs(speakers) do said[speaker] = buffer.new() end

  for _ = 1, 1000 do
    local speaker = speakers[roll(5) + 1]
    local remark = remarks[roll(5) + 1]
    local room = roll(4) + 1
    note(whole, speaker, remark)
    rooms[room]:put(speaker, ", ")
    said[speaker]:put(remark, ". ")
  end

  lines = lines + whole.lines
  checksum = checksum + fingerprint(whole.text:tostring())
  for _, text in ipairs(rooms) do checksum = checksum + fingerprint(text:tostring()) end
  for _, text in pairs(said) do checksum = checksum + fingerprint(text:tostring()) end
end
print(lines)
print(checksum)
