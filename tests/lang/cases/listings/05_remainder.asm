.entry main
main:
    PUSH 17
    PUSH 5
    MOD
    PRINT
    HALT

; prints: 2
; stack: 2
