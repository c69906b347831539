.entry main
main:
    PUSH 7
    PUSH 5
    SWAP
    CMPLT
    PRINT
    HALT

; prints: 1
; stack: 1
