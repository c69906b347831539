.Entry Start
push 1
START: push +2 ; a label may share a line
push −3
jmp out
push 4
out:

; stack: 2 -3
