#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `--help` says.
namespace shapelang::cli::help {

inline constexpr Phrase kShapelang{"Shapelang runs programs that are drawn as figures on paper.",
                                   "Shapelang ejecuta programas dibujados con figuras en papel."};
inline constexpr Phrase kShapelangExamples{
    "  shapelang run photo.jpg\n"
    "  shapelang run -e '2 + 5 * 3' --trace\n"
    "  shapelang cards -o cards.pdf\n"
    "  shapelang run --help",
    "  shapelang run foto.jpg\n"
    "  shapelang run -e '2 + 5 * 3' --trace\n"
    "  shapelang cards -o tarjetas.pdf\n"
    "  shapelang run --help"};
inline constexpr Phrase kExitCodes{
    "Exit codes: 0 done, 1 an error in the program, 2 a wrong call or a bad file, 3 an unsure or empty picture.",
    "Códigos de salida: 0 hecho, 1 error en el programa, 2 orden o archivo incorrectos, 3 imagen dudosa o vacía."};

// Headings.
inline constexpr Phrase kUsage{"Usage", "Uso"};
inline constexpr Phrase kCommand{"Command", "Orden"};
inline constexpr Phrase kCommands{"Commands", "Órdenes"};
inline constexpr Phrase kInputs{"Inputs", "Entradas"};
inline constexpr Phrase kOptions{"Options", "Opciones"};
inline constexpr Phrase kPictures{"Pictures", "Imágenes"};
inline constexpr Phrase kLimits{"Limits", "Límites"};
inline constexpr Phrase kRequired{"(required)", "(obligatorio)"};
inline constexpr Phrase kExamples{"Examples", "Ejemplos"};

// Commands.
inline constexpr Phrase kRun{"Read a picture or a text program, and run it",
                             "Lee una imagen o un programa de texto y lo ejecuta"};
inline constexpr Phrase kRunExamples{
    "  shapelang run photo.jpg --overlay seen.png\n"
    "  shapelang run photo.jpg --fix 4=7\n"
    "  shapelang run -e 'FOR 3 DO 2 * 5 PRINT END' --animate\n"
    "  shapelang run fibonacci.funx\n"
    "  shapelang run power.asm --push 2 --push 5\n"
    "  shapelang run scans/ --json",
    "  shapelang run foto.jpg --overlay visto.png\n"
    "  shapelang run foto.jpg --fix 4=7\n"
    "  shapelang run -e 'FOR 3 DO 2 * 5 PRINT END' --animate\n"
    "  shapelang run fibonacci.funx\n"
    "  shapelang run potencia.asm --push 2 --push 5\n"
    "  shapelang run escaneos/ --json"};
inline constexpr Phrase kRead{"Print the program in a picture as text, without running it",
                              "Escribe como texto el programa de una imagen, sin ejecutarlo"};
inline constexpr Phrase kReadExamples{
    "  shapelang read photo.jpg > program.shape\n"
    "  shapelang read class.pdf --json",
    "  shapelang read foto.jpg > programa.shape\n"
    "  shapelang read clase.pdf --json"};
inline constexpr Phrase kCompile{"Show a program's tokens, its expanded RPN or its assembler",
                                 "Muestra los tokens de un programa, su RPN expandida o su ensamblador"};
inline constexpr Phrase kCompileExamples{
    "  shapelang compile -e '(3 - 1) * 4' --emit rpn\n"
    "  shapelang compile program.shape --emit asm > program.asm",
    "  shapelang compile -e '(3 - 1) * 4' --emit rpn\n"
    "  shapelang compile programa.shape --emit asm > programa.asm"};
inline constexpr Phrase kRepl{"Type a program bit by bit, and see each bit run",
                              "Escribe un programa poco a poco, y mira cómo se ejecuta cada trozo"};
inline constexpr Phrase kReplExamples{
    "  shapelang repl --lang funx\n"
    "  shapelang repl functions.funx",
    "  shapelang repl --lang funx\n"
    "  shapelang repl funciones.funx"};
inline constexpr Phrase kReplFiles{"Programs to enter first. The first one's extension tells the language",
                                   "Programas que se introducen primero. La extensión del primero indica el lenguaje"};
inline constexpr Phrase kDraw{"Draw a program as figures", "Dibuja un programa con figuras"};
inline constexpr Phrase kDrawExamples{
    "  shapelang draw program.shape -o program.pdf\n"
    "  shapelang draw -e '12 + 3 PRINT' --alphabet plain -o sum.png",
    "  shapelang draw programa.shape -o programa.pdf\n"
    "  shapelang draw -e '12 + 3 PRINT' --alphabet plain -o suma.png"};
inline constexpr Phrase kCards{"Make a deck of figures to print and cut out, with a one-page key",
                               "Crea una baraja de figuras para imprimir y recortar, con una guía de una página"};
inline constexpr Phrase kCardsExamples{
    "  shapelang cards -o cards.pdf\n"
    "  shapelang cards -o cards.pdf --alphabet both --paper letter",
    "  shapelang cards -o tarjetas.pdf\n"
    "  shapelang cards -o tarjetas.pdf --alphabet both --paper letter"};
inline constexpr Phrase kEval{"Measure how well a folder of pictures is read",
                              "Mide qué tal se lee una carpeta de imágenes"};
inline constexpr Phrase kEvalExamples{
    "  shapelang eval pages/\n"
    "  shapelang eval pages/ --failures --contact-sheet failures.png",
    "  shapelang eval paginas/\n"
    "  shapelang eval paginas/ --failures --contact-sheet fallos.png"};

// Options.
inline constexpr Phrase kHelp{"Show this help", "Muestra esta ayuda"};
inline constexpr Phrase kVersion{"Show the version", "Muestra la versión"};
inline constexpr Phrase kLanguage{"The language of messages (default: the locale's)",
                                  "El idioma de los mensajes (por defecto, el del sistema)"};
inline constexpr Phrase kVerbose{"Log what happens, and how long it takes", "Registra lo que ocurre y cuánto tarda"};
inline constexpr Phrase kJson{"Answer in JSON, one object a line", "Responde en JSON, un objeto por línea"};
inline constexpr Phrase kFiles{"Pictures, text programs or folders; - is standard input",
                               "Imágenes, programas de texto o carpetas; - es la entrada estándar"};
inline constexpr Phrase kPictureFiles{"Pictures or folders; - is standard input",
                                      "Imágenes o carpetas; - es la entrada estándar"};
inline constexpr Phrase kSets{"Folders that hold pictures and a truth.jsonl", "Carpetas con imágenes y un truth.jsonl"};
inline constexpr Phrase kText{"A program, given here instead of in a file",
                              "Un programa, dado aquí en vez de en un archivo"};
inline constexpr Phrase kLang{"What a text is written in, where its extension does not tell",
                              "En qué está escrito un texto, si su extensión no lo dice"};
inline constexpr Phrase kRpn{"The program is already in RPN", "El programa ya está en RPN"};
inline constexpr Phrase kTruncate{"// drops the fraction instead of rounding",
                                  "// quita los decimales en vez de redondear"};
inline constexpr Phrase kPush{"Put a number on the stack first; may be repeated",
                              "Pone antes un número en la pila; se puede repetir"};
inline constexpr Phrase kTrace{"Show the RPN, the step log and the stack history",
                               "Muestra la RPN, el registro de pasos y el historial de la pila"};
inline constexpr Phrase kAnimate{"Play the steps in the terminal", "Reproduce los pasos en el terminal"};
inline constexpr Phrase kSpeed{"Steps a second for --animate (default: {0})",
                               "Pasos por segundo de --animate (por defecto: {0})"};
inline constexpr Phrase kDrawResult{"Draw what was printed, or the result, as figures",
                                    "Dibuja con figuras lo mostrado, o el resultado"};
inline constexpr Phrase kEmit{"The stage to show (default: rpn, or asm for a text language)",
                              "La etapa que se muestra (por defecto: rpn, o asm en un lenguaje de texto)"};
inline constexpr Phrase kDrawingFile{"The file to write: .png, .svg or .pdf",
                                     "El archivo que se escribe: .png, .svg o .pdf"};
inline constexpr Phrase kAsIs{"Draw it even if it is RPN, or has a mistake for a class to find",
                              "Lo dibuja aunque sea RPN o tenga un error que la clase deba encontrar"};
inline constexpr Phrase kPdfFile{"The PDF to write", "El PDF que se escribe"};
inline constexpr Phrase kAlphabet{"Figures with a sign inside (the default), or plain ones",
                                  "Figuras con un signo dentro (por defecto) o sin él"};
inline constexpr Phrase kPaper{"The paper of a PDF (default: a4)", "El papel de un PDF (por defecto: a4)"};
inline constexpr Phrase kFailures{"List each picture that was not read right",
                                  "Enumera las imágenes que no se leyeron bien"};
inline constexpr Phrase kContactSheet{"Show those pictures together in one", "Reúne esas imágenes en una sola"};
inline constexpr Phrase kFix{"Say what a figure is: 4=7, 1=250, '2=*' or 5=none; may be repeated",
                             "Dice qué es una figura: 4=7, 1=250, '2=*' o 5=none; se puede repetir"};
inline constexpr Phrase kBestGuess{"Use a reading even if it is unsure", "Usa una lectura aunque sea dudosa"};
inline constexpr Phrase kSeparateDigits{"Make every digit its own number", "Toma cada cifra como un número aparte"};
inline constexpr Phrase kPage{"Read only this page of a PDF or a TIFF", "Lee solo esta página de un PDF o un TIFF"};
inline constexpr Phrase kOverlay{"Draw what was read on a copy of the picture",
                                 "Dibuja lo leído sobre una copia de la imagen"};
inline constexpr Phrase kDebugDir{"Write each stage's picture and time to this folder",
                                  "Escribe en esta carpeta la imagen y el tiempo de cada etapa"};
inline constexpr Phrase kJobs{"How many pages to work on at once (default: one for each core)",
                              "Cuántas páginas se tratan a la vez (por defecto, una por núcleo)"};
inline constexpr Phrase kMaxMegapixels{"Megapixels in a picture (default: {0})",
                                       "Megapíxeles de una imagen (por defecto: {0})"};
inline constexpr Phrase kMaxFigures{"Figures on a page (default: {0})", "Figuras en una página (por defecto: {0})"};
inline constexpr Phrase kMaxText{"MiB of program text (default: {0})",
                                 "MiB de texto de un programa (por defecto: {0})"};
inline constexpr Phrase kMaxSteps{"Steps, or 0 for no limit (default: {0})",
                                  "Pasos, o 0 para no poner límite (por defecto: {0})"};
inline constexpr Phrase kMaxMemory{"MiB of memory for the running program (default: {0})",
                                   "MiB de memoria del programa en marcha (por defecto: {0})"};
inline constexpr Phrase kMaxCalls{"Calls that may be nested (default: {0})",
                                  "Llamadas que se pueden anidar (por defecto: {0})"};
inline constexpr Phrase kMaxOutput{"MiB of output (default: {0})", "MiB de salida (por defecto: {0})"};
inline constexpr Phrase kMaxTrace{"Steps that --trace and --animate show (default: {0})",
                                  "Pasos que muestran --trace y --animate (por defecto: {0})"};

}  // namespace shapelang::cli::help
