local rounds = 4000000

local function class()
  local methods = {}
  methods.__index = methods
  return methods
end

local Sensor = class()

function Sensor.new(target, period, level)
  return setmetatable({ priority = 1, inbox = {}, target = target, period = period, level = level, due = 0 }, Sensor)
end

function Sensor:is_ready(now) return now >= self.due end

function Sensor:work(now)
  self.due = now + self.period
  self.level = (self.level * 13 + 7) % 101
  return { target = self.target, value = self.level, sent = now }
end

function Sensor:summary() return self.level end

local Smoother = class()

function Smoother.new(target)
  return setmetatable({ priority = 2, inbox = {}, target = target, recent = {}, dropped = 0 }, Smoother)
end

function Smoother:is_ready() return #self.inbox > 0 end

function Smoother:work()
  local message = table.remove(self.inbox, 1)
  if message.value > 95 then
    self.dropped = self.dropped + 1
    return nil
  end
  table.insert(self.recent, message.value)
  if #self.recent > 4 then table.remove(self.recent, 1) end
  local sum = 0
  for _, value in ipairs(self.recent) do sum = sum + value end
  message.value = math.floor(sum / #self.recent)
  message.target = self.target
  return message
end

function Smoother:summary() return self.dropped end

local Batcher = class()

function Batcher.new(target, size)
  return setmetatable({ priority = 3, inbox = {}, target = target, size = size, batches = 0 }, Batcher)
end

function Batcher:is_ready() return #self.inbox >= self.size end

function Batcher:work()
  local oldest, highest = self.inbox[1].sent, 0
  for _ = 1, self.size do highest = math.max(highest, table.remove(self.inbox, 1).value) end
  self.batches = self.batches + 1
  return { target = self.target, value = highest, sent = oldest }
end

function Batcher:summary() return self.batches end

local Recorder = class()

function Recorder.new()
  return setmetatable({ priority = 1, inbox = {}, checksum = 0 }, Recorder)
end

function Recorder:is_ready() return #self.inbox > 0 end

function Recorder:work(now)
  local message = table.remove(self.inbox, 1)
  self.checksum = (self.checksum * 31 + message.value + now - message.sent) % 1000003
  return nil
end

function Recorder:summary() return self.checksum end

local tasks, last_run = {}, {}

local function spawn(task)
  table.insert(tasks, task)
  table.insert(last_run, 0)
  return #tasks
end

local function add_greenhouse(number, recorder)
  local batcher = spawn(Batcher.new(recorder, 2 + number))
  local smoother = spawn(Smoother.new(batcher))
  for i = 1, 3 do spawn(Sensor.new(smoother, 17 + 3 * i + number, 10 * number + i)) end
end

local function most_urgent(now)
  local best, best_urgency = nil, 0
  for id, task in ipairs(tasks) do
    if task:is_ready(now) then
      local urgency = task.priority * 10 + now - last_run[id]
      if urgency > best_urgency then best, best_urgency = id, urgency end
    end
  end
  return best
end

local recorder = spawn(Recorder.new())
for greenhouse = 1, 3 do add_greenhouse(greenhouse, recorder) end

local idle, delivered = 0, 0
for tick = 1, rounds do
  local chosen = most_urgent(tick)
  if not chosen then
    idle = idle + 1
  else
    last_run[chosen] = tick
    local reply = tasks[chosen]:work(tick)
    if reply then
      table.insert(tasks[reply.target].inbox, reply)
      delivered = delivered + 1
    end
  end
end

local summaries = 0
for _, task in ipairs(tasks) do summaries = summaries + task:summary() end
print(idle)
print(delivered)
print(summaries)
