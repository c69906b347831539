again:
    TRY again
    LOAD unset

; flags: --max-memory 1
; error: out-of-memory 3:5
