local function clamp(value, least, most)
    return value < least and least or (value > most and most or value)
end
local function shelves(height, gap)
    return clamp(height / gap, 1, 12)
end
local sum = 0.0
for i = 0.0, 99 do
    for j = 0.0, 999 do
        sum = sum + shelves(i + j, 4)
    end
end
return string.format('%.2f', sum)
