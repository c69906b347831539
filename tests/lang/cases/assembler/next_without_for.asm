again: NEXT left, again

; error: unset-variable 1:8
