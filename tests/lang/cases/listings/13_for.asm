.entry main
main:
    POPR R1
    PUSH 0
    POPR R0
for_top:
    PUSHR R0
    PUSHR R1
    CMPLT
    PUSH 0
    CMPL
    JNZ for_end
    PUSHR R0
    PRINT
    POP
    PUSHR R0
    PUSH 1
    ADD
    POPR R0
    JMP for_top
for_end:
    HALT

; flags: --push 3
; prints: 0 1 2
; stack:
