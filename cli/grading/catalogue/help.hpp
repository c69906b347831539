#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `worksheet --help` and `grade --help` say.
namespace shapelang::cli::help {

inline constexpr Phrase kWorksheet{"Make a class set of worksheets from a file of exercises",
                                   "Crea las fichas de una clase a partir de un archivo de ejercicios"};
inline constexpr Phrase kWorksheetExamples{
    "  shapelang worksheet loops.toml --roster class.csv -o loops.pdf\n"
    "  shapelang worksheet loops.toml --copies 30 --paper letter -o loops.pdf\n"
    "  shapelang worksheet loops.toml --answers -o key.pdf",
    "  shapelang worksheet bucles.toml --roster clase.csv -o bucles.pdf\n"
    "  shapelang worksheet bucles.toml --copies 30 --paper letter -o bucles.pdf\n"
    "  shapelang worksheet bucles.toml --answers -o soluciones.pdf"};
inline constexpr Phrase kGrade{"Mark a pile of scanned worksheets, or of free pages",
                               "Corrige un montón de fichas escaneadas, o de hojas libres"};
inline constexpr Phrase kGradeExamples{
    "  shapelang grade loops.toml scans.pdf --roster class.csv -o marks\n"
    "  shapelang grade loops.toml late.jpg -o marks\n"
    "  shapelang grade loops.toml --corrections corrections.csv -o marks\n"
    "  shapelang grade --expect 10 photos/",
    "  shapelang grade bucles.toml escaneo.pdf --roster clase.csv -o notas\n"
    "  shapelang grade bucles.toml tarde.jpg -o notas\n"
    "  shapelang grade bucles.toml --corrections corrections.csv -o notas\n"
    "  shapelang grade --expect 10 fotos/"};

inline constexpr Phrase kSpec{"The exercises, in a .toml file", "Los ejercicios, en un archivo .toml"};
inline constexpr Phrase kSpecAndScans{
    "The worksheet's .toml file, left out for free pages; then PDFs, TIFFs, photos and folders",
    "El archivo .toml de la ficha, salvo para hojas libres; después, PDF, TIFF, fotos y carpetas"};
inline constexpr Phrase kRoster{"The class, with the columns id and name", "La clase, con las columnas id y nombre"};
inline constexpr Phrase kCopies{"With no roster: this many numbered copies, each with a name box (1)",
                                "Sin lista: este número de copias numeradas, con una casilla para el nombre (1)"};
inline constexpr Phrase kFirstCopy{"The number of the first copy, for printing more ({0})",
                                   "El número de la primera copia, para imprimir más ({0})"};
inline constexpr Phrase kAnswers{"Make the teacher's key instead", "Crea en su lugar la hoja de soluciones"};
inline constexpr Phrase kDuplex{"For printing on both sides: each pupil starts on a new sheet",
                                "Para imprimir a doble cara: cada alumno empieza en una hoja nueva"};
inline constexpr Phrase kResultsFolder{
    "The folder for the results; later runs add to it. Without it, the answers are printed and nothing is kept",
    "La carpeta de los resultados; cada ejecución añade a ella. Sin ella, se muestran las respuestas y no se guarda "
    "nada"};
inline constexpr Phrase kExpect{"What each free page should show, such as 10 or 1,2,3",
                                "Lo que debe mostrar cada hoja libre, como 10 o 1,2,3"};
inline constexpr Phrase kExpectForm{"whole numbers with commas or spaces between, such as 10 or 1,2,3",
                                    "números enteros separados por comas o espacios, como 10 o 1,2,3"};
inline constexpr Phrase kCorrections{"Apply a file that was saved from the report; may be repeated",
                                     "Aplica un archivo guardado desde el informe; se puede repetir"};
inline constexpr Phrase kAnswerSteps{"The most steps that one answer may take ({0})",
                                     "El máximo de pasos que puede dar una respuesta ({0})"};

}  // namespace shapelang::cli::help
