// The desk holds children's names and marks: who is let in, and what a request can reach.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import path from "node:path";
import process from "node:process";
import readline from "node:readline";
import { test } from "node:test";
import { layOutExample, onlySheet, startDesk, until, whenRead } from "./desk.js";
import { makeFolder, program, shapelang } from "./harness.js";

/** `fetch` would tidy the path, and sets these headers itself. */
async function statusOf(url, rest, headers = {}, method = "GET") {
  const { hostname, port, pathname } = new URL(url);
  const target = rest.startsWith("/") ? rest : pathname + rest;
  const [response] = await once(http.request({ hostname, port, path: target, headers, method }).end(), "response");
  response.resume();
  return response.statusCode;
}

const filesIn = (folder) =>
  fs
    .readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(path.join(folder, entry.name)).map((name) => `${entry.name}/${name}`)
        : [entry.name],
    );

test("it listens on the loopback, for its own page and secret", async (t) => {
  const folder = makeFolder(t);
  layOutExample(folder);
  const { url } = await startDesk(t, folder);
  const { port, pathname, origin } = new URL(url);
  const hex = Number(port).toString(16).toUpperCase().padStart(4, "0");
  const listening = fs.readFileSync("/proc/net/tcp", "utf8").match(new RegExp(`\\w+(?=:${hex} 0+:0+ 0A)`, "g"));
  assert.deepEqual(listening, ["0100007F"]);

  assert.equal(await statusOf(url, "api/classes", { origin }), 200);
  const nearly = pathname.replace(/.\/$/, "0/");
  for (const rest of ["/", "/api/classes", "/desk/page/main.js", `${nearly}api/classes`, `${nearly}api/alphabets`]) {
    assert.equal(await statusOf(url, rest), 403, rest);
  }
  assert.equal(await statusOf(url, "api/classes", { host: `school.example:${port}` }), 403);
  for (const other of ["http://school.example", "null", "http://127.0.0.1:1"]) {
    assert.equal(await statusOf(url, "api/quit", { origin: other }, "POST"), 403, other);
  }
  assert.equal(await statusOf(url, "api/class/delete"), 405);

  await t.test("a second desk on the folder leads to the first, through a file that only its owner reads", () => {
    const second = shapelang(folder, "desk", "desk", "--no-browser");
    assert.deepEqual([second.status, second.stdout], [0, `${url}\n`]);
    assert.equal(fs.statSync(path.join(folder, "desk/open-desk.html")).mode & 0o777, 0o600);
  });
});

test("from the menu it opens in the documents, and keeps the secret out of the browser's command", async (t) => {
  const home = makeFolder(t);
  fs.mkdirSync(path.join(home, ".config"));
  fs.writeFileSync(path.join(home, ".config/user-dirs.dirs"), 'XDG_DOCUMENTS_DIR="$HOME/Mis documentos"\n');
  fs.writeFileSync(path.join(home, "xdg-open"), '#!/bin/sh\necho "$@" > "$HOME/opened"\n', { mode: 0o755 });
  const env = { HOME: home, PATH: `${home}:${process.env.PATH}`, DISPLAY: ":none" };
  const server = spawn(program, ["desk", "--port", "0"], { env, stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => server.kill());
  const [url] = await once(readline.createInterface(server.stdout), "line");
  const opened = path.join(home, "opened");
  const page = (await until(() => fs.existsSync(opened) && fs.readFileSync(opened, "utf8"))).trim();
  assert.equal(page, path.join(home, "Mis documentos/Shapelang/open-desk.html"));
  assert.ok(fs.readFileSync(page, "utf8").includes(`url=${url}"`));
  assert.equal(fs.statSync(path.dirname(page)).mode & 0o777, 0o700);
});

test("serve has nothing of the desk", async (t) => {
  const server = spawn(program, ["serve", "--lan", "--port", "0"], { stdio: ["ignore", "pipe", "ignore"] });
  t.after(() => server.kill());
  const [url] = await once(readline.createInterface(server.stdout), "line");
  assert.equal(await statusOf(url, "main.js"), 200);
  for (const rest of ["api/classes", "api/gradebook", "desk/page/main.js", "grading/results/review.js", "desk.css"]) {
    assert.equal(await statusOf(url, rest), 404, rest);
  }
});

test("no request reaches outside the folder", async (t) => {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  fs.mkdirSync(path.join(folder, "other"));
  fs.writeFileSync(path.join(folder, "other/class.csv"), "name\nPupil A\n");
  fs.symlinkSync("../other", path.join(folder, "desk/linked"));
  const desk = await startDesk(t, folder, "--max-upload", "1");
  const query = await onlySheet(desk);

  assert.deepEqual(
    (await desk.call("classes")).classes.map(({ name }) => name),
    ["5B"],
  );
  for (const rest of ["../other/class.csv", "5B/class.csv", "web/page/../../5B/class.csv", "%2e%2e/other/class.csv"]) {
    assert.equal(await statusOf(desk.url, rest), 404, rest);
  }
  for (const name of ["../../class.csv", path.join(folder, "other/class.csv"), "state.sqlite"]) {
    assert.equal((await desk.ask("result", { ...query, name })).status, 404, name);
    assert.equal((await desk.ask("scans/remove", { ...query, file: name }, "")).status, 404, name);
  }
  for (const name of ["..", "../other", "linked", "5B"]) {
    assert.equal((await desk.ask("class/delete", { class: name }, "")).status, 404, name);
  }

  const made = await desk.call("class/save", {}, JSON.stringify({ name: "../up/$(x)", list: "" }));
  await desk.call(
    "worksheet/add",
    { class: made.id, from_file: true },
    'title = ".."\n[[exercise]]\nprompt = "x"\nresult = 1',
  );
  await desk.call("scans/add", { ...query, name: "../../../../.up.jpg" }, "not really");
  await whenRead(desk, query);
  assert.deepEqual(filesIn(path.join(folder, "desk/-up-$(x)")), ["_/worksheet.toml", "class.csv"]);
  assert.deepEqual(fs.readdirSync(path.join(sheet, "scans")), ["up.jpg"]);
  assert.deepEqual(fs.readdirSync(folder), ["desk", "other"]);

  await t.test("an upload that is too large, or is no scan, is refused with the reason", async () => {
    const large = await desk.ask("scans/add", { ...query, name: "big.pdf" }, Buffer.alloc((1 << 20) + 1));
    assert.equal(large.status, 413);
    assert.match(await large.text(), /^big\.pdf is larger than the limit of 1 MiB/);
    assert.equal((await desk.ask("scans/add", { ...query, name: "essay.docx" }, "words")).status, 415);
    assert.equal((await desk.ask("scans/frame", query, "%PDF-1.4\n")).status, 415);
    assert.deepEqual(fs.readdirSync(path.join(sheet, "scans")), ["up.jpg"]);
    for (const body of ["{", "[]", "[".repeat(100_000) + "]".repeat(100_000), '{"name": 5}']) {
      assert.equal((await desk.ask("class/save", {}, body)).status, 400);
    }
  });
});
