#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// Files that cannot be read or written, and wrong calls.
namespace shapelang::cli::messages {

inline constexpr Message kNoSuchFile{
    "no-such-file",
    {"There is no file with this name.", "No hay ningún archivo con este nombre."},
    {"Check its spelling and its folder. To give a program itself, use -e, as in -e '2 + 3'.",
     "Revisa el nombre y la carpeta. Para dar el programa mismo, usa -e, como en -e '2 + 3'."}};
inline constexpr Message kNoPermission{
    "no-permission",
    {"You are not allowed to open this file.", "No tienes permiso para abrir este archivo."},
    {"Ask its owner for a copy, or for permission to read it.", "Pide a su dueño una copia, o permiso para leerlo."}};
inline constexpr Message kCannotOpen{
    "cannot-open",
    {"This file cannot be read ({0}).", "Este archivo no se puede leer ({0})."},
    {"Copy it to your own folder, and try again.", "Cópialo a tu carpeta y prueba otra vez."}};
inline constexpr Message kEmptyFolder{
    "empty-folder",
    {"This folder holds nothing to read.", "Esta carpeta no tiene nada que leer."},
    {"Name the folder that the files are in: folders inside it are not searched.",
     "Indica la carpeta donde están los archivos: no se busca en las carpetas de dentro."}};
inline constexpr Message kEmptyFile{"empty-file",
                                    {"This file is empty.", "Este archivo está vacío."},
                                    {"Save or copy it again.", "Guárdalo o cópialo otra vez."}};
inline constexpr Message kNotAPicture{
    "not-a-picture",
    {"This file is not a picture.", "Este archivo no es una imagen."},
    {"Use a JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF file.", "Usa un archivo JPEG, PNG, HEIC, WebP, BMP, TIFF o PDF."}};
inline constexpr Message kNotText{
    "not-text",
    {"This file is neither a picture nor plain text.", "Este archivo no es una imagen ni texto sin formato."},
    {"Save a program as plain text in UTF-8, or a picture as JPEG, PNG or PDF.",
     "Guarda el programa como texto sin formato en UTF-8, o la imagen como JPEG, PNG o PDF."}};
inline constexpr Message kUnsupportedFormat{"unsupported-format",
                                            {"{0} files do not open.", "Los archivos {0} no se pueden abrir."},
                                            {"Save it as JPEG, PNG or PDF.", "Guárdalo como JPEG, PNG o PDF."}};
inline constexpr Message kUnsupportedKind{"unsupported-kind",
                                          {"This is a rare kind of {0} file that does not open ({1}).",
                                           "Este es un tipo poco común de archivo {0} que no se puede abrir ({1})."},
                                          {"Open it in another program, and save it as an ordinary JPEG or PNG.",
                                           "Ábrelo con otro programa y guárdalo como un JPEG o un PNG normal."}};
inline constexpr Message kFileCutOff{
    "file-cut-off",
    {"This {0} file is cut off: its end is missing.", "Este archivo {0} está cortado: le falta el final."},
    {"Copy or download it again.", "Cópialo o descárgalo otra vez."}};
inline constexpr Message kDamaged{"damaged",
                                  {"This {0} file is damaged ({1}).", "Este archivo {0} está dañado ({1})."},
                                  {"Copy it again, or take the picture again.", "Cópialo otra vez, o repite la foto."}};
inline constexpr Message kEncrypted{
    "encrypted",
    {"This {0} file is encrypted, and needs a password.", "Este archivo {0} está cifrado y necesita una contraseña."},
    {"Open it with its password, and save a copy without one.",
     "Ábrelo con su contraseña y guarda una copia sin ella."}};
inline constexpr Message kPictureTooLarge{"picture-too-large",
                                          {"The picture has {0} x {1} pixels, more than the limit of {2} megapixels.",
                                           "La imagen tiene {0} x {1} píxeles, más que el límite de {2} megapíxeles."},
                                          {"Make it smaller, or raise the limit with --max-megapixels.",
                                           "Hazla más pequeña, o sube el límite con --max-megapixels."}};
inline constexpr Message kFileTooLarge{
    "file-too-large",
    {"This is longer than the limit of {0} MiB.", "Esto supera el límite de {0} MiB."},
    {"Split it into smaller files.", "Divídelo en archivos más pequeños."}};
inline constexpr Message kNoSuchPage{
    "no-such-page",
    {"There is no page {0}: the last one is page {1}.", "No hay página {0}: la última es la {1}."},
    {"Give --page a smaller number.", "Da a --page un número menor."}};
inline constexpr Message kBadTruth{
    "bad-truth",
    {"Line {0} does not describe a picture ({1}).", "La línea {0} no describe una imagen ({1})."},
    {R"(Each line is a JSON object with "file", and "program" or "shapes".)",
     R"(Cada línea es un objeto JSON con "file", y "program" o "shapes".)"}};
inline constexpr Message kCannotWrite{
    "cannot-write",
    {"{0} cannot be written ({1}).", "No se puede escribir {0} ({1})."},
    {"Check that its folder exists, that you may write there, and that the disk is not full.",
     "Comprueba que su carpeta existe, que puedes escribir en ella y que el disco no está lleno."}};
inline constexpr Message kWouldOverwrite{
    "would-overwrite",
    {"Writing {0} would destroy a file that is being read.", "Escribir {0} destruiría un archivo que se está leyendo."},
    {"Give the output another name.", "Da otro nombre a la salida."}};
inline constexpr Message kNotInstalled{
    "not-installed",
    {"A part of Shapelang, {0}, does not load ({1}).", "Una parte de Shapelang, {0}, no se puede cargar ({1})."},
    {"Install Shapelang again.", "Instala Shapelang otra vez."}};
inline constexpr Message kUnexpected{
    "unexpected",
    {"Shapelang could not finish this ({0}).", "Shapelang no ha podido terminar esto ({0})."},
    {"Check that the computer has free memory. If it has, the fault is in Shapelang: please report it.",
     "Comprueba que el equipo tiene memoria libre. Si la tiene, el fallo es de Shapelang: avísanos, por favor."}};

// Wrong calls.
inline constexpr Message kWrongCall{
    "wrong-call",
    {"The command was not understood ({0}).", "No se ha entendido la orden ({0})."},
    {"Add --help to see what it takes, with examples.", "Añade --help para ver qué admite, con ejemplos."}};
inline constexpr Message kUnknownWord{
    "wrong-call",
    {"{0} is not a command or an option that fits here.", "{0} no es una orden ni una opción que valga aquí."},
    {"Add --help to see those that do. To run a picture: shapelang run photo.jpg",
     "Añade --help para ver las que valen. Para ejecutar una imagen: shapelang run foto.jpg"}};
inline constexpr Message kNoCommand{
    "wrong-call",
    {"Say what to do.", "Di qué hay que hacer."},
    {"shapelang run photo.jpg runs a picture, and shapelang --help lists the other commands.",
     "shapelang run foto.jpg ejecuta una imagen, y shapelang --help enumera las demás órdenes."}};
inline constexpr Message kNeedsOneValue{
    "wrong-call",
    {"{0} must be given once, with a value after it.", "{0} debe darse una vez, con un valor detrás."},
    {"Add --help to see what it takes, with examples.", "Añade --help para ver qué admite, con ejemplos."}};
inline constexpr Message kNoInput{
    "wrong-call",
    {"There is nothing to work on.", "No hay nada con lo que trabajar."},
    {"Name a file, as in: shapelang run photo.jpg", "Indica un archivo, como en: shapelang run foto.jpg"}};
inline constexpr Message kBadValue{
    "wrong-call", {R"({0} cannot be "{1}".)", R"({0} no puede ser "{1}".)"}, {"It takes {2}.", "Admite {2}."}};
inline constexpr Phrase kNumberRange{"a whole number from {0} to {1}", "un número entero de {0} a {1}"};
inline constexpr Phrase kFileEnding{"a file name that ends in {0}", "un nombre de archivo que acabe en {0}"};
inline constexpr Phrase kFixForm{"a figure's number and what the figure is, such as 4=7, 2=PRINT, '3=*' or 5=none",
                                 "el número de una figura y lo que es, como 4=7, 2=PRINT, '3=*' o 5=none"};
inline constexpr Message kNoSuchFigure{
    "wrong-call",
    {"--fix names figure {0}, but the number of figures is {1}.",
     "--fix nombra la figura {0}, pero el número de figuras es {1}."},
    {"--overlay seen.png shows each figure's number.", "--overlay visto.png muestra el número de cada figura."}};
inline constexpr Message kNeedsOneInput{
    "wrong-call",
    {"{0} works on one program at a time.", "{0} trabaja con un solo programa cada vez."},
    {"Name a single file, and choose one of its pages with --page.",
     "Indica un solo archivo, y elige una de sus páginas con --page."}};
inline constexpr Message kNeedsPicture{
    "wrong-call",
    {"{0} is for pictures, and this is text.", "{0} es para imágenes, y esto es texto."},
    {"Leave it out, or name a picture.", "Quítalo, o indica una imagen."}};
inline constexpr Message kNeedsShapelang{
    "wrong-call",
    {"{0} is for Shapelang programs, and this is {1}.", "{0} es para programas en Shapelang, y esto es {1}."},
    {"Use run, or compile --emit asm.", "Usa run, o compile --emit asm."}};

}  // namespace shapelang::cli::messages
