.entry main
main:
    PUSH 7
    PUSH 5
    CMPLT
    PRINT
    HALT

; prints: 0
; stack: 0
