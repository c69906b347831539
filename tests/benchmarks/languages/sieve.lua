local n = 10000000
local crossed = {}
for i = 1, n do crossed[i] = false end
local primes = 0
for i = 2, n do
  if not crossed[i] then
    primes = primes + 1
    local j = i * i
    while j <= n do
      crossed[j] = true
      j = j + i
    end
  end
end
print(primes)
