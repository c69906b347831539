#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// Doubts about a reading, and why a program cannot be drawn.
namespace shapelang::cli::messages {

inline constexpr Message kNoFigures{
    "no-figures",
    {"There are no figures in this picture.", "No hay figuras en esta imagen."},
    {"Draw them large and dark, and photograph the whole sheet from above in good light.",
     "Dibújalas grandes y bien marcadas, y fotografía la hoja entera desde arriba con buena luz."}};
inline constexpr Message kNotRun{
    "unsure",
    {"The reading is unsure, so it was not used.", "La lectura es dudosa, así que no se ha usado."},
    {"Settle the doubts, or add --best-guess to take it as it is. --overlay seen.png shows what was read.",
     "Resuelve las dudas, o añade --best-guess para tomarla tal cual. --overlay visto.png muestra lo leído."}};

// About one figure: {0} is its token and {1} the flag that confirms it; {2} and {3} are the same for another reading.
inline constexpr Message kUnreadableMark{
    "unreadable-mark",
    {"This mark cannot be read.", "Esta marca no se puede leer."},
    {"Draw it again, or say what it is, as in {3}. If it is no figure, add {1}.",
     "Dibújala otra vez, o di qué es, como en {3}. Si no es una figura, añade {1}."}};
inline constexpr Message kCloseCall{
    "close-call",
    {"This figure looks like {0} but it could be {2}", "Esta figura parece {0} pero podría ser {2}"},
    {"For {0} add {1}. For {2} add {3}. Or draw it again more clearly.",
     "Para {0} añade {1}. Para {2} añade {3}. O dibújala otra vez más clara."}};
inline constexpr Message kMaybeNoFigure{
    "close-call",
    {"This looks like {0} but it could be a stray mark.", "Esto parece {0} pero podría ser una marca suelta."},
    {"For {0} add {1}. If it is no figure, add {3}.", "Para {0} añade {1}. Si no es una figura, añade {3}."}};
inline constexpr Message kFigureCutOff{
    "cut-off",
    {"This figure runs off the edge of the picture.", "Esta figura se sale por el borde de la imagen."},
    {"Take the photo again with the whole sheet in it. If it is {0} and nothing is missing, add {1}.",
     "Repite la foto con la hoja entera. Si es {0} y no falta nada, añade {1}."}};
inline constexpr Message kUnclearRow{"unclear-row",
                                     {"This figure stands between two rows.", "Esta figura está entre dos filas."},
                                     {"Draw it in line with its row. If it is in the right row here, add {1}.",
                                      "Dibújala alineada con su fila. Si aquí está en la fila correcta, añade {1}."}};

// About a whole page.
inline constexpr Message kUnclearPage{
    "unclear-page",
    {"Part of this page is cut off or hard to read.", "Una parte de esta página está cortada o cuesta leerla."},
    {"Take the photo again with the whole sheet in it, and keep the rows straight and apart.",
     "Repite la foto con la hoja entera, y deja las filas rectas y separadas."}};
inline constexpr Message kNeedsColor{
    "needs-color",
    {"Figures with nothing written inside need their colours, and this picture has no purple or green.",
     "Las figuras sin nada escrito dentro necesitan sus colores, y esta imagen no tiene morado ni verde."},
    {"Scan in colour, and draw numbers in purple. Or write each figure's sign inside it.",
     "Escanea en color y dibuja los números en morado. O escribe dentro de cada figura su signo."}};
inline constexpr Message kWhichWayUp{
    "which-way-up",
    {"It is not clear which way up the page is.", "No está claro hacia dónde está girada la página."},
    {"Take the photo again the right way up. If the reading is right, run it with --best-guess.",
     "Repite la foto con la hoja derecha. Si la lectura es correcta, ejecútala con --best-guess."}};
inline constexpr Message kTooSmall{
    "too-small",
    {"The figures are too small to be read safely.", "Las figuras son demasiado pequeñas para leerlas con seguridad."},
    {"Come closer, draw them bigger, or scan at a higher resolution.",
     "Acércate, dibújalas más grandes o escanea con más resolución."}};
inline constexpr Message kBlurred{
    "blurred",
    {"The picture is too blurred to be read safely.", "La imagen está demasiado borrosa para leerla con seguridad."},
    {"Hold the camera still, let it focus, and add some light.",
     "Sujeta bien la cámara, deja que enfoque y pon más luz."}};
inline constexpr Message kTooManyFigures{
    "too-many-figures",
    {"The page has more than the limit of {0} figures.", "La página supera el límite de {0} figuras."},
    {"Photograph only the program, or raise the limit with --max-figures.",
     "Fotografía solo el programa, o sube el límite con --max-figures."}};

// Drawing: {0} is what the program needs, and {1} the most that there is.
inline constexpr Message kNothingToDraw{
    "nothing-to-draw",
    {"There is nothing to draw.", "No hay nada que dibujar."},
    {"Give a program with a value in it, such as 2 + 3.", "Da un programa con algún valor, como 2 + 3."}};
inline constexpr Message kBrokenProgram{
    "broken-program",
    {"Part of this program has no figure.", "Una parte de este programa no tiene figura."},
    {"Run it to see where its first mistake is, or try --alphabet inscribed.",
     "Ejecútalo para ver dónde está su primer error, o prueba --alphabet inscribed."}};
inline constexpr Message kNotInPlain{
    "not-in-plain",
    {"There is no plain figure for <= or >=.", "No hay figura sin signo para <= ni para >=."},
    {"Draw it in the inscribed alphabet, with signs inside. Or use < or > alone: X < 4 says the same as X <= 3.",
     "Dibújalo con signos dentro (alfabeto inscribed). O usa solo < o >: X < 4 dice lo mismo que X <= 3."}};
inline constexpr Message kTooManyVariables{"too-many-variables",
                                           {"The program has {0} variables, and there are figures for only {1}.",
                                            "El programa tiene {0} variables, y solo hay figuras para {1}."},
                                           {"Use a variable again once its old value is no longer needed.",
                                            "Vuelve a usar una variable cuando ya no haga falta su valor."}};
inline constexpr Message kTooManyToDraw{
    "too-many-figures",
    {"The drawing needs {0} figures, more than the limit of {1} on a page.",
     "El dibujo necesita {0} figuras, más que el límite de {1} por página."},
    {"Make it shorter, or raise the limit with --max-figures.", "Acórtalo, o sube el límite con --max-figures."}};
inline constexpr Message kDrawingTooLarge{"drawing-too-large",
                                          {"The drawing would be {0} pixels long, more than the limit of {1}.",
                                           "El dibujo mediría {0} píxeles, más que el límite de {1}."},
                                          {"Draw it as an SVG or a PDF instead.", "Dibújalo como SVG o PDF."}};

}  // namespace shapelang::cli::messages
