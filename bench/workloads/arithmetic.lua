local sum = 0.0
for i = 0.0, 299 do
    for j = 0.0, 999 do
        local x = (i * 3 + j) / 4 - 100
        if x > 0 and sum < 50000 then
            sum = sum + x
        else
            sum = sum - 77.25
        end
    end
end
return string.format('%.2f', sum)
