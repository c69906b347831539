local s, i = 0, 0
for _ = 1, 20000000 do
  i = i + 1
  s = s + i
end
print(s)
