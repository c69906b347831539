.function square, 1, square.n
.record Point, x, y
.words "no", "yes", "none"
.entry main
square:
    LOAD square.n
    DUP
    MUL
    RET
main:
    PUSH 3
    CALL square
    PUSH 0.5
    RECORD Point
    PUSH "; said \"a, b\": "
    JOIN
    PUSH true
    JOIN
    PRINT

; out: {x: 9, y: 0.5}; said "a, b": yes
