local rounds = 150
local seed = 71
local per_page = 25
local herbs = { "Mint", "Sage & Onion", "Dill", "St John's Wort", "Lovage", "Thyme <wild>" }
local labels = { "hardy", "annual", "shade", "sun & sand", "edible" }
local entities = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ['"'] = "&quot;", ["'"] = "&#39;" }

local layout = "<!doctype html>\n<title>{{title}}</title>\n<h1>{{title}}</h1>\n<nav>{{links}}</nav>\n"
  .. "<table>\n{{rows}}</table>\n<footer>{{count}} packets in stock</footer>\n"
local row_template = '<tr class="{{style}}"><td><a href="/seeds/{{id}}">{{name}}</a></td>'
  .. "<td>{{price}}</td><td>{{stock}}</td><td>{{tags}}</td></tr>\n"
local link_template = '<a href="/page/{{page}}">{{page}}</a> '

local function roll(sides)
  seed = seed * 16807 % 2147483647
  return seed % sides
end

local function new_product(id)
  local product = { id = id, name = herbs[roll(6) + 1] .. " no. " .. id, cents = 50 + roll(2000), stock = roll(40) }
  product.tags = {}
  for i = 1, roll(4) do product.tags[i] = labels[roll(5) + 1] end
  return product
end

local function escape(text)
  return (text:gsub("[&<>\"']", entities))
end

local function fill(template, values)
  return (template:gsub("{{(%a+)}}", values))
end

local function money(cents)
  return ("$%d.%02d"):format(math.floor(cents / 100), cents % 100)
end

local function availability(stock)
  if stock == 0 then return "<em>sold out</em>" end
  if stock < 5 then return "only " .. stock .. " left" end
  return "in stock"
end

local function tag_list(tags)
  local markup = ""
  for _, tag in ipairs(tags) do markup = markup .. "<span>" .. escape(tag) .. "</span>" end
  return markup
end

local function render_row(product, index)
  return fill(row_template, {
    style = index % 2 == 0 and "even" or "odd", id = product.id, name = escape(product.name),
    price = money(product.cents), stock = availability(product.stock), tags = tag_list(product.tags),
  })
end

local function render_links(current, pages)
  local links = {}
  for page = math.max(1, current - 3), math.min(pages, current + 3) do
    links[#links + 1] = page == current and "<b>" .. page .. "</b> " or fill(link_template, { page = page })
  end
  return table.concat(links)
end

local function render_page(products, page, pages)
  local rows, count = {}, 0
  for index = (page - 1) * per_page + 1, page * per_page do
    rows[#rows + 1] = render_row(products[index], index)
    count = count + products[index].stock
  end
  local title = escape("Herbs & seeds, page " .. page .. " of " .. pages)
  return fill(layout, { title = title, links = render_links(page, pages), rows = table.concat(rows), count = count })
end

local catalogue = {}
for number = 1, 1000 do catalogue[number] = new_product(number) end

local pages = #catalogue / per_page
local characters, checksum = 0, 0
for _ = 1, rounds do
  for number = 1, pages do
    local document = render_page(catalogue, number, pages)
    characters = characters + #document
    checksum = checksum + document:byte(roll(#document) + 1)
  end
  for _ = 1, 50 do
    local sold = catalogue[roll(1000) + 1]
    sold.stock = roll(40)
  end
end
print(characters)
print(checksum)
