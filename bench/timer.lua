-- Times Lua as kernel.mjs times the kernel: lua5.4 timer.lua FILE SECONDS
local source = assert(io.open(arg[1])):read('a')
local best, result, stop = math.huge, nil, os.clock() + tonumber(arg[2])
repeat
    local start = os.clock()
    result = assert(load(source))()
    best = math.min(best, os.clock() - start)
until os.clock() >= stop
print(string.format('{"seconds": %.9f, "result": "out=%s"}', best, result))
