.entry main
main:
    PUSH 2
    PUSH 5
    MUL
    PRINT
    HALT

; prints: 10
; stack: 10
