// The desk and the commands work on the same files.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { test } from "node:test";
import { example, grade, layOutExample, onlySheet, openPage, startDesk, whenRead } from "./desk.js";
import { checkout, makeFolder, shapelang } from "./harness.js";
import { assertAccessible, press, shows } from "./served.js";

const PHOTO = path.join(example, "scans/late-photo.jpg");

test("a folder that grade began is taken over, and handed back", async (t) => {
  const folder = makeFolder(t);
  const own = path.join(folder, "desk/5B");
  fs.cpSync(example, own, { recursive: true });
  const run = (...words) => shapelang(own, "grade", "loops.toml", "-o", "results", "--separate-digits", ...words);
  assert.equal(run("scans", "--roster", "class.csv").status, 3);
  const desk = await startDesk(t, folder);
  const query = await onlySheet(desk);
  assert.equal((await whenRead(desk, query)).pages, 6);
  const points = async () => (await desk.call("gradebook", query)).rows[0].cells[1].points;

  fs.writeFileSync(path.join(own, "fix.csv"), "student,exercise,points\n001,2,0.25\n");
  run("--corrections", "fix.csv");
  assert.equal(await points(), "0.25");
  const { step } = await desk.call("correct", query, "student,exercise,points\n001,2,0.75\n");
  assert.match(run("--json").stdout, /"student":"001".*"exercise":2,.*"points":0\.75,/);
  await desk.call("undo", { ...query, step }, "");
  assert.match(run("--json").stdout, /"student":"001".*"exercise":2,.*"points":0\.25,/);

  await t.test("a correction that does not fit changes nothing", async () => {
    const refused = await desk.ask("correct", query, "student,exercise,points\n001,2,1\n002,2,99\n");
    assert.equal(refused.status, 422);
    assert.equal(await points(), "0.25");
  });

  await t.test("renaming the class keeps its marks, and counts no page twice", async () => {
    const [{ id, list }] = (await desk.call("classes")).classes;
    await desk.call("class/save", { class: id }, JSON.stringify({ name: "6B", list }));
    Object.assign(query, await onlySheet(desk));
    assert.equal((await whenRead(desk, query)).pages, 6);
    assert.equal(await points(), "0.25");
  });

  await t.test("removing a file removes its pages, and only its corrections", async () => {
    await desk.call("correct", query, "student,exercise,points\n005,1,0.5\n");
    const photo = (await desk.call("scans", query)).files.find(({ name }) => name === "late-photo.jpg");
    await desk.call("scans/remove", { ...query, file: photo.id }, "");
    const { rows } = await desk.call("gradebook", query);
    assert.equal(rows.find(({ student }) => student === "005").cells[0].verdict, "missing");
    assert.equal(await points(), "0.25");
  });
});

test("a class list is taken as teachers have it", async (t) => {
  const folder = makeFolder(t);
  const desk = await startDesk(t, folder);
  const save = (list) => desk.ask("class/save", {}, JSON.stringify({ name: "", list }));
  for (const [list, csv] of [
    ["Ona Vale\r\n\r\nPupil 2\r\n", "name\nOna Vale\nPupil 2\n"],
    ["Ona Vale", "name\nOna Vale\n"],
    ["Ona, Pau, Rut", "name\nOna\nPau\nRut\n"],
    ["Vale, Ona\nRoig, Pau", 'name\n"Vale, Ona"\n"Roig, Pau"\n'],
    ["Ona\tVale\nPau\tRoig", "name\nOna Vale\nPau Roig\n"],
    ["1. Ona Vale\n2) Pau Roig", "id,name\n1,Ona Vale\n2,Pau Roig\n"],
    ["007\tOna\tVale\n7\tPau\tRoig", "id,name\n007,Ona Vale\n7,Pau Roig\n"],
    ['\t"Ona Vale"\t007\tona1@school.example\n\tPau\t7\t', "id,name\n007,Ona Vale\n7,Pau\n"],
    ["Nombre;Apellidos\nOna;Vale", "Nombre,Apellidos\nOna,Vale\n"],
  ]) {
    assert.equal((await (await save(list)).json()).list.replaceAll("\r", ""), csv);
  }
  assert.match(await (await save("Ona\nPau 2\nOna")).text(), /^line 3: The name Ona is on line 1 too/);
  const utf16 = new Blob([new Uint16Array([..."\uFEFF1\tNiña\n2\tPau\n"].map((letter) => letter.charCodeAt(0)))]);
  assert.match((await desk.call("class/convert", {}, utf16)).list, /1,Niña/);

  await t.test("a Canvas export gets its marks back", async () => {
    const { id } = await (await save("Student,ID,SIS User ID,SIS Login ID,Section\nOna Vale,51,a,b,c\n")).json();
    const query = { worksheet: (await desk.call("worksheet/add", { class: id }, "")).id };
    await desk.call("correct", query, "student,exercise,points\n51,1,0.5\n");
    const { import_file: name } = await desk.call("gradebook", query);
    assert.match(await (await desk.ask("result", { ...query, name })).text(), /Ona Vale,51,a,b,c,0\.5/);
  });
});

test("the form keeps what each ready worksheet means", async (t) => {
  const folder = makeFolder(t);
  const desk = await startDesk(t, folder);
  const { id } = await desk.call("class/save", {}, JSON.stringify({ name: "5B", list: "Ona" }));
  for (const language of ["en", "es"]) {
    const offers = (await desk.call("offers", { language })).offers.filter((offer) => offer.is_ready_made);
    assert.equal(offers.length, fs.readdirSync(path.join(checkout, "datasets/course", language)).length);
    for (const { id: offer, title } of offers) {
      const query = { worksheet: (await desk.call("worksheet/add", { class: id, offer, language }, "")).id };
      const spec = path.join((await desk.call("worksheet", query)).folder, "worksheet.toml");
      const before = await desk.call("form", query);
      const text = fs.readFileSync(spec, "utf8");
      await desk.call("form/save", { ...query, revision: before.revision }, JSON.stringify(before.form));
      assert.notEqual(fs.readFileSync(spec, "utf8"), text);
      const after = await desk.call("form", query);
      assert.deepEqual([after.form, after.expectations, after.problems], [before.form, before.expectations, []], title);
    }
  }
});

test("changing a worksheet spoils no sheet unawares", async (t) => {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  const spec = path.join(sheet, "worksheet.toml");
  fs.appendFileSync(spec, "# For Tuesday.\n");
  const desk = await startDesk(t, folder);
  const query = await onlySheet(desk);
  const change = async (edit) => {
    const { form, revision } = await desk.call("form", query);
    edit(form.exercises[0]);
    return desk.ask("form/save", { ...query, revision }, JSON.stringify(form));
  };
  assert.ok((await desk.ask("print", { ...query, what: "class" })).ok);

  await t.test("each slip is told by its field, and stops the printing", async () => {
    const { form, revision } = await desk.call("form", query);
    const text = fs.readFileSync(spec, "utf8");
    for (const [field, changes] of [
      ["prompt", { prompt: " " }],
      ["solution", { solution: "17" }],
      ["points", { points: "1\nrows = 9" }],
      ["requires", { requires: "PRNT" }],
      ["presets", { cases: [{ presets: "result = 4", output: "", result: "" }] }],
      ["rows", { rows: "10", prompt: "Long.\n".repeat(30) }],
    ]) {
      const slipped = JSON.stringify({
        ...form,
        exercises: form.exercises.map((one, index) => (index ? one : { ...one, ...changes })),
      });
      const { problems } = await desk.call("form/save", { ...query, revision }, slipped);
      assert.deepEqual(
        problems.map((problem) => [problem.exercise, problem.field]),
        [[0, field]],
      );
    }
    assert.equal(fs.readFileSync(spec, "utf8"), text);
    assert.equal((await desk.ask("print", { ...query, what: "class" })).status, 422);
    await desk.call("form/save", { ...query, revision }, JSON.stringify(form));
    assert.equal((await desk.ask("form/save", { ...query, revision }, JSON.stringify(form))).status, 409);
    assert.match(fs.readFileSync(`${spec}.orig`, "utf8"), /For Tuesday/);
  });

  await t.test("pages that a moved box rejected are read once the printed version is back", async () => {
    await change((exercise) => (exercise.rows = "3"));
    await desk.call("scans/add", { ...query, name: "photo.jpg" }, fs.readFileSync(PHOTO));
    const { printed, rejected } = await whenRead(desk, query);
    assert.deepEqual([printed, rejected], ["moved", 1]);
    await desk.call("form/restore", query, "");
    assert.equal((await whenRead(desk, query)).pages, 1);
  });

  await t.test("after that the words and the points may change, and the boxes may not", async () => {
    assert.match(await (await change((exercise) => (exercise.rows = "3"))).text(), /would move the boxes/);
    assert.ok((await change((exercise) => Object.assign(exercise, { prompt: 'Make "17" \\ 😀', points: "2,5" }))).ok);
    assert.equal(grade(sheet, "-o", "marks").find(({ student }) => student === "005").out_of, 2.5);
  });

  await t.test("a file that was spoilt by hand is told of, with its line", async () => {
    fs.writeFileSync(spec, "[[exercise]]\nprompt = oops\n");
    assert.match((await desk.call("worksheet", query)).trouble, /^worksheet\.toml, line 2: /);
  });
});

test("a page under the webcam is taken once", async (t) => {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  const clip = path.join(folder, "camera.mjpeg");
  const desk = await startDesk(t, folder);
  const flags = ["--use-fake-device-for-media-stream", "--use-fake-ui-for-media-stream"];
  const page = await openPage(t, [...flags, `--use-file-for-fake-video-capture=${clip}`]);
  const frame = await page.evaluate(
    async (base64) => {
      const image = Object.assign(new globalThis.Image(), { src: `data:image/jpeg;base64,${base64}` });
      await image.decode();
      const canvas = Object.assign(globalThis.document.createElement("canvas"), { width: 1920, height: 1080 });
      canvas.getContext("2d").drawImage(image, 250, 0, (1080 * image.width) / image.height, 1080);
      return canvas.toDataURL("image/jpeg").split(",")[1];
    },
    fs.readFileSync(PHOTO, "base64"),
  );
  fs.writeFileSync(clip, frame, "base64");
  const query = await onlySheet(desk);
  await page.goto(`${desk.url}#/sheet/${query.worksheet}/scan`);
  await press(page, "Use the webcam");
  await page.getByText("Got Pupil 5, page 1.").waitFor({ timeout: 120_000 });
  await page.getByText("1 page is in.").waitFor({ timeout: 120_000 });
  await shows(page, "#missing li", ["Pupil 1", "Pupil 2", "Pupil 3", "Pupil 4", "Pupil 7"]);
  await assertAccessible(page);

  const again = page.waitForResponse((response) => response.url().includes("again=true"));
  await press(page, "Take it again");
  assert.equal((await (await again).json()).seen, "taken");
  await press(page, "Stop the camera");
  assert.equal((await whenRead(desk, query)).pages, 1);
  assert.equal(fs.readdirSync(path.join(sheet, "scans")).length, 1);
});
