.entry main
main:
    PUSH 17
    PUSH 5
    DIV
    PRINT
    HALT

; prints: 3
; stack: 3
