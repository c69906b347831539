.entry main
main:
    PUSH 5
    PUSH 2
    ADD
    PRINT
    HALT

; prints: 7
; stack: 7
