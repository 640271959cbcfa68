local seed, die = 7, 0
local visits, credit, sold, coins, crates = 0, 0, 0, 0, 0

local function roll()
  seed = seed * 16807 % 2147483647
  die = seed % 6
end

local function restock()
  roll()
  crates = crates + die
end

::idle::
if visits >= 14000000 then goto closing end
visits = visits + 1
credit = 0
roll()
if die == 0 then goto idle end

::paying::
roll()
credit = credit + die + 1
if credit < 8 then goto paying end
roll()
if die % 3 == 0 then goto refunding end
sold = sold + 1
if sold % 50 == 0 then restock() end
credit = credit - 8

::refunding::
coins = coins + math.floor(credit / 5) + credit % 5
goto idle

::closing::
print(sold)
print(coins)
print(crates)
