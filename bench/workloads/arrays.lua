local values = {}
for i = 0.0, 999 do
    values[#values + 1] = 1000 - i
end
for _ = 1, 100 do
    local i = 2
    while i <= #values do
        values[i - 1] = values[i] + 1
        i = i + 1
    end
end
local sum = 0.0
for i = 1, #values do
    sum = sum + values[i]
end
return string.format('%.2f', sum)
