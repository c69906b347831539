.entry main
main:
    PUSH -7
    PUSH 2
    DIV
    PRINT
    HALT

; prints: -3
; stack: -3
