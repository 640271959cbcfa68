local seed, shipped = 13, 0
for order = 1, 1000000 do
  seed = seed * 16807 % 2147483647
  local boxes = seed % 90 + 1
  local price = seed % 500 + 0.25
  shipped = shipped + boxes
  io.write("Order ", order, " for customer ", seed, ": ", boxes, " boxes at ", price, ", ", shipped, " so far\n")
end
