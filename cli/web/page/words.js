// Everything that the page says, in English and in Spanish. Errors and the step log come from the server.

/** @typedef {"en" | "es"} Language */

const WORDS = /** @satisfies {Record<string, [string, string]>} */ ({
  otherLanguage: ["Español", "English"],
  examples: ["Examples", "Ejemplos"],
  link: ["Link", "Enlace"],
  linkCopied: ["Copied. This link holds your program:", "Copiado. Este enlace lleva tu programa:"],
  linkToCopy: ["Copy this link. It holds your program:", "Copia este enlace. Lleva tu programa:"],
  pdf: ["PDF", "PDF"],
  noServer: [
    "The server does not answer. Is Shapelang still running? Your work is kept.",
    "El servidor no responde. ¿Sigue Shapelang en marcha? Tu trabajo no se pierde.",
  ],

  program: ["Your program", "Tu programa"],
  emptyBoard: ["Tap a figure below to begin.", "Toca una figura de abajo para empezar."],
  boardKeys: [
    "Arrows move. Shift with an arrow carries the figure. Backspace removes it. Enter starts a row.",
    "Las flechas mueven. Mayús con una flecha lleva la figura. Retroceso la quita. Intro empieza una fila.",
  ],
  rowStart: ["Start of row {0}", "Principio de la fila {0}"],
  undo: ["Undo", "Deshacer"],
  redo: ["Redo", "Rehacer"],
  clear: ["Start again", "Empezar de nuevo"],
  added: ["Added {0}", "Añadida: {0}"],
  ways: ["Ways to make a program", "Formas de hacer un programa"],
  figures: ["Figures", "Figuras"],
  text: ["Text", "Texto"],
  photo: ["Photo", "Foto"],
  camera: ["Camera", "Cámara"],
  palette: ["Figures to add", "Figuras para añadir"],
  remove: ["Remove", "Quitar"],
  newRow: ["New row", "Otra fila"],
  moveLeft: ["Move the figure left", "Mover la figura a la izquierda"],
  moveRight: ["Move the figure right", "Mover la figura a la derecha"],
  part: ["Two numbers", "Dos números"],
  plain: ["Plain figures, with no signs inside", "Figuras lisas, sin signos dentro"],
  replacing: ["Tap the figure that it should be.", "Toca la figura que debería ser."],
  orWrite: ["Or type it:", "O escríbela:"],
  notAFigure: [
    "Type a number of up to four digits, a letter but I or O, a sign or a keyword.",
    "Escribe un número de hasta cuatro cifras, una letra que no sea I ni O, un signo o una palabra clave.",
  ],
  textLabel: ["The program as text", "El programa como texto"],

  take: ["Take a photo", "Hacer una foto"],
  choose: ["Choose a file", "Elegir un archivo"],
  drop: [
    "Draw a program on paper and photograph it from above. You can also drop or paste a photo here.",
    "Dibuja un programa en papel y fotografíalo desde arriba. También puedes soltar o pegar aquí una foto.",
  ],
  reading: ["Reading your photo…", "Leyendo tu foto…"],
  yourPhoto: ["Your photo", "Tu foto"],
  "crossed-out": ["crossed out", "tachado"],
  "rubbed-out": ["rubbed out", "borrado"],
  stray: ["left out", "no cuenta"],
  doubtful: ["{0}, in doubt", "{0}, en duda"],
  whichIsIt: ["What is figure {0}?", "¿Qué es la figura {0}?"],
  misread: ["Was figure {0} misread?", "¿Se ha leído mal la figura {0}?"],
  noFigure: ["No figure", "Ninguna"],
  another: ["Another…", "Otra…"],
  confirm: ["I checked: it is right", "Lo he revisado: está bien"],
  settleFirst: ["Settle the doubts, and then it can run.", "Resuelve las dudas y podrá ejecutarse."],

  startCamera: ["Start the camera", "Encender la cámara"],
  stopCamera: ["Stop the camera", "Apagar la cámara"],
  cameraIntro: [
    "Put your paper under the camera. It runs when it lies still.",
    "Pon tu papel bajo la cámara. Se ejecuta cuando se queda quieto.",
  ],
  cameraNotHere: [
    "A browser allows live video only on the teacher's computer. Take a photo instead.",
    "El navegador solo permite vídeo en directo en el ordenador del profesor. Haz una foto.",
  ],
  cameraRefused: [
    "The browser may not use the camera. Allow it beside the address, and try again.",
    "El navegador no puede usar la cámara. Permítelo junto a la dirección y prueba otra vez.",
  ],
  cameraMissing: [
    "No camera is free. Plug one in, or close the program that is using it.",
    "No hay ninguna cámara libre. Conecta una, o cierra el programa que la usa.",
  ],
  insist: ["It is all in view", "Se ve entero"],
  empty: ["No figures in view yet.", "Todavía no se ven figuras."],
  settling: ["Hold it still…", "No lo muevas…"],
  covered: ["Something covers the program.", "Algo tapa el programa."],
  "partly-out": ["Part of the program is out of view.", "Parte del programa queda fuera."],
  unsure: ["Some figures are not clear.", "Algunas figuras no están claras."],
  settled: ["Got it! Move a figure to run it again.", "¡Leído! Mueve una figura para ejecutarlo otra vez."],

  run: ["Run", "Ejecutar"],
  pause: ["Pause", "Pausa"],
  toStart: ["To the start", "Al principio"],
  stepBack: ["Step back", "Un paso atrás"],
  stepForward: ["Step forward", "Un paso adelante"],
  toEnd: ["To the end", "Al final"],
  position: ["Step", "Paso"],
  speed: ["Speed", "Velocidad"],
  slow: ["Slow", "Lento"],
  steady: ["Steady", "Normal"],
  fast: ["Fast", "Rápido"],
  fastest: ["Rocket", "Cohete"],
  stepOf: ["Step {0} of {1}", "Paso {0} de {1}"],
  cut: [
    "This run is cut: of its {1} steps, only the first {0} are shown. The output at the end is complete.",
    "Ejecución recortada: de sus {1} pasos, solo se muestran los {0} primeros. La salida final está completa.",
  ],
  stack: ["Stack", "Pila"],
  emptyStack: ["empty", "vacía"],
  moreBelow: ["{0} more below", "{0} más debajo"],
  moreBefore: ["{0} more before", "{0} más antes"],
  output: ["Output", "Salida"],
  result: ["Result: {0}", "Resultado: {0}"],
  noResult: ["It ended with an empty stack.", "Terminó con la pila vacía."],
  variables: ["Variables", "Variables"],
  history: ["Stack history", "Historial de la pila"],
  rpn: ["RPN", "RPN"],
  log: ["Step log", "Registro de pasos"],
  assembler: ["Assembler", "Ensamblador"],

  programmingLanguage: ["Programming language", "Lenguaje de programación"],
  notOffered: [
    "This link is for a language that this server does not offer.",
    "Este enlace es de un lenguaje que este servidor no ofrece.",
  ],
  byLine: ["By line", "Por líneas"],
  calls: ["Calls and variables", "Llamadas y variables"],
  mainProgram: ["Main program", "Programa principal"],
  moreCalls: ["{0} more calls", "{0} llamadas más"],
  atLine: ["Line {0}: {1}", "Línea {0}: {1}"],
  calledAt: ["in {0}, called at line {1}", "en {0}, llamada en la línea {1}"],
  calledEarlier: [
    "in {0}, called by an earlier entry's function",
    "en {0}, llamada por una función de una entrada anterior",
  ],
  times: ["{0} ({1} times)", "{0} ({1} veces)"],
  waiting: ["The program is waiting for your answer.", "El programa espera tu respuesta."],
  answer: ["Your answer", "Tu respuesta"],
  emojiPalette: ["Emoji to add", "Emojis para añadir"],
  console: ["Console", "Consola"],
  send: ["Enter", "Enviar"],
  sendHint: ["Runs it and keeps what it defines (Ctrl+Enter).", "Lo ejecuta y guarda lo que define (Ctrl+Intro)."],
  results: ["Last five entries", "Últimas cinco entradas"],
  functions: ["Functions", "Funciones"],
  keptVariables: ["Variables", "Variables"],
  noneYet: ["none yet", "ninguna todavía"],
  noValue: ["no value", "sin valor"],
  forget: ["Forget {0}", "Olvidar {0}"],

  // A figure's spoken name is its meaning, then its look: {0} is the shape, {1} the colour and {2} the fill.
  look: ["{2} {1} {0}", "{0} de color {1} {2}"],
  filled: ["filled", "con relleno"],
  hollow: ["hollow", "sin relleno"],
  purple: ["purple", "morado"],
  black: ["black", "negro"],
  green: ["green", "verde"],
  circle: ["circle", "círculo"],
  bar: ["bar", "barra"],
  "upright-bar": ["upright bar", "barra vertical"],
  triangle: ["triangle", "triángulo"],
  quadrilateral: ["square", "cuadrado"],
  pentagon: ["pentagon", "pentágono"],
  hexagon: ["hexagon", "hexágono"],
  heptagon: ["heptagon", "heptágono"],
  octagon: ["octagon", "octágono"],
  nonagon: ["nonagon", "eneágono"],
  "+": ["plus", "más"],
  "-": ["minus", "menos"],
  "*": ["times", "por"],
  "/": ["divided by", "entre"],
  "//": ["whole division", "división entera"],
  "%": ["remainder", "resto"],
  "**": ["to the power of", "elevado a"],
  ">": ["greater than", "mayor que"],
  "<": ["less than", "menor que"],
  ">=": ["greater than or equal to", "mayor o igual que"],
  "<=": ["less than or equal to", "menor o igual que"],
  "==": ["equal to", "igual que"],
  "!=": ["not equal to", "distinto de"],
  "=": ["becomes", "pasa a valer"],
  "(": ["open bracket", "abre paréntesis"],
  ")": ["close bracket", "cierra paréntesis"],
  ";": ["semicolon", "punto y coma"],
  "?": ["unreadable mark", "marca ilegible"],

  sum: ["A first sum", "Una primera suma"],
  brackets: ["Brackets go first", "Primero los paréntesis"],
  choice: ["Which is bigger?", "¿Cuál es mayor?"],
  countdown: ["Countdown", "Cuenta atrás"],
  table: ["The seven times table", "La tabla del siete"],
  fibonacci: ["Fibonacci numbers", "Números de Fibonacci"],
  primes: ["Prime numbers", "Números primos"],
  hello: ["Hello", "Hola"],
  factorial: ["Factorial", "Factorial"],
  gcd: ["Greatest common divisor", "Máximo común divisor"],
  guess: ["Guess the number", "Adivina el número"],
  sorting: ["Sorting", "Ordenar"],
  list: ["A linked list", "Una lista enlazada"],
});

/** @typedef {keyof typeof WORDS} Word */

/** @type {Language} */
let current = navigator.languages.find((tag) => /^e[ns]\b/.test(tag))?.startsWith("es") ? "es" : "en";

export const language = () => current;

/** @param {Language} chosen */
export function setLanguage(chosen) {
  current = chosen;
}

/**
 * @param {Word} word
 * @param {(string | number)[]} details
 */
export function say(word, ...details) {
  return WORDS[word][current === "en" ? 0 : 1].replace(/\{(\d)\}/g, (_, index) =>
    details[index].toLocaleString(current),
  );
}

/**
 * For a key that comes from the markup or the server. One that has no words stands for itself.
 * @param {string} key
 */
export const wordFor = (key) => (Object.hasOwn(WORDS, key) ? say(/** @type {Word} */ (key)) : key);
