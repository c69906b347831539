"""Puts the static site together from the page and the modules. Usage: assemble.py BUILD_FOLDER SITE_FOLDER"""
import base64
import gzip
import hashlib
import json
import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
CHECKOUT = HERE.parents[1]
PAGE = CHECKOUT / "cli/web/page"
FONT = "/usr/share/fonts/truetype/dejavu/DejaVuSans-Bold.ttf"
SIGNS = "20-7e,d7,f7,2212,2260-2265"  # ASCII, and the signs of arithmetic.
POLICY = ("default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self'; img-src 'self' data:; "
          "connect-src 'self'; worker-src 'self'; manifest-src 'self'; base-uri 'none'; form-action 'none'")
HEAD = f"""<meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="{POLICY}">
    <link rel="manifest" href="manifest.json">
    <link rel="apple-touch-icon" href="icon-192.png">"""
COMPILED_IN = ("emscripten", "fonts-dejavu-core", "libboost1.83-dev", "libfast-float-dev", "libfmt-dev",
               "libspdlog-dev", "libstb-dev", "libtomlplusplus-dev", "nlohmann-json3-dev")

Files = dict[str, bytes]


def output_of(*command: object) -> bytes:
    return subprocess.run(list(map(str, command)), check=True, stdout=subprocess.PIPE).stdout


def replace_once(text: str, old: str, new: str) -> str:
    if text.count(old) != 1:
        raise ValueError(f"expected {old} once")
    return text.replace(old, new)


def pack(files: Files) -> bytes:
    """page/pack.js reads it."""
    planes = {name: 4 if name.endswith(".onnx") else 1 for name in files}
    index = [{"name": name, "size": len(data), "planes": planes[name]} for name, data in files.items()]
    parts = [data[plane::planes[name]] for name, data in files.items() for plane in range(planes[name])]
    return gzip.compress(json.dumps(index).encode() + b"\n" + b"".join(parts), mtime=0)


def minified(file: Path) -> bytes:
    return output_of("esbuild", "--minify", file) if file.suffix in (".css", ".js") else file.read_bytes()


def code(build: Path) -> Files:
    # Mango Bajito is offered only by `serve --all-languages`.
    sources = [*PAGE.iterdir(), *(HERE / "page").iterdir()]
    files = {file.name: minified(file) for file in sources if file.name not in ("index.html", "mango.js")}
    output_of("hb-subset", "--no-hinting", f"--unicodes={SIGNS}", f"--output-file={build}/signs.ttf", FONT)
    data = {
        "programs": {"signs.ttf": (build / "signs.ttf").read_bytes()},
        "reader": {file.name: file.read_bytes() for file in sorted((CHECKOUT / "models").iterdir())
                   if file.suffix in (".onnx", ".txt")},
    }
    for module, own in data.items():
        files[f"{module}.module.js"] = (build / f"{module}.js").read_bytes()
        files[f"{module}.bin"] = pack({"module.wasm": (build / f"{module}.wasm").read_bytes(), **own})
    return files


def icon(side: int) -> bytes:
    """With room for a phone to cut it to a circle."""
    inner = side * 0.6
    margin = (side - inner) / 2
    return output_of("rsvg-convert", "--background-color=white", f"--page-width={side}", f"--page-height={side}",
                     f"--width={inner}", f"--height={inner}", f"--left={margin}", f"--top={margin}", PAGE / "icon.svg")


def licences() -> bytes:
    notices = {"Shapelang": CHECKOUT / "LICENSE", "The reader's weights": CHECKOUT / "models/README.md",
               **{file.name: file for file in sorted(Path("/libraries/licences").iterdir())},
               **{package: Path("/usr/share/doc", package, "copyright") for package in COMPILED_IN}}
    return b"".join(f"\n===== {name} =====\n\n".encode() + file.read_bytes() for name, file in notices.items())


def checksum(data: bytes) -> str:
    return "sha256-" + base64.b64encode(hashlib.sha256(data).digest()).decode()


def site(build: Path) -> Files:
    inner = code(build)
    files = {"manifest.json": (HERE / "manifest.json").read_bytes(), "icon-192.png": icon(192),
             "icon-512.png": icon(512)}
    page = replace_once((PAGE / "index.html").read_text(encoding="utf-8"), '<meta charset="utf-8">', HEAD)
    worker = (HERE / "service_worker.js").read_text(encoding="utf-8")
    everything = [page.encode(), worker.encode(), *files.values(), *(inner[name] for name in sorted(inner))]
    folder = "build-" + hashlib.sha256(b"".join(everything)).hexdigest()[:12]

    files |= {f"{folder}/{name}": data for name, data in sorted(inner.items())}
    description = json.dumps({"folder": folder, "checksums": {name: checksum(data) for name, data in files.items()}})
    for name in inner:
        page = page.replace(f'="{name}"', f'="{folder}/{name}"')
    return files | {
        "index.html": page.encode(),
        "service_worker.js": replace_once(worker, '{ folder: "", checksums: {} }', description).encode(),
        "licences.txt": licences(),
    }


def main() -> None:
    build, target = map(Path, sys.argv[1:])
    files = site(build)
    shutil.rmtree(target, ignore_errors=True)
    for name, data in files.items():
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (target / name).write_bytes(data)


if __name__ == "__main__":
    main()
