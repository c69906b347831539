    PUSH 0
    ARRAY 1
    DUP
    PUSH 0
    OVER
    SET
    COPY

; error: value-too-deep 7:5
