.function f, 0, f.x
    LOAD f.x
f:
    RET

; error: no-such-call 2:5
