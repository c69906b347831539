PUSHR R7

; stack: 0
