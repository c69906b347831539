#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What can be wrong with a teacher's files and calls.
namespace shapelang::cli::messages {

inline constexpr Phrase kLine{"line {0}", "línea {0}"};

inline constexpr Message kNoSuchTeachersFile{
    "no-such-file",
    {"There is no file with this name.", "No hay ningún archivo con este nombre."},
    {"Check its spelling and its folder.", "Revisa el nombre y la carpeta."}};
inline constexpr Message kNotPlainText{
    "not-text",
    {"This file is not plain text.", "Este archivo no es texto sin formato."},
    {"From a spreadsheet, use Save As and choose CSV. From a word processor, choose plain text.",
     "En una hoja de cálculo, usa Guardar como y elige CSV. En un procesador de textos, elige texto sin formato."}};
inline constexpr Message kLaterFormat{
    "later-version",
    {"This is of version {0}, and this Shapelang knows only version {1}.",
     "Esto es de la versión {0}, y este Shapelang solo conoce la versión {1}."},
    {"Use a newer Shapelang, or correct the number.", "Usa un Shapelang más reciente, o corrige el número."}};

// The spec.
inline constexpr Message kNotToml{
    "bad-spec",
    {"This line cannot be understood ({0}).", "Esta línea no se entiende ({0})."},
    {R"(Write name = value, with text between straight quotes, as in prompt = "Print 10.")",
     R"(Escribe nombre = valor, con el texto entre comillas rectas, como en prompt = "Muestra 10.")"}};
inline constexpr Message kUnknownKey{"bad-spec",
                                     {"{0} means nothing here.", "{0} no significa nada aquí."},
                                     {"Here you can write: {1}.", "Aquí puedes escribir: {1}."}};
inline constexpr Message kWrongValue{
    "bad-spec", {"The value of {0} does not fit.", "El valor de {0} no vale."}, {"It takes {1}.", "Admite {1}."}};
inline constexpr Phrase kSomeText{"some text between quotes", "un texto entre comillas"};
inline constexpr Phrase kWholeNumber{"a whole number", "un número entero"};
inline constexpr Phrase kNumberList{"a list of whole numbers, such as [10, 10, 10]",
                                    "una lista de números enteros, como [10, 10, 10]"};
inline constexpr Phrase kFigureList{R"(a list of figures or numbers, such as ["FOR", "*", "10"])",
                                    R"(una lista de figuras o números, como ["FOR", "*", "10"])"};
inline constexpr Phrase kPointsRange{"a number from 0 to 1000, with at most two decimals after a point",
                                     "un número de 0 a 1000, con dos decimales como mucho tras un punto"};
inline constexpr Phrase kTrueOrFalse{"true or false", "true o false"};
inline constexpr Phrase kTables{"the heading [[{0}]] above each", "el encabezado [[{0}]] encima de cada uno"};
inline constexpr Phrase kCodeForm{"the six letters and digits at the top of a printed sheet, between quotes",
                                  "las seis letras y cifras que hay arriba en una ficha impresa, entre comillas"};
inline constexpr Message kNoExercises{
    "bad-spec",
    {"There are no exercises.", "No hay ejercicios."},
    {"Start each with a line that says [[exercise]].", "Empieza cada uno con una línea que diga [[exercise]]."}};
inline constexpr Message kNoPrompt{
    "bad-spec",
    {"This exercise has no prompt.", "Este ejercicio no tiene enunciado."},
    {R"(Add a line such as prompt = "Print 10.")", R"(Añade una línea como prompt = "Muestra 10.")"}};
inline constexpr Message kNoExpectation{
    "bad-spec",
    {"Nothing here says what a right answer does.", "Nada dice aquí qué hace una respuesta correcta."},
    {R"(Add output = [10], result = 10 or solution = "5 + 5 PRINT".)",
     R"(Añade output = [10], result = 10 o solution = "5 + 5 PRINT".)"}};
inline constexpr Message kBadSolution{
    "bad-spec",
    {"The solution would not earn the points. {0}", "La solución no ganaría los puntos. {0}"},
    {"Correct the solution, or what the exercise asks for.", "Corrige la solución, o lo que pide el ejercicio."}};
inline constexpr Message kRequiredAndForbidden{
    "bad-spec",
    {"{0} is both required and forbidden.", "{0} es a la vez obligatorio y prohibido."},
    {"Take it out of one list.", "Quítalo de una de las listas."}};
inline constexpr Message kDoesNotFit{
    "bad-spec",
    {"This exercise does not fit on a page.", "Este ejercicio no cabe en una página."},
    {"Shorten its prompt, or give it fewer rows.", "Acorta su enunciado, o dale menos filas."}};
inline constexpr Message kTooManyPages{"bad-spec",
                                       {"A worksheet can have {0} pages, and this exercise would come after them.",
                                        "Una ficha puede tener {0} páginas, y este ejercicio iría después."},
                                       {"Split it into two worksheets.", "Divídela en dos fichas."}};
inline constexpr Message kNoFont{
    "no-font",
    {R"(No installed font has all the letters of "{0}", so some will print as boxes.)",
     R"(Ninguna fuente instalada tiene todas las letras de "{0}", así que algunas saldrán como recuadros.)"},
    {"Install a font for its script, such as fonts-noto-core or fonts-noto-cjk, and make the PDF again.",
     "Instala una fuente para su escritura, como fonts-noto-core o fonts-noto-cjk, y crea el PDF otra vez."}};

// Tables.
inline constexpr Message kNoHeader{
    "bad-table",
    {"No row names the columns.", "Ninguna fila da nombre a las columnas."},
    {"Put a row above the others that says: {0}", "Pon encima de las demás una fila que diga: {0}"}};
inline constexpr Message kColumnTwice{"bad-table",
                                      {"Two columns are called {0}.", "Hay dos columnas que se llaman {0}."},
                                      {"Rename or remove one.", "Cambia el nombre de una, o quítala."}};
inline constexpr Message kOpenQuote{"bad-table",
                                    {"A quotation mark opens here and does not close where the cell ends.",
                                     "Aquí se abren unas comillas que no se cierran donde acaba la celda."},
                                    {"Close it, or save the file again from a spreadsheet.",
                                     "Ciérralas, o guarda el archivo otra vez desde una hoja de cálculo."}};
inline constexpr Message kTooManyCells{
    "bad-table",
    {"This row has more cells than there are columns.", "Esta fila tiene más celdas que columnas hay."},
    {"If a cell holds a {0} put the whole cell between quotes.",
     "Si una celda lleva un signo {0} pon toda la celda entre comillas."}};

// The roster.
inline constexpr Message kNoPupils{"bad-roster",
                                   {"There are no pupils below the header.", "No hay alumnos bajo el encabezado."},
                                   {"Add a row for each.", "Añade una fila para cada uno."}};
inline constexpr Message kNoId{"bad-roster",
                               {"{0} has no ID.", "{0} no tiene ID."},
                               {"Give each pupil one, or remove the row.", "Da uno a cada alumno, o quita la fila."}};
inline constexpr Message kNoName{"bad-roster",
                                 {"{0} has no name beside it.", "{0} no tiene un nombre al lado."},
                                 {"Add the pupil's name, or remove the row if it is no pupil's.",
                                  "Añade el nombre del alumno, o quita la fila si no es de un alumno."}};
inline constexpr Message kIdTwice{
    "bad-roster",
    {"The ID {0} is on line {1} too.", "El ID {0} está también en la línea {1}."},
    {"Give each pupil one row, and an ID of their own.", "Da a cada alumno una sola fila, y un ID propio."}};
inline constexpr Message kIdTooLong{"bad-roster",
                                    {"The ID {0} is longer than the {1} bytes that a corner code holds.",
                                     "El ID {0} supera los {1} bytes que caben en un código de esquina."},
                                    {"Use a shorter one.", "Usa uno más corto."}};
inline constexpr Message kIdRounded{
    "bad-roster",
    {"A spreadsheet has rounded the ID to {0}.", "Una hoja de cálculo ha redondeado el ID a {0}."},
    {"Format the column as text, enter the IDs again, and save.",
     "Da formato de texto a la columna, vuelve a poner los ID y guarda."}};

// Corrections.
inline constexpr Message kBadCorrection{
    "bad-correction",
    {"{0} is not a figure.", "{0} no es una figura."},
    {"Type the figures that the pupil drew, or one of the words blank, wrong, correct and undo.",
     "Escribe las figuras que dibujó el alumno, o una de las palabras blanco, mal, bien y deshacer."}};
inline constexpr Message kIncompleteCorrection{
    "bad-correction",
    {"This row does not say what it corrects.", "Esta fila no dice qué corrige."},
    {"A program needs a student and an exercise's number. A name needs a student, and no exercise.",
     "Un programa necesita un alumno y el número de un ejercicio. Un nombre necesita un alumno, y ningún ejercicio."}};
inline constexpr Message kCorrectedTwice{
    "bad-correction",
    {"Line {0} corrects the same thing in another way.", "La línea {0} corrige lo mismo de otra manera."},
    {"Remove one of the two.", "Quita una de las dos."}};
inline constexpr Message kCorrectionFitsNothing{
    "unused-correction",
    {"These results have no such scan, student or exercise, so this row was not applied.",
     "Estos resultados no tienen ese escaneo, alumno o ejercicio, así que esta fila no se ha aplicado."},
    {"Check that the file is for this class and worksheet, and that its scans have been graded into this folder.",
     "Comprueba que el archivo es de esta clase y esta ficha, y que sus escaneos se han corregido en esta carpeta."}};

// The folder of results.
inline constexpr Message kFolderInUse{"folder-in-use",
                                      {"Another run is working in {0}.", "Otra ejecución está trabajando en {0}."},
                                      {"Wait for it to finish.", "Espera a que termine."}};
inline constexpr Phrase kHoldsAnother{"{0} holds the results of {1}, and this call is for {2}.",
                                      "{0} guarda los resultados de {1}, y esta orden es para {2}."};
inline constexpr Message kFolderOfAnother{
    "folder-of-another-pile",
    kHoldsAnother,
    {"Give -o another folder, or call grade with the same exercises and options as before.",
     "Da otra carpeta a -o, o usa grade con los mismos ejercicios y opciones que antes."}};
inline constexpr Message kFolderOfAnotherWorksheet{
    "folder-of-another-pile",
    kHoldsAnother,
    {R"(Give -o another folder. If you only reworded the worksheet, add a first line to it: code = "{3}")",
     R"(Da otra carpeta a -o. Si solo has retocado el texto de la ficha, añádele una primera línea: code = "{3}")"}};
inline constexpr Message kBadState{
    "bad-state",
    {"The progress in {0} cannot be read or saved ({1}).", "El avance de {0} no se puede leer o guardar ({1})."},
    {"Check that the disk is not full. If the file is damaged, move it away and give all the scans again: "
     "corrections.csv has your corrections.",
     "Comprueba que el disco no está lleno. Si el archivo está dañado, apártalo y da otra vez todos los escaneos: "
     "corrections.csv tiene tus correcciones."}};

// Wrong calls.
inline constexpr Message kNeedsOneSpec{
    "wrong-call",
    {"Name one file of exercises.", "Indica un archivo de ejercicios."},
    {"As in: shapelang worksheet loops.toml -o loops.pdf", "Como en: shapelang worksheet bucles.toml -o bucles.pdf"}};
inline constexpr Message kNoScans{"wrong-call",
                                  {"There are no scans to mark.", "No hay escaneos que corregir."},
                                  {"Name them, as in: shapelang grade loops.toml scans.pdf -o marks",
                                   "Indícalos, como en: shapelang grade bucles.toml escaneo.pdf -o notas"}};
inline constexpr Message kExpectWithSpec{
    "wrong-call",
    {"--expect is for free pages; a worksheet says itself what is expected.",
     "--expect es para hojas libres; una ficha ya dice lo que se espera."},
    {"Leave out either --expect or the .toml file.", "Quita --expect o el archivo .toml."}};

// Pages that are rejected. The code is the reason in rejects.csv.
inline constexpr Message kNoCodes{
    "no-codes",
    {"This page has no corner codes that can be read.", "Esta página no tiene códigos de esquina que se puedan leer."},
    {"If it is a worksheet, scan it again with all four corners in the picture.",
     "Si es una ficha, escanéala otra vez con las cuatro esquinas dentro de la imagen."}};
inline constexpr Message kTooFewCodes{
    "no-codes",
    {"This is page {1} of student {0}, but too few of its corner codes can be read to find the boxes.",
     "Esta es la página {1} del alumno {0}, pero se leen muy pocos códigos de esquina para encontrar las casillas."},
    {"Scan it again, flat, with all four corners in the picture.",
     "Escanéala otra vez, plana y con las cuatro esquinas dentro de la imagen."}};
inline constexpr Message kSeveralPages{
    "several-pages",
    {"This picture shows more than one page.", "Esta imagen muestra más de una página."},
    {"Scan or photograph one page at a time.", "Escanea o fotografía las páginas de una en una."}};
inline constexpr Message kAnotherWorksheet{
    "another-worksheet",
    {"This page is of the worksheet {0}, not of {1}.", "Esta página es de la ficha {0}, no de la {1}."},
    {R"(Grade it with its own file. If you only reworded this one after printing, add a first line: code = "{0}")",
     R"(Corrígela con su propio archivo. Si solo has retocado este tras imprimir, añade una primera línea: code = "{0}")"}};
inline constexpr Message kAnotherLayout{
    "another-worksheet",
    {"The boxes of this page are not where the file of exercises now puts them.",
     "Las casillas de esta página no están donde las pone ahora el archivo de ejercicios."},
    {"Give the exercises the order, the rows and the prompts that they had when it was printed.",
     "Deja los ejercicios con el orden, las filas y los enunciados que tenían al imprimirla."}};
inline constexpr Message kLaterSheet{
    "another-worksheet",
    {"A newer Shapelang printed this page.", "Esta página es de un Shapelang más reciente."},
    {"Grade it with that version.", "Corrígela con esa versión."}};
inline constexpr Message kNotAFreePage{
    "another-worksheet",
    {"This is a page of the worksheet {0}, not a free page.", "Esta es una página de la ficha {0}, no una hoja libre."},
    {"Name the worksheet's .toml file before the scans.",
     "Indica el archivo .toml de la ficha antes de los escaneos."}};
inline constexpr Message kNoScansInFolder{
    "empty-folder",
    {"This folder holds no scans.", "Esta carpeta no tiene escaneos."},
    {"Use JPEG, PNG, HEIC, WebP, BMP, TIFF or PDF files.", "Usa archivos JPEG, PNG, HEIC, WebP, BMP, TIFF o PDF."}};
inline constexpr Message kNotReadYet{
    "not-read",
    {"The run was stopped before it came to this page.", "La ejecución se detuvo antes de llegar a esta página."},
    {"Name its file again.", "Indica su archivo otra vez."}};

}  // namespace shapelang::cli::messages
