PUSH 1
ADD

; stack: 1
; error: stack-too-short 2:1
