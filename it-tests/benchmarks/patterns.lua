local rounds = 150
local seed = 31
local herbs = { "mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel" }

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function herb()
  return herbs[roll(7) + 1]
end

local function masked(user, host)
  return user:sub(1, 1) .. "***@" .. host
end

local lines = {}
for i = 1, 2000 do
  local text = string.format("2024-0%d-%d GET /%s?pots=%d&row=%d %d %d",
    roll(9) + 1, roll(19) + 10, herb(), roll(50), roll(9), 200 + roll(4) * 100, roll(9000))
  if roll(4) == 0 then text = text .. " " .. herb() .. "@example.org" end
  if roll(20) == 0 then text = "# " .. text end
  lines[i] = text
end

local bytes, settings, letters, shown = 0, 0, 0, ""
for _ = 1, rounds do
  for _, entry in ipairs(lines) do
    local date, _, path, status, size = entry:match("^(%d+%-%d+%-%d+) (%u+) (%S+) (%d+) (%d+)")
    if date then
      if status == "200" then bytes = bytes + tonumber(size) end
      for name, value in path:gmatch("(%l+)=(%d+)") do
        if name == "pots" then settings = settings + tonumber(value) end
      end
      shown = entry:gsub("(%d+)%-(%d+)%-(%d+)", "%3/%2/%1")
      shown = shown:gsub("(%l+)@([%l.]+)", masked)
      letters = letters + #shown
    end
  end
end
print(bytes)
print(settings)
print(letters)
print(shown)
