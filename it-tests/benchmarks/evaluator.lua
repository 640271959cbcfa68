local rounds = 9000
local seed = 59
local variables = { "width", "height", "depth", "rate" }
local operators = { "+", "-", "*", "+" }
local tokens, position

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function formula(levels)
  if levels == 0 then
    if roll(2) == 0 then return variables[roll(4) + 1] end
    return roll(20) .. ".5"
  end
  local form = roll(8)
  local first = formula(levels - 1)
  if form == 0 then return "-" .. first end
  if form == 1 then return "abs(" .. first .. ") / " .. (roll(9) + 1) end
  local second = formula(levels - 1)
  if form == 2 then return "min(" .. first .. ", " .. second .. ")" end
  if form == 3 then return "max(" .. first .. ", " .. second .. ")" end
  if form == 4 then return first .. " + " .. second end
  return "(" .. first .. " " .. operators[roll(4) + 1] .. " " .. second .. ")"
end

local ZERO, NINE, DOT, A, Z, SPACE = ("09.az "):byte(1, 6)

local function is_digit(c) return (c >= ZERO and c <= NINE) or c == DOT end
local function is_letter(c) return c >= A and c <= Z end

local function tokenise(text)
  local found, i = {}, 1
  while i <= #text do
    local c, start = text:byte(i), i
    i = i + 1
    if is_digit(c) then
      while i <= #text and is_digit(text:byte(i)) do i = i + 1 end
      found[#found + 1] = { kind = "number", text = text:sub(start, i - 1) }
    elseif is_letter(c) then
      while i <= #text and is_letter(text:byte(i)) do i = i + 1 end
      found[#found + 1] = { kind = "word", text = text:sub(start, i - 1) }
    elseif c ~= SPACE then
      found[#found + 1] = { kind = "symbol", text = text:sub(start, start) }
    end
  end
  found[#found + 1] = { kind = "end", text = "" }
  return found
end

local function upcoming() return tokens[position].text end

local function take()
  position = position + 1
  return tokens[position - 1]
end

local function expect(text)
  if take().text ~= text then error("expected " .. text) end
end

local parse_sum

local function parse_call(name)
  expect("(")
  local arguments = { parse_sum() }
  while upcoming() == "," do
    take()
    table.insert(arguments, parse_sum())
  end
  expect(")")
  return { kind = "call", name = name, arguments = arguments }
end

local function parse_factor()
  local token = take()
  if token.kind == "number" then return { kind = "number", value = tonumber(token.text) } end
  if token.kind == "word" then
    if upcoming() == "(" then return parse_call(token.text) end
    return { kind = "variable", name = token.text }
  end
  if token.text == "-" then return { kind = "negation", operand = parse_factor() } end
  if token.text ~= "(" then error("unexpected " .. token.text) end
  local inner = parse_sum()
  expect(")")
  return inner
end

local function parse_product()
  local node = parse_factor()
  while upcoming() == "*" or upcoming() == "/" do
    local operator = take().text
    node = { kind = "binary", operator = operator, left = node, right = parse_factor() }
  end
  return node
end

function parse_sum()
  local node = parse_product()
  while upcoming() == "+" or upcoming() == "-" do
    local operator = take().text
    node = { kind = "binary", operator = operator, left = node, right = parse_product() }
  end
  return node
end

local function parse(text)
  tokens, position = tokenise(text), 1
  local node = parse_sum()
  expect("")
  return node
end

local function apply(operator, a, b)
  if operator == "+" then return a + b end
  if operator == "-" then return a - b end
  if operator == "*" then return a * b end
  return a / b
end

local function evaluate(node, values)
  local kind = node.kind
  if kind == "number" then return node.value end
  if kind == "variable" then return values[node.name] end
  if kind == "negation" then return -evaluate(node.operand, values) end
  if kind == "binary" then return apply(node.operator, evaluate(node.left, values), evaluate(node.right, values)) end
  local first = evaluate(node.arguments[1], values)
  if node.name == "abs" then return math.abs(first) end
  if node.name == "min" then return math.min(first, evaluate(node.arguments[2], values)) end
  if node.name == "max" then return math.max(first, evaluate(node.arguments[2], values)) end
  error("unknown function " .. node.name)
end

local token_count, positive, total = 0, 0, 0
local settings = { width = 0, height = 0, depth = 2.5, rate = 0.25 }
for _ = 1, rounds do
  local tree = parse(formula(5))
  token_count = token_count + #tokens
  for size = 1, 20 do
    settings.width = size
    settings.height = 10 - size / 2
    local answer = evaluate(tree, settings)
    if answer > 0 then positive = positive + 1 end
    total = total + math.min(math.abs(answer), 1000)
  end
end
print(token_count)
print(positive)
print(math.floor(total))
