REM dialect: smallbasic
' Works out the shortest trips between all towns, and lets smoke spread over a map.
rounds = 200
n = 99
dim miles(n, n), smoke(n, n), later(n, n)

sub layRoads(year)
  local i, j
  for i = 0 to n
    for j = 0 to n
      miles(i, j) = 10 + (i * 31 + j * 17 + i * j + year) mod 490
    next
    miles(i, i) = 0
  next
end

sub shorten()
  local i, j, k
  for k = 0 to n
    for i = 0 to n
      for j = 0 to n
        if miles(i, k) + miles(k, j) < miles(i, j) then miles(i, j) = miles(i, k) + miles(k, j)
      next
    next
  next
end

sub spread()
  local i, j
  for i = 1 to n - 1
    for j = 1 to n - 1
      later(i, j) = (smoke(i - 1, j) + smoke(i + 1, j) + smoke(i, j - 1) + smoke(i, j + 1)) / 4
    next
  next
  for i = 1 to n - 1
    for j = 1 to n - 1
      smoke(i, j) = 0.5 * smoke(i, j) + 0.499 * later(i, j)
    next
  next
end

func total(grid)
  local i, j, t
  for i = 0 to n
    for j = 0 to n
      t += grid(i, j)
    next
  next
  return t
end

trips = 0
for year = 1 to rounds
  layRoads(year)
  shorten()
  trips += total(miles)
  smoke(1 + year mod 97, 1 + year * 7 mod 97) += 1000.5
  for week = 1 to 52
    spread()
  next
next
print trips
print int(total(smoke))
