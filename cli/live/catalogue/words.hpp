#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What can go wrong with a camera, a video or a display. `{0}` is the source, where there is one.
namespace shapelang::cli::messages {

inline constexpr Message kNoCamera{
    "no-camera",
    {"No camera was found.", "No se ha encontrado ninguna cámara."},
    {"Plug one in, or check its switch. To play a video instead: shapelang live --source clip.mp4",
     "Conecta una, o revisa su interruptor. Para usar un vídeo: shapelang live --source clip.mp4"}};
inline constexpr Message kNoSuchCamera{
    "no-such-camera",
    {"There is no camera at {0}.", "No hay ninguna cámara en {0}."},
    {"Check its cable. shapelang live --list-cameras shows the cameras that there are.",
     "Revisa el cable. shapelang live --list-cameras muestra las cámaras que hay."}};
inline constexpr Message kCameraBusy{
    "camera-busy",
    {"Another program is using the camera {0}.", "Otro programa está usando la cámara {0}."},
    {"Close the video call, the browser tab or the camera app that has it, and try again.",
     "Cierra la videollamada, la pestaña del navegador o la aplicación que la usa, y prueba otra vez."}};
inline constexpr Message kCameraForbidden{
    "camera-forbidden",
    {"You are not allowed to use the camera {0}.", "No tienes permiso para usar la cámara {0}."},
    {"Join the group video (sudo usermod -aG video $USER), then log out and in again.",
     "Entra en el grupo video (sudo usermod -aG video $USER), cierra la sesión y vuelve a entrar."}};
inline constexpr Message kCameraSilent{
    "camera-silent",
    {"The camera {0} gives no picture.", "La cámara {0} no da imagen."},
    {"Unplug it and plug it in again, straight into the computer. --list-cameras shows any others.",
     "Desconéctala y conéctala otra vez, directamente al equipo. --list-cameras muestra si hay otras."}};
inline constexpr Message kCameraLost{
    "camera-lost",
    {"The camera has stopped, or was unplugged.", "La cámara se ha parado o se ha desconectado."},
    {"Plug it in again. Shapelang will go on by itself.", "Conéctala otra vez. Shapelang seguirá solo."}};
inline constexpr Message kStreamSilent{
    "stream-silent",
    {"No video comes from {0}.", "No llega vídeo de {0}."},
    {"Check the address and any password, that the camera is on, and that both are on the same network.",
     "Revisa la dirección y la contraseña, que la cámara esté encendida y que los dos estén en la misma red."}};
inline constexpr Message kStreamLost{"stream-lost",
                                     {"The video has stopped coming.", "El vídeo ha dejado de llegar."},
                                     {"Check the camera and the network. Shapelang will go on by itself.",
                                      "Revisa la cámara y la red. Shapelang seguirá solo."}};
inline constexpr Message kUnknownScheme{
    "wrong-call",
    {"{0} is not an address that video can come from.", "{0} no es una dirección de la que pueda llegar vídeo."},
    {"It must begin with one of: {1}.", "Debe empezar por uno de estos: {1}."}};
inline constexpr Message kNoSuchVideo{
    "no-such-file",
    {"There is no video or camera named {0}.", "No hay ningún vídeo ni cámara con el nombre {0}."},
    {"Check its spelling and its folder. shapelang live --list-cameras shows the cameras.",
     "Revisa el nombre y la carpeta. shapelang live --list-cameras muestra las cámaras."}};
inline constexpr Message kNotAVideo{
    "not-a-video",
    {"{0} is not a video, or is damaged.", "{0} no es un vídeo, o está dañado."},
    {"Use a file that a video player opens, such as an MP4. For photos and scans: shapelang run",
     "Usa un archivo que abra un reproductor de vídeo, como un MP4. Para fotos y escaneos: shapelang run"}};
inline constexpr Message kVideoCutOff{
    "file-cut-off",
    {"{0} stops after {1} of its {2} seconds.", "{0} se corta tras {1} de sus {2} segundos."},
    {"Copy or download it again.", "Cópialo o descárgalo otra vez."}};
inline constexpr Message kNoDisplay{
    "no-display",
    {"There is no screen to open a window on.", "No hay ninguna pantalla en la que abrir una ventana."},
    {"Start it from the desktop, or log in with ssh -X. To do without a window, add --headless.",
     "Ábrelo desde el escritorio, o conéctate con ssh -X. Para prescindir de la ventana, añade --headless."}};
inline constexpr Message kRunStopped{"stopped",
                                     {"The program was still running, and was stopped after {0} steps.",
                                      "El programa seguía en marcha y se ha parado tras {0} pasos."},
                                     {"Look for a loop that never ends.", "Busca un bucle que no termine nunca."}};
inline constexpr Message kMaybeMirrored{
    "maybe-mirrored",
    {"It is not clear whether the video is mirrored.", "No está claro si el vídeo está en espejo."},
    {"Show a program with words or more digits in it, or start with --mirror or --no-mirror.",
     "Muestra un programa con palabras o con más cifras, o empieza con --mirror o --no-mirror."}};
inline constexpr Message kPageCovered{
    "covered",
    {"Something seems to cover part of the program.", "Parece que algo tapa parte del programa."},
    {"Take your hand away. If nothing is hidden, press A.", "Aparta la mano. Si no hay nada tapado, pulsa A."}};
inline constexpr Message kPagePartlyOut{
    "partly-out",
    {"Part of the program may be out of the picture.", "Puede que parte del programa quede fuera de la imagen."},
    {"Move the sheet to the middle. If it is all there, press A.",
     "Lleva la hoja al centro. Si se ve entero, pulsa A."}};
inline constexpr Message kNothingInView{
    "no-figures",
    {"Put a program under the camera.", "Pon un programa bajo la cámara."},
    {"It runs by itself as soon as it lies still.", "Se ejecuta solo en cuanto se queda quieto."}};
inline constexpr Message kNothingSettled{
    "no-figures",
    {"No program lay still in this video.", "Ningún programa se ha quedado quieto en este vídeo."},
    {"Show the whole sheet for a second, with no hand on it. --record seen.mp4 shows what was seen.",
     "Muestra la hoja entera un segundo, sin manos encima. --record visto.mp4 muestra lo que se ha visto."}};

}  // namespace shapelang::cli::messages

namespace shapelang::cli::words {

// What to try under a camera, where a doubt is settled by moving things and not by a flag.
inline constexpr Phrase kDrawClearer{"Draw it again more clearly, or bring the sheet closer.",
                                     "Dibújala otra vez más clara, o acerca la hoja."};
inline constexpr Phrase kMoveToMiddle{"Move the sheet to the middle, with nothing on top of it.",
                                      "Lleva la hoja al centro, sin nada encima."};
inline constexpr Phrase kLineUp{"Put it in line with its row.", "Ponla alineada con su fila."};
inline constexpr Phrase kTurnUpright{"Turn the sheet the right way up. If the video is mirrored, start with --mirror.",
                                     "Pon la hoja derecha. Si el vídeo está en espejo, empieza con --mirror."};
inline constexpr Phrase kUseColor{
    "Draw numbers in purple and add some light, or write each figure's sign inside it.",
    "Dibuja los números en morado y pon más luz, o escribe dentro de cada figura su signo."};
inline constexpr Phrase kComeCloser{"Bring the camera closer, or draw them bigger.",
                                    "Acerca la cámara, o dibújalas más grandes."};
inline constexpr Phrase kSettleDoubts{"Settle the doubts, or start with --best-guess to run such readings.",
                                      "Resuelve las dudas, o empieza con --best-guess para ejecutar lecturas así."};

// The terminal.
inline constexpr Phrase kAtFrame{"frame {0}", "fotograma {0}"};
inline constexpr Phrase kMoreLines{"More lines: {0}. --json gives them all.", "Más líneas: {0}. --json las da todas."};
inline constexpr Phrase kPictureIsBack{"The picture is back.", "La imagen ha vuelto."};
inline constexpr Phrase kNamelessCamera{"(no permission to ask its name)", "(sin permiso para ver su nombre)"};

// The window.
inline constexpr Phrase kHoldStill{"Hold it still…", "Déjalo quieto…"};
inline constexpr Phrase kResult{"Result", "Resultado"};
inline constexpr Phrase kFinished{"Finished at step {0}", "Ha terminado en el paso {0}"};
inline constexpr Phrase kStillRunning{"Still running…", "Sigue en marcha…"};
inline constexpr Phrase kStepNumber{"Step {0}", "Paso {0}"};
inline constexpr Phrase kMoreBelow{"{0} more below", "{0} más debajo"};
inline constexpr Phrase kLineCount{"{0} lines", "{0} líneas"};
inline constexpr Phrase kPaused{"Paused", "En pausa"};
inline constexpr Phrase kFrozen{"Frozen", "Imagen congelada"};
inline constexpr Phrase kMirrored{"Mirror undone", "Espejo corregido"};
inline constexpr Phrase kEndOfVideo{"End of the video", "Fin del vídeo"};
inline constexpr Phrase kBestGuessRun{"Best guess", "Lectura dudosa"};
inline constexpr Phrase kAcceptHint{"{0} A runs it as it is.", "{0} A lo ejecuta así."};
inline constexpr Phrase kSaved{"Saved {0}", "Guardado: {0}"};

inline constexpr Phrase kSpaceKey{"Space", "Espacio"};
inline constexpr Phrase kEnterKey{"Enter", "Intro"};
inline constexpr Phrase kPauseAction{"pause", "pausa"};
inline constexpr Phrase kPlayAction{"play", "seguir"};
inline constexpr Phrase kStepAction{"step", "paso"};
inline constexpr Phrase kSpeedAction{"speed {0}", "velocidad {0}"};
inline constexpr Phrase kSkipAction{"to the end", "al final"};
inline constexpr Phrase kAgainAction{"again", "repetir"};
inline constexpr Phrase kFreezeAction{"freeze", "congelar"};
inline constexpr Phrase kThawAction{"unfreeze", "soltar"};
inline constexpr Phrase kSnapshotAction{"snapshot", "foto"};
inline constexpr Phrase kQuitAction{"quit", "salir"};

}  // namespace shapelang::cli::words
