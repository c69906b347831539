PUSH -5
STORE height
TIDY height

; stack:
