.entry main
main:
    PUSH 8
    PUSH 3
    SUB
    PRINT
    HALT

; prints: 5
; stack: 5
