.entry main
main:
    PUSH 4
    PUSH 5
    CMP
    JZ neq_is0
    PUSH 1
    PRINT
    HALT
neq_is0:
    PUSH 0
    PRINT
    HALT
    HALT

; prints: 1
; stack: 1
