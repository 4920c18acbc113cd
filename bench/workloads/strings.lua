local bytes, line = 0, ''
for i = 0.0, 199 do
    line = 'row ' .. string.format('%.0f', i) .. ':'
    for j = 0.0, 199 do
        line = line .. ' ' .. string.format('%.2f', i + j / 4) .. ' mm'
    end
    bytes = bytes + #line
end
return bytes .. ' ' .. line:sub(1, 40)
