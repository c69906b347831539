.entry main
main:
while_top:
    DUP
    PUSH 0
    CMPL
    JNZ while_end
    PRINT
    PUSH 1
    SUB
    JMP while_top
while_end:
    HALT

; flags: --push 3
; prints: 3 2 1
; stack: 0
