.entry main
main:
    PUSH 4
    PUSH 4
    CMP
    JZ eq_is1
    PUSH 0
    PRINT
    HALT
eq_is1:
    PUSH 1
    PRINT
    HALT

; prints: 1
; stack: 1
