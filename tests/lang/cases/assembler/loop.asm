PUSH 2
FOR left, done
again: MARK height
PUSH 7
PRINT
TIDY height
NEXT left, again
done:

; prints: 7 7
; stack:
