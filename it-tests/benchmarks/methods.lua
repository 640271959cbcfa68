local Account = {}
Account.__index = Account

function Account.new()
  return setmetatable({ balance = 0, refusals = 0 }, Account)
end

function Account:deposit(amount)
  self.balance = self.balance + amount
end

function Account:withdraw(amount)
  if amount > self.balance then
    self.refusals = self.refusals + 1
    return false
  end
  self.balance = self.balance - amount
  return true
end

function Account:interest(rate)
  return self.balance * rate
end

local current, savings = Account.new(), Account.new()
local earned = 0
for day = 1, 100000000 do
  current:deposit(day % 7 + 0.5)
  if current:withdraw(20) then savings:deposit(20) end
  if day % 30 == 0 then earned = earned + savings:interest(0.000001) end
end
print(current.refusals)
print(math.floor(savings.balance))
print(math.floor(earned))
