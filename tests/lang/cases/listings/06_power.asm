.entry main
main:
    POPR R1
    POPR R0
    PUSH 1
pow_loop:
    PUSHR R1
    PUSH 0
    CMPL
    JNZ pow_end
    PUSHR R0
    MUL
    PUSHR R1
    PUSH 1
    SUB
    POPR R1
    JMP pow_loop
pow_end:
    PRINT
    HALT

; flags: --push 2 --push 5
; prints: 32
; stack: 32
