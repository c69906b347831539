#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// The words on worksheets, and in the results of marking them.
namespace shapelang::cli::words {

// The printed sheet.
inline constexpr Phrase kName{"Name", "Nombre"};
inline constexpr Phrase kCopy{"No. {0}", "N.º {0}"};
inline constexpr Phrase kPageOf{"Page {0} of {1}", "Página {0} de {1}"};
inline constexpr Phrase kTeachersKey{"Teacher's key", "Soluciones"};
inline constexpr Phrase kOnePoint{"1 point", "1 punto"};
inline constexpr Phrase kSomePoints{"{0} points", "{0} puntos"};
inline constexpr Phrase kRuleUse{"use {0}", "usa {0}"};
inline constexpr Phrase kRuleAvoid{"no {0}", "sin {0}"};
inline constexpr Phrase kRuleAtMost{"up to {0} figures", "hasta {0} figuras"};
inline constexpr Phrase kRuleGiven{"given: {0}", "ya tienes {0}"};
inline constexpr Phrase kInscribedHint{
    "Draw in rows, inside the box, and do not let figures touch. Digits side by side make one number.",
    "Dibuja en filas, dentro de la casilla, sin que las figuras se toquen. Las cifras juntas forman un número."};
inline constexpr Phrase kPlainHint{
    "Draw in rows, inside the box. Numbers are purple, letters are green, and the rest is black.",
    "Dibuja en filas, dentro de la casilla. Los números van en morado, las letras en verde y lo demás en negro."};
inline constexpr Phrase kKeyPrints{"prints {0}", "muestra {0}"};
inline constexpr Phrase kKeyGives{"gives {0}", "da {0}"};

// Why an answer did not earn its points.
inline constexpr Phrase kWithPresets{"With {0}: {1}", "Con {0}: {1}"};
inline constexpr Phrase kPrintsOther{"It prints {0} and should print {1}.", "Muestra {0} y debería mostrar {1}."};
inline constexpr Phrase kGivesOther{"It gives {0} and should give {1}.", "Da {0} y debería dar {1}."};
inline constexpr Phrase kLacksFigure{"It must use {0}", "Tiene que usar {0}"};
inline constexpr Phrase kUsesForbidden{"It must not use {0}", "No puede usar {0}"};
inline constexpr Phrase kTooLong{"It has {0} figures, and may have {1}.", "Tiene {0} figuras, y puede tener {1}."};
inline constexpr Phrase kPrintsTooMuch{"It prints thousands of numbers, and may never stop.",
                                       "Muestra miles de números, y quizá no pare nunca."};
inline constexpr Phrase kRuled{"Marked by the teacher.", "Corregido a mano."};

// Verdicts.
inline constexpr Phrase kCorrect{"Correct", "Bien"};
inline constexpr Phrase kWrong{"Wrong", "Mal"};
inline constexpr Phrase kError{"Error", "Error"};
inline constexpr Phrase kBlank{"Blank", "En blanco"};
inline constexpr Phrase kReview{"To review", "Por revisar"};
inline constexpr Phrase kMissing{"No scan", "Sin escanear"};
inline constexpr Phrase kRan{"Ran", "Ejecutado"};

// Why an answer is to be reviewed.
inline constexpr Phrase kDoubtFigure{"A figure is in doubt.", "Hay una figura dudosa."};
inline constexpr Phrase kDoubtColor{"Plain figures need a colour scan, with numbers in purple.",
                                    "Las figuras sin signo necesitan un escaneo en color, con los números en morado."};
inline constexpr Phrase kDoubtTurned{"It is not clear which way up it is.", "No está claro hacia dónde está girado."};
inline constexpr Phrase kDoubtPicture{"The figures are too small or too blurred to be read safely.",
                                      "Las figuras son demasiado pequeñas o borrosas para leerlas con seguridad."};
inline constexpr Phrase kDoubtNoFigures{"There are marks, but none reads as a figure.",
                                        "Hay marcas, pero ninguna se lee como figura."};
inline constexpr Phrase kDoubtLeftOut{"A mark as large as a figure was left out of the reading.",
                                      "Una marca tan grande como una figura ha quedado fuera de la lectura."};
inline constexpr Phrase kDoubtOutside{"Some of the drawing lies outside the box.",
                                      "Parte del dibujo queda fuera de la casilla."};
inline constexpr Phrase kDoubtHidden{"Part of the box is covered or cut off.",
                                     "Parte de la casilla está tapada o cortada."};
inline constexpr Phrase kDoubtTakenBack{"What was drawn is crossed out or rubbed out.",
                                        "Lo dibujado está tachado o borrado."};
inline constexpr Phrase kDoubtDisagree{"The scans of this page disagree.", "Los escaneos de esta página no coinciden."};

// Tables.
inline constexpr Phrase kGradebook{"Gradebook", "Notas"};
inline constexpr Phrase kAnswersSheet{"Answers", "Respuestas"};
inline constexpr Phrase kStudent{"Student", "Alumno"};
inline constexpr Phrase kTotal{"Total", "Total"};
inline constexpr Phrase kExercise{"Exercise {0}", "Ejercicio {0}"};
inline constexpr Phrase kScore{"{0} of {1}", "{0} de {1}"};
inline constexpr Phrase kScoreSoFar{"{0} of {1} so far", "{0} de {1} por ahora"};
inline constexpr Phrase kReadAs{"Read as: {0}", "Leído: {0}"};
inline constexpr Phrase kFreePages{"Free pages", "Hojas libres"};
inline constexpr Phrase kShouldGive{"Each should give {0}.", "Cada una debería dar {0}."};
inline constexpr Phrase kNoPages{"No page has been marked.", "No se ha corregido ninguna página."};

// The summary, on the terminal and in the report.
inline constexpr Phrase kPageCounts{"Pages: {0}. Marked: {1}. Blank backs: {2}. Rejected: {3}.",
                                    "Páginas: {0}. Corregidas: {1}. Reversos en blanco: {2}. Rechazadas: {3}."};
inline constexpr Phrase kNewPages{"Read in this run: {0}.", "Leídas en esta ejecución: {0}."};
inline constexpr Phrase kNoScanOf{"No scan", "Sin escanear"};
inline constexpr Phrase kPagesLacking{"Pages missing", "Faltan páginas"};
inline constexpr Phrase kScannedTwice{"Scanned more than once", "Escaneadas más de una vez"};
inline constexpr Phrase kNotOnRoster{"Not on the roster", "No están en la lista"};
inline constexpr Phrase kUnnamed{"Sheets with no name yet", "Fichas aún sin nombre"};
inline constexpr Phrase kAndMore{"and {0} more", "y {0} más"};
inline constexpr Phrase kOpenReport{"The report is {0}", "El informe es {0}"};
inline constexpr Phrase kOpenToReview{"To review, open {0}", "Para revisar, abre {0}"};
inline constexpr Phrase kKeepToReview{"To review them, add -o and a folder.",
                                      "Para revisarlas, añade -o y una carpeta."};

// The report.
inline constexpr Phrase kReviewHeading{"To review", "Por revisar"};
inline constexpr Phrase kReviewIntro{
    "These have no mark until you say what was drawn. Confirm each reading or type over it, then save.",
    "No tienen nota hasta que digas qué hay dibujado. Confirma cada lectura o escribe encima, y luego guarda."};
inline constexpr Phrase kNothingToReview{"Nothing needs reviewing.", "No hay nada que revisar."};
inline constexpr Phrase kWhoseSheet{"Whose sheet is this?", "¿De quién es esta ficha?"};
inline constexpr Phrase kConfirm{"Confirm reading", "Confirmar lectura"};
inline constexpr Phrase kMarkCorrect{"Mark correct", "Dar por bueno"};
inline constexpr Phrase kMarkWrong{"Mark wrong", "Dar por malo"};
inline constexpr Phrase kUndo{"Undo", "Deshacer"};
inline constexpr Phrase kSettled{"Settled", "Resuelto"};
inline constexpr Phrase kWithdrawnNote{"The correction will be taken back.", "Se retirará la corrección."};
inline constexpr Phrase kNotAFigure{"{0} is not a figure.", "{0} no es una figura."};
inline constexpr Phrase kSave{"Save corrections", "Guardar correcciones"};
inline constexpr Phrase kProgress{"Changes: {0}. Left to review: {1}.", "Cambios: {0}. Quedan por revisar: {1}."};
inline constexpr Phrase kAfterSaving{
    "Saved. Put corrections.csv in this report's folder, or name it with --corrections, and run grade again.",
    "Guardado. Pon corrections.csv en la carpeta de este informe, o indícalo con --corrections, y ejecuta grade otra "
    "vez."};
inline constexpr Phrase kPagesHeading{"Pages", "Páginas"};
inline constexpr Phrase kRejected{"Rejected", "Rechazadas"};
inline constexpr Phrase kExercisesHeading{"Exercises", "Ejercicios"};
inline constexpr Phrase kCommonestWrong{"Commonest wrong answers", "Fallos más comunes"};
inline constexpr Phrase kEveryAnswer{"Every answer", "Todas las respuestas"};
inline constexpr Phrase kEveryAnswerIntro{"Any reading can be corrected here too.",
                                          "Aquí también se puede corregir cualquier lectura."};
inline constexpr Phrase kCorrected{"corrected", "corregido"};

}  // namespace shapelang::cli::words
