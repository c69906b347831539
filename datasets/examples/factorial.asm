; Multiplies the numbers from 1 to n.
.entry main
main:
    POPR R0         ; n, from --push
    PUSH 1          ; the product so far
again:
    PUSHR R0
    JLEZ done
    PUSHR R0
    MUL
    PUSHR R0
    PUSH 1
    SUB
    POPR R0
    JMP again
done:
    PRINT
    HALT

; flags: --push 5
; prints: 120
