; Counts down from three with the stack alone.
.entry main
main:
    PUSH 3
again:
    PRINT
    PUSH 1
    SUB
    DUP             ; JNZ takes the value that it tests
    JNZ again
    HALT

; prints: 3 2 1
