#pragma once

#include "cli/core/catalogue/phrase.hpp"

/// What `live --help` says.
namespace shapelang::cli::help {

inline constexpr Phrase kLive{"Watch a camera or a video, and run each program that lies still",
                              "Mira una cámara o un vídeo y ejecuta cada programa que se queda quieto"};
inline constexpr Phrase kLiveExamples{
    "  shapelang live\n"
    "  shapelang live --list-cameras\n"
    "  shapelang live --source 2 --fullscreen --record lesson.mp4\n"
    "  shapelang live --source clip.mp4 --headless --json",
    "  shapelang live\n"
    "  shapelang live --list-cameras\n"
    "  shapelang live --source 2 --fullscreen --record clase.mp4\n"
    "  shapelang live --source clip.mp4 --headless --json"};
inline constexpr Phrase kSource{
    "A camera's number or path, a video file or a URL (default: the first camera)",
    "El número o la ruta de una cámara, un vídeo o una URL (por defecto: la primera cámara)"};
inline constexpr Phrase kSourceForm{"a camera's number or path, a video file or a URL",
                                    "el número o la ruta de una cámara, un archivo de vídeo o una URL"};
inline constexpr Phrase kListCameras{"List the cameras, and stop", "Enumera las cámaras y termina"};
inline constexpr Phrase kHeadless{"Open no window; only print each program and its output",
                                  "No abre ninguna ventana; solo escribe cada programa y su salida"};
inline constexpr Phrase kFullscreen{"Fill the screen", "Ocupa toda la pantalla"};
inline constexpr Phrase kRecord{"Save what the window shows: .mp4, .mkv, .mov or .avi",
                                "Guarda lo que muestra la ventana: .mp4, .mkv, .mov o .avi"};
inline constexpr Phrase kSnapshots{"Where the S key saves pictures (default: this folder)",
                                   "Dónde guarda las fotos la tecla S (por defecto: esta carpeta)"};
inline constexpr Phrase kLiveSpeed{"Steps a second at the start (default: {0})",
                                   "Pasos por segundo al empezar (por defecto: {0})"};
inline constexpr Phrase kLiveTrace{"Add the steps to the JSON", "Añade los pasos al JSON"};
inline constexpr Phrase kLiveMaxTrace{"Steps that are played (default: {0})",
                                      "Pasos que se reproducen (por defecto: {0})"};
inline constexpr Phrase kHold{"Milliseconds that a program must lie still (default: {0})",
                              "Milisegundos que un programa debe estar quieto (por defecto: {0})"};
inline constexpr Phrase kMirror{"The video is mirrored (default: tell from the figures)",
                                "El vídeo está en espejo (por defecto: se deduce de las figuras)"};
inline constexpr Phrase kNoMirror{"The video is not mirrored", "El vídeo no está en espejo"};

}  // namespace shapelang::cli::help
