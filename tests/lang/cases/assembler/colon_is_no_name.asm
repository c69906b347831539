.function f, 0, a:
f:  RET

; error: unexpected-word 1:18
