REM dialect: smallbasic
' Counts the points of a grid that stay in the Mandelbrot set, and the primes below a limit.
func stays(cx, cy)
  local x, y, n, t
  while n < 200 and x * x + y * y <= 4
    t = x * x - y * y + cx
    y = 2 * x * y + cy
    x = t
    n++
  wend
  return n = 200
end

inside = 0
for row = 0 to 1199
  for column = 0 to 1199
    inside += stays(column / 400 - 2, row / 400 - 1.5)
  next
next

primes = 0
checksum = 0
for candidate = 2 to 2000000
  divisor = 2
  while divisor * divisor <= candidate and candidate mod divisor <> 0
    divisor++
  wend
  if divisor * divisor > candidate then
    primes++
    checksum = (checksum * 31 + candidate) mod 1000003
  endif
next
print inside
print primes
print checksum
