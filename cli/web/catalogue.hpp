#pragma once

#include "cli/core/catalogue/phrase.hpp"

namespace shapelang::cli::help {

inline constexpr Phrase kServe{"Serve the web page, to build, photograph and step through programs",
                               "Sirve la página web, para construir, fotografiar y seguir programas paso a paso"};
inline constexpr Phrase kServeExamples{"  shapelang serve\n  shapelang serve --lan",
                                       "  shapelang serve\n  shapelang serve --lan"};
inline constexpr Phrase kPort{"Listen on this port, or with 0 on any that is free (default: {0})",
                              "Escucha en este puerto, o con 0 en cualquiera libre (por defecto: {0})"};
inline constexpr Phrase kLan{
    "Let in the phones on this network that have the address, which is shown as a QR code",
    "Deja entrar a los móviles de esta red que tengan la dirección, que se muestra como código QR"};
inline constexpr Phrase kAllLanguages{
    "Offer Mango Bajito too, whose keywords are coarse Venezuelan slang",
    "Ofrece también Mango Bajito, cuyas palabras clave son jerga venezolana malsonante"};
inline constexpr Phrase kMaxScriptMemory{"MiB of memory for a program in a text language (default: {0})",
                                         "MiB de memoria de un programa en un lenguaje de texto (por defecto: {0})"};
inline constexpr Phrase kMaxUpload{"The largest upload, in MiB (default: {0})",
                                   "El envío más grande, en MiB (por defecto: {0})"};
inline constexpr Phrase kMaxRecorded{"Steps that the page can play (default: {0})",
                                     "Pasos que la página puede mostrar (por defecto: {0})"};
inline constexpr Phrase kMaxSeconds{"How long a request may wait, and a program run (default: {0})",
                                    "Cuánto puede esperar una petición, y correr un programa (por defecto: {0})"};
inline constexpr Phrase kMaxCameras{"How many webcams may be watched at once (default: {0})",
                                    "Cuántas cámaras se pueden atender a la vez (por defecto: {0})"};

}  // namespace shapelang::cli::help

namespace shapelang::cli::words {

inline constexpr Phrase kServing{"Open the address in a browser. Ctrl-C stops the server.",
                                 "Abre la dirección en un navegador. Ctrl-C detiene el servidor."};
inline constexpr Phrase kServingTheClass{
    "Phones on this network can scan the code. Anyone who has the address can use the page. Ctrl-C stops the server.",
    "Los móviles de esta red pueden escanear el código. Quien tenga la dirección puede usar la página. Ctrl-C detiene "
    "el servidor."};
inline constexpr Phrase kNoNetwork{"This computer is on no network, so no phone can reach it.",
                                   "Este ordenador no está en ninguna red, así que ningún móvil puede llegar a él."};
// In place of advice that names flags, which someone at the page cannot give.
inline constexpr Phrase kLookForALoop{"Look for a loop that never ends.", "Busca un bucle que no termine nunca."};
inline constexpr Phrase kLookForARecursion{"Look for a function that never stops calling itself.",
                                           "Busca una función que no deje de llamarse a sí misma."};
inline constexpr Phrase kCheckTheFigure{"Check this figure, and change it if it is wrong.",
                                        "Revisa esta figura, y cámbiala si está mal."};
inline constexpr Phrase kMakeItSmaller{"Make it smaller.", "Hazlo más pequeño."};
inline constexpr Phrase kShowTheWholeSheet{"Take the photo again with the whole sheet in it, upright.",
                                           "Repite la foto con la hoja entera y derecha."};

}  // namespace shapelang::cli::words

namespace shapelang::cli::messages {

inline constexpr Message kPortInUse{
    "port-in-use",
    {"Another program is using port {0}.", "Otro programa está usando el puerto {0}."},
    {"Stop it, or choose another port with --port.", "Detenlo, o elige otro puerto con --port."}};
inline constexpr Message kCannotListen{"cannot-listen",
                                       {"Port {0} cannot be opened: {1}.", "No se puede abrir el puerto {0}: {1}."},
                                       {"Choose one above 1023 with --port.", "Elige uno mayor que 1023 con --port."}};
inline constexpr Message kWrongHost{
    "wrong-host",
    {"This server does not answer to that name.", "Este servidor no responde a ese nombre."},
    {"Use the address that it printed when it started.", "Usa la dirección que mostró al arrancar."}};
inline constexpr Message kWrongOrigin{
    "wrong-origin",
    {"Another site may not use this server.", "Otro sitio no puede usar este servidor."},
    kWrongHost.advice};
inline constexpr Message kWrongToken{"wrong-token",
                                     {"This address is incomplete, or is from an earlier lesson.",
                                      "Esta dirección está incompleta, o es de una clase anterior."},
                                     {"Scan the teacher's code again.", "Vuelve a escanear el código del profesor."}};
inline constexpr Message kNoSuchRoute{
    "not-found", {"There is nothing at this address.", "No hay nada en esta dirección."}, kWrongHost.advice};
inline constexpr Message kWrongMethod{
    "wrong-method",
    {"This address takes {0}.", "Esta dirección acepta {0}."},
    {"See the manual's page on the API.", "Consulta la página del manual sobre la API."}};
inline constexpr Message kBadParameter{
    "bad-parameter",
    {"The parameter {0} is missing or wrong.", "El parámetro {0} falta o es incorrecto."},
    kWrongMethod.advice};
inline constexpr Message kLanguageNotOffered{"language-not-offered",
                                             {"This server does not offer {0}.", "Este servidor no ofrece {0}."},
                                             {"Choose another language.", "Elige otro lenguaje."}};
inline constexpr Message kNeedsPlainBody{
    "needs-plain-body",
    {"The body must be sent as it is, with its length.", "El cuerpo debe enviarse tal cual, con su longitud."},
    {"Give a Content-Length, and use no form, chunks or compression.",
     "Indica un Content-Length, y no uses formularios, trozos ni compresión."}};
inline constexpr Message kUploadTooLarge{
    "upload-too-large",
    {"This is larger than the limit of {0} KiB.", "Esto supera el límite de {0} KiB."},
    words::kMakeItSmaller};
inline constexpr Message kTooManyTiles{"too-many-figures",
                                       {"The program has more than the limit of {0} figures or rows.",
                                        "El programa supera el límite de {0} figuras o filas."},
                                       words::kMakeItSmaller};
inline constexpr Message kUploadCutOff{
    "upload-cut-off",
    {"The upload did not arrive whole in time.", "El envío no llegó entero a tiempo."},
    {"Try again.", "Inténtalo otra vez."}};
inline constexpr Message kNotAPhoto{
    "not-a-photo",
    {"The page reads photos, and this is a PDF.", "La página lee fotos, y esto es un PDF."},
    {"Take a photo or a screenshot of it.", "Hazle una foto o una captura de pantalla."}};
inline constexpr Message kBusy{
    "busy",
    {"The server has too much to do just now.", "El servidor tiene demasiado trabajo ahora."},
    {"Try again in a moment.", "Inténtalo de nuevo en un momento."}};
inline constexpr Message kTooManyCameras{
    "too-many-cameras",
    {"The server is already watching its limit of {0} cameras.", "El servidor ya atiende su límite de {0} cámaras."},
    {"Stop one of them, or take a photo instead.", "Apaga una de ellas, o haz una foto."}};
inline constexpr Message kTookTooLong{"took-too-long",
                                      {"The program was still running at the limit of {0} seconds.",
                                       "El programa seguía en marcha al llegar al límite de {0} segundos."},
                                      words::kLookForALoop};

}  // namespace shapelang::cli::messages
