local rounds = 200
local seed = 67
local cities = { "Leeds", "Porto", "Graz", "Turku", "Ghent", "Split" }
local herbs = { "mint", "sage", "dill", "thyme", "lovage", "chervil", "sorrel", "borage" }
local statuses = { "shipped", "shipped", "open", "cancelled" }
local by_city, by_product, by_customer, gifts = {}, {}, {}, 0

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

-- A decoder for JSON without \u escapes. Each function gives a value and the position after it.
local QUOTE, BACKSLASH, COMMA, COLON, BRACE, END_BRACE, BRACKET, END_BRACKET, SPACE, T, F, N =
  ('"\\,:{}[] tfn'):byte(1, 12)
local ESCAPES = { b = "\b", f = "\f", n = "\n", r = "\r", t = "\t" }
local decode

local function skip(text, i)
  while text:byte(i) <= SPACE do i = i + 1 end
  return i
end

local function decode_string(text, i)
  assert(text:byte(i) == QUOTE, "expected a string")
  local result, start = "", i + 1
  i = start
  while true do
    local c = assert(text:byte(i), "unfinished string")
    if c == QUOTE then return result .. text:sub(start, i - 1), i + 1 end
    if c == BACKSLASH then
      local escaped = text:sub(i + 1, i + 1)
      result = result .. text:sub(start, i - 1) .. (ESCAPES[escaped] or escaped)
      i = i + 1
      start = i + 1
    end
    i = i + 1
  end
end

local function decode_array(text, i)
  local array = {}
  if text:byte(skip(text, i + 1)) == END_BRACKET then return array, skip(text, i + 1) + 1 end
  repeat
    array[#array + 1], i = decode(text, i + 1)
    i = skip(text, i)
  until text:byte(i) ~= COMMA
  assert(text:byte(i) == END_BRACKET, "expected ]")
  return array, i + 1
end

local function decode_object(text, i)
  local object, key = {}, nil
  if text:byte(skip(text, i + 1)) == END_BRACE then return object, skip(text, i + 1) + 1 end
  repeat
    key, i = decode_string(text, skip(text, i + 1))
    i = skip(text, i)
    assert(text:byte(i) == COLON, "expected :")
    object[key], i = decode(text, i + 1)
    i = skip(text, i)
  until text:byte(i) ~= COMMA
  assert(text:byte(i) == END_BRACE, "expected }")
  return object, i + 1
end

function decode(text, i)
  i = skip(text, i)
  local c = text:byte(i)
  if c == QUOTE then return decode_string(text, i) end
  if c == BRACE then return decode_object(text, i) end
  if c == BRACKET then return decode_array(text, i) end
  if c == T then return true, i + 4 end
  if c == F then return false, i + 5 end
  if c == N then return nil, i + 4 end
  local number = text:match("^[-+.%deE]+", i)
  return assert(tonumber(number)), i + #number
end

local function item_json()
  return ('{"product": "%s", "quantity": %d, "price": %d.25}'):format(herbs[roll(8) + 1], roll(9) + 1, roll(30))
end

local function order_json(id)
  local number = roll(300)
  local status = statuses[roll(4) + 1]
  local note = roll(5) == 0 and [["A \"gift\", please wrap"]] or "null"
  local items = {}
  for i = 1, roll(4) + 1 do items[i] = item_json() end
  return ('{"id": %d, "status": "%s", "customer": {"name": "Customer %d", "city": "%s", "member": %s}, '
    .. '"note": %s, "items": [%s]}'):format(
    id, status, number, cities[number % 6 + 1], tostring(number % 3 == 0), note, table.concat(items, ", "))
end

local function feed_json()
  local orders = {}
  for id = 1, 200 do orders[id] = order_json(id) end
  return '{"orders": [' .. table.concat(orders, ",\n") .. "]}"
end

local function order_value(order)
  local value = 0
  for _, item in ipairs(order.items) do value = value + item.quantity * item.price end
  return order.customer.member and value * 0.875 or value
end

local function add_to(totals, key, amount)
  totals[key] = (totals[key] or 0) + amount
end

local function tally(order)
  local value, city = order_value(order), order.customer.city
  by_city[city] = by_city[city] or { orders = 0, takings = 0, largest = 0 }
  local figures = by_city[city]
  figures.orders = figures.orders + 1
  figures.takings = figures.takings + value
  figures.largest = math.max(figures.largest, value)
  add_to(by_customer, order.customer.name, value)
  for _, item in ipairs(order.items) do add_to(by_product, item.product, item.quantity) end
  if order.note and order.note:find('"gift"', 1, true) then gifts = gifts + 1 end
end

local function sorted_keys(map)
  local keys = {}
  for key in pairs(map) do keys[#keys + 1] = key end
  table.sort(keys)
  return keys
end

local function leader(totals)
  local names = sorted_keys(totals)
  local best = names[1]
  for _, name in ipairs(names) do
    if totals[name] > totals[best] then best = name end
  end
  return best .. " " .. math.floor(totals[best])
end

local feeds = {}
for day = 1, 7 do feeds[day] = feed_json() end

for day = 1, rounds do
  for _, order in ipairs(decode(feeds[day % 7 + 1], 1).orders) do
    if order.status ~= "cancelled" then tally(order) end
  end
end

for _, place in ipairs(sorted_keys(by_city)) do
  local row = by_city[place]
  print(("%s %d %d %d"):format(place, row.orders, math.floor(row.takings), math.floor(row.largest)))
end
print(leader(by_product))
print(leader(by_customer))
print(gifts)
