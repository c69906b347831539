#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// The words round results: places, the trace, the cards and the scores.
namespace shapelang::cli::words {

inline constexpr Phrase kLineAndColumn{"line {0}, column {1}", "línea {0}, columna {1}"};
inline constexpr Phrase kRowAndFigure{"row {0}, figure {1}", "fila {0}, figura {1}"};
inline constexpr Phrase kPage{"page {0}", "página {0}"};
inline constexpr Phrase kAdvice{"What to try: {0}", "Qué probar: {0}"};
inline constexpr Phrase kMoreDoubts{"More doubts: {0}. --overlay and --json show them all.",
                                    "Más dudas: {0}. --overlay y --json las muestran todas."};
inline constexpr Phrase kCrossedOut{"Marks left out as crossed out: {0}.", "Marcas tachadas, que no cuentan: {0}."};
inline constexpr Phrase kRubbedOut{"Marks left out as rubbed out: {0}.", "Marcas borradas, que no cuentan: {0}."};
inline constexpr Phrase kNoResult{"The program printed nothing and left nothing on the stack.",
                                  "El programa no ha mostrado nada ni ha dejado nada en la pila."};
inline constexpr Phrase kRenamed{"{0} has no figure of its own, so it is drawn as {1}.",
                                 "{0} no tiene figura propia, así que se dibuja como {1}."};

inline constexpr Phrase kAssembler{"assembler", "ensamblador"};
inline constexpr Phrase kCalledAt{"in {0}, called at {1}", "en {0}, llamada en {1}"};
inline constexpr Phrase kTimes{"{0} ({1} times)", "{0} ({1} veces)"};
inline constexpr Phrase kMoreCalls{"… and more calls", "… y más llamadas"};

// The console.
inline constexpr Phrase kWelcome{"{0}. Type :help for help, and :quit or Ctrl-D to leave.",
                                 "{0}. Escribe :help para ver la ayuda, y :quit o Ctrl-D para salir."};
inline constexpr Phrase kReplHelp{
    "Each entry runs as soon as it is whole, and what it defines is kept. An empty line ends an entry that could go "
    "on.\n"
    "  :list   show the functions and the variables\n"
    "  :reset  forget them\n"
    "  :quit   leave",
    "Cada entrada se ejecuta en cuanto está completa, y lo que define se conserva. Una línea vacía acaba la que podría "
    "seguir.\n"
    "  :list   muestra las funciones y las variables\n"
    "  :reset  las olvida\n"
    "  :quit   sale"};

// The trace and the animation.
inline constexpr Phrase kProgram{"Program", "Programa"};
inline constexpr Phrase kRpn{"RPN", "RPN"};
inline constexpr Phrase kStep{"Step", "Paso"};
inline constexpr Phrase kStepOf{"Step {0} of {1}", "Paso {0} de {1}"};
inline constexpr Phrase kWhere{"Where", "Dónde"};
inline constexpr Phrase kFigure{"figure {0}", "figura {0}"};
inline constexpr Phrase kInstruction{"Instruction", "Instrucción"};
inline constexpr Phrase kStepLog{"Step log", "Registro de pasos"};
inline constexpr Phrase kStackHistory{"Stack history", "Historial de la pila"};
inline constexpr Phrase kStack{"Stack", "Pila"};
inline constexpr Phrase kOutput{"Output", "Salida"};
inline constexpr Phrase kTraceCut{"These are the first {0} of {1} steps; --max-trace shows more.",
                                  "Estos son los primeros {0} de {1} pasos; --max-trace muestra más."};
inline constexpr Phrase kPushes{"push {0}", "apila {0}"};
inline constexpr Phrase kPops{"take {0} off", "quita {0}"};
inline constexpr Phrase kSwaps{"swap {0} and {1}", "intercambia {0} y {1}"};
inline constexpr Phrase kLoads{"{0} is {1}", "{0} vale {1}"};
inline constexpr Phrase kStores{"keep {1} in {0}", "guarda {1} en {0}"};
inline constexpr Phrase kGives{"{0} gives {1}", "{0} da {1}"};
inline constexpr Phrase kPrints{"show {0}", "muestra {0}"};
inline constexpr Phrase kIsTrue{"{0} is true", "{0} es verdadero"};
inline constexpr Phrase kIsFalse{"{0} is false", "{0} es falso"};
inline constexpr Phrase kJumps{"jump", "salta"};
inline constexpr Phrase kGoesOn{"go on", "sigue"};
inline constexpr Phrase kRepeats{"rounds to do: {0}", "vueltas por dar: {0}"};
inline constexpr Phrase kNextRound{"next round", "otra vuelta"};
inline constexpr Phrase kLoopEnds{"the loop is done", "el bucle termina"};
inline constexpr Phrase kMarks{"note the stack's height", "anota la altura de la pila"};
inline constexpr Phrase kHolds{"that is true", "eso es verdadero"};
inline constexpr Phrase kFails{"that is false", "eso es falso"};
inline constexpr Phrase kCalls{"call {0}", "llama a {0}"};
inline constexpr Phrase kCallsWith{"call {0} with {1}", "llama a {0} con {1}"};
inline constexpr Phrase kReturns{"return {0}", "devuelve {0}"};
inline constexpr Phrase kReturnsNothing{"return no value", "vuelve sin valor"};
inline constexpr Phrase kChecks{"check {0}", "comprueba {0}"};
inline constexpr Phrase kBecomes{"{0} becomes {1}", "{0} se convierte en {1}"};
inline constexpr Phrase kMakes{"make {0}", "crea {0}"};
inline constexpr Phrase kCopies{"copy {0}", "copia {0}"};
inline constexpr Phrase kReads{"read {0}", "lee {0}"};
inline constexpr Phrase kLengthIs{"the length is {0}", "la longitud es {0}"};
inline constexpr Phrase kPointsAt{"point at {0}", "señala {0}"};
inline constexpr Phrase kFrees{"free {0}", "libera {0}"};
inline constexpr Phrase kWatches{"watch for errors", "vigila los errores"};
inline constexpr Phrase kStopsWatching{"no error came", "no hubo errores"};
inline constexpr Phrase kCatches{"catch the error {0}", "atrapa el error {0}"};

// The cards.
inline constexpr Phrase kKeyTitle{"The figures of Shapelang", "Las figuras de Shapelang"};
inline constexpr Phrase kInscribed{"With a sign inside: any pencil will do",
                                   "Con un signo dentro: vale cualquier lápiz"};
inline constexpr Phrase kPlain{"Plain: colour and filling matter", "Sin signo: importan el color y el relleno"};
inline constexpr Phrase kNumbers{"Numbers", "Números"};
inline constexpr Phrase kOperators{"Signs", "Signos"};
inline constexpr Phrase kControl{"Control", "Control"};
inline constexpr Phrase kVariables{"Variables", "Variables"};
inline constexpr Phrase kTipOrder{"Put the figures in rows, from left to right, and do not let them touch.",
                                  "Pon las figuras en filas, de izquierda a derecha, sin que se toquen."};
inline constexpr Phrase kTipDigits{"Digits side by side make one number. A wide gap or a new row parts them.",
                                   "Las cifras juntas forman un número. Un hueco ancho o una fila nueva las separa."};
inline constexpr Phrase kTipByHand{
    "By hand, an outline may hold any letter but I and O, or a number of up to four digits. Cross out a mistake.",
    "A mano, un contorno puede llevar cualquier letra menos I y O, o un número de hasta cuatro cifras. Tacha los "
    "fallos."};
inline constexpr Phrase kTipBlocks{"Plain figures have no DO or END: use ( and ) instead.",
                                   "Las figuras sin signo no tienen DO ni END: usa ( y ) en su lugar."};
inline constexpr Phrase kTipPhoto{"Photograph the whole sheet from above, in good light.",
                                  "Fotografía la hoja entera desde arriba, con buena luz."};
inline constexpr Phrase kCuttingHint{"Cut along the lines, and lay the cards in rows.",
                                     "Recorta por las líneas y coloca las tarjetas en filas."};

// The scores of `eval`.
inline constexpr Phrase kProgramScore{"{0} of {1} right ({2}%), {3} flagged, {4} silently misread",
                                      "{0} de {1} bien ({2}%), {3} con aviso, {4} mal leídos sin aviso"};
inline constexpr Phrase kShapeScore{"{0} of {1} shapes ({2}%), {3} extra", "{0} de {1} formas ({2}%), {3} de más"};
inline constexpr Phrase kFigureScore{"figures: {0}% of {1} right", "figuras: {0}% de {1} bien"};
inline constexpr Phrase kConfusions{"commonest confusions (drawn → read):",
                                    "confusiones más comunes (dibujado → leído):"};
inline constexpr Phrase kFailedTags{"failures by tag:", "fallos por etiqueta:"};
inline constexpr Phrase kNothing{"nothing", "nada"};
inline constexpr Phrase kFlagged{"flagged", "con aviso"};
inline constexpr Phrase kSilent{"silently misread", "mal leído sin aviso"};
inline constexpr Phrase kMissedShapes{"shapes missed: {0}, extra: {1}", "formas perdidas: {0}, de más: {1}"};
inline constexpr Phrase kDrawn{"drawn: {0}", "dibujado: {0}"};
inline constexpr Phrase kRead{"read: {0}", "leído: {0}"};
inline constexpr Phrase kFailures{"Failures: {0}", "Fallos: {0}"};

}  // namespace shapelang::cli::words
