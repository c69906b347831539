// A killed server, a closed tab, and files that hang or crash their decoder.
import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import process from "node:process";
import { test } from "node:test";
import { example, grade, layOutExample, onlySheet, openPage, startDesk, until, whenRead } from "./desk.js";
import { makeFolder } from "./harness.js";
import { shows } from "./served.js";

const PHOTO = path.join(example, "scans/late-photo.jpg");
const PILE = path.join(example, "scans/scanner.pdf");

/** One page, on which each form draws the next one twice, sixty deep. */
function endlessPdf() {
  const DEPTH = 60;
  const stream = (entries, text) => `<< ${entries} /Length ${text.length} >>\nstream\n${text}\nendstream`;
  const using = (number) => `/Resources << /XObject << /F ${number} 0 R >> >>`;
  const form = "/Type /XObject /Subtype /Form /BBox [0 0 595 842]";
  const objects = [
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R ${using(5)} >>`,
    stream("", "/F Do"),
    ...Array.from({ length: DEPTH }, (_, level) => stream(`${form} ${using(6 + level)}`, "/F Do /F Do")),
    stream(form, "9 9 9 9 re f"),
  ];
  let pdf = "%PDF-1.4\n";
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, index) => {
    table += `${String(pdf.length).padStart(10, "0")} 00000 n \n`;
    pdf += `${index + 1} 0 obj\n${object}\nendobj\n`;
  });
  return `${pdf}${table}trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${pdf.length}\n%%EOF\n`;
}

/** What the system says of a process: its parent, and its time on the processor in hundredths of a second. */
function statusOf(id) {
  try {
    const fields = fs.readFileSync(`/proc/${id}/stat`, "utf8").split(") ").at(-1).split(" ");
    return fields[0] === "Z" ? null : { parent: Number(fields[1]), time: Number(fields[11]) + Number(fields[12]) };
  } catch {
    return null;
  }
}

/** The desk's worker, once it is well into the endless page. */
const stuckWorker = ({ server }) =>
  until(() =>
    fs
      .readdirSync("/proc")
      .map(Number)
      .find((id) => id > 0 && statusOf(id)?.parent === server.pid && statusOf(id)?.time > 150),
  );

async function deskWithEndlessPdf(t, ...flags) {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  const desk = await startDesk(t, folder, "--jobs", "1", ...flags);
  const query = await onlySheet(desk);
  await desk.call("scans/add", { ...query, name: "endless.pdf" }, endlessPdf());
  await desk.call("scans/add", { ...query, name: "photo.jpg" }, fs.readFileSync(PHOTO));
  return { folder, sheet, desk, query };
}

test("the server is killed in mid-upload, and the teacher goes on", async (t) => {
  const folder = makeFolder(t);
  const sheet = layOutExample(folder);
  const scans = path.join(sheet, "scans");
  let desk = await startDesk(t, folder);
  const page = await openPage(t);
  await page.goto(desk.url);
  await page.getByRole("link", { name: "Sums and loops" }).click();
  await page.getByRole("link", { name: "Scan", exact: true }).click();
  await page.locator("input[type=file]").setInputFiles(PHOTO);
  await page.getByText("1 page is in.").waitFor({ timeout: 120_000 });
  const query = await onlySheet(desk);
  await desk.call("correct", query, "student,exercise,points,comment\n005,1,0.25,Kept\n");

  const network = await page.context().newCDPSession(page);
  const throttle = (uploadThroughput) =>
    network.send("Network.emulateNetworkConditions", {
      offline: false,
      latency: 0,
      downloadThroughput: -1,
      uploadThroughput,
    });
  await throttle(20_000);
  await page.locator("input[type=file]").setInputFiles(PILE);
  await until(() => fs.readdirSync(scans).some((name) => name.startsWith(".")));
  desk.server.kill("SIGKILL");
  await desk.ended;
  await throttle(-1);
  await page.getByText("The desk does not answer.").waitFor();

  desk = await startDesk(t, folder);
  await page.goto(desk.url + new URL(page.url()).hash);
  await page.getByText("scanner.pdf did not arrive whole.").waitFor();
  assert.deepEqual(fs.readdirSync(scans), ["late-photo.jpg"]);
  await page.locator("input[type=file]").setInputFiles([PHOTO, PILE]);
  await page.getByText("1 file was here already.").waitFor();

  // And again while it reads.
  await until(async () => (await desk.call("worksheet", query)).pages > 1);
  desk.server.kill("SIGKILL");
  await desk.ended;
  desk = await startDesk(t, folder);
  await page.goto(desk.url + new URL(page.url()).hash);
  await page.getByText("6 pages are in.").waitFor({ timeout: 120_000 });
  await shows(page, "main .notice", []);

  await t.test("a comment that was being typed outlasts its tab", async () => {
    await page.getByRole("link", { name: "Review" }).first().click();
    await page.getByRole("button", { name: "Leave the names for later" }).click();
    await page.getByLabel("Comment").fill("Half typed");
    await page.goto("about:blank");
    await until(() => fs.readFileSync(path.join(sheet, "marks/corrections.csv"), "utf8").includes("Half typed"));
    await whenRead(desk, query);
  });

  const afresh = grade(sheet, "scans", "--corrections", "marks/corrections.csv", "-o", "../afresh");
  const byPlace = (answers) =>
    answers.map(({ student, exercise, verdict, points, comment }) => [student, exercise, verdict, points, comment]);
  assert.deepEqual(byPlace(grade(sheet, "-o", "marks")), byPlace(afresh));
  assert.equal(afresh.find((one) => one.comment === "Kept").points, 0.25);
});

test("a PDF that hangs its decoder is given up, and the other scans are read", async (t) => {
  const { desk, query } = await deskWithEndlessPdf(t, "--max-seconds", "4");
  const { pages, rejected } = await whenRead(desk, query);
  assert.deepEqual([pages, rejected], [1, 1]);
  const [reject] = (await desk.call("rejects", query)).pages;
  assert.deepEqual(
    [reject.name, reject.why],
    ["scans/endless.pdf", "Reading this crashed or took too long. Scan it again."],
  );
});

test("a decoder that crashes costs only its page", async (t) => {
  const { desk, query } = await deskWithEndlessPdf(t, "--max-seconds", "600");
  process.kill(await stuckWorker(desk), "SIGSEGV");
  const { pages, rejected } = await whenRead(desk, query);
  assert.deepEqual([pages, rejected], [1, 1]);
});

test("a worker that is killed blames no page, and the file can be tried again or removed", async (t) => {
  const { desk, query, sheet } = await deskWithEndlessPdf(t, "--max-seconds", "600");
  process.kill(await stuckWorker(desk), "SIGKILL");
  const { pages, failed_files: failed } = await whenRead(desk, query);
  assert.deepEqual([pages, failed], [1, 1]);
  const [endless] = (await desk.call("scans", query)).files;
  assert.match(endless.trouble, /^The reading of this file stopped \(Killed\)/);

  await desk.call("scans/retry", query, "");
  const worker = await stuckWorker(desk);
  await desk.call("scans/remove", { ...query, file: endless.id }, "");
  assert.equal(statusOf(worker), null);
  assert.equal((await whenRead(desk, query)).rejected, 0);
  assert.deepEqual(fs.readdirSync(path.join(sheet, "scans")), ["photo.jpg"]);
});

test("no worker outlives its desk", async (t) => {
  const { desk } = await deskWithEndlessPdf(t, "--max-seconds", "600");
  const worker = await stuckWorker(desk);
  desk.server.kill("SIGKILL");
  await until(() => statusOf(worker) === null);
});
