.entry main
main:
    PUSH 0
    CMPLE
    JNZ else_lbl
    PUSH 10
    JMP end_if
else_lbl:
    PUSH 20
end_if:
    HALT

; flags: --push 1
; stack: 10
