.entry main
main:
    PUSH 42
    PRINT
    HALT

; prints: 42
; stack: 42
