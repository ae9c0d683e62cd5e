// Runs a student's lesson from the top, and saves it under their name.
import { button, downloadLink } from "./dom.js";
import { writeIpynb } from "./ipynb.js";

const NAME_KEY = `spillover:student:${new URL("..", import.meta.url).pathname}`;
const LONGEST_NAME = 60;

export class HandIn {
  #lesson;
  #cells;
  #session;
  #toolbar;

  /**
   * @param {string} lesson Its name, by which marking finds the teacher's notebook.
   * @param {import("./cells.js").Cells} cells
   * @param {import("./session.js").Session} session
   * @param {import("./toolbar.js").Toolbar} toolbar
   */
  constructor(lesson, cells, session, toolbar) {
    this.#lesson = lesson;
    this.#cells = cells;
    this.#session = session;
    this.#toolbar = toolbar;
  }

  /** @param {boolean} [asksAgain] */
  async start(asksAgain = false) {
    if (this.#session.isBusy) {
      this.#toolbar.say("A cell is still running. Wait for it or press Stop, and then Hand in.");
      return;
    }
    const student = (asksAgain ? "" : keptName()) || askName();
    if (student === "") {
      this.#toolbar.say("Nothing was saved: Hand in needs your name.");
      return;
    }

    this.#toolbar.say("Running the whole lesson, to hand it in…");
    const before = JSON.stringify(this.#cells.texts);
    if (!(await this.#session.runThrough())) {
      this.#toolbar.say("Nothing was saved, since the run was cut short. Hand in again passes over a stopped cell.");
    } else if (JSON.stringify(this.#cells.texts) !== before) {
      this.#toolbar.say("Nothing was saved, since a cell changed during the run. Press Hand in again.");
    } else {
      await this.#save(student);
    }
  }

  /** @param {string} student */
  async #save(student) {
    const text = await writeIpynb(this.#cells.shown, { spillover: { student, lesson: this.#lesson } });
    const words = student.match(/[\p{L}\p{M}\p{N}]+/gu) ?? ["student"];
    const name = `${words.join("-").slice(0, LONGEST_NAME)}-${this.#lesson}.ipynb`;
    downloadLink(new File([text], name)).click();
    const rename = button("Change my name", () => this.start(true));
    this.#toolbar.say(`Saved ${name} among your downloads. Nothing was sent: give that file to your teacher.`, rename);
  }
}

function keptName() {
  try {
    return localStorage.getItem(NAME_KEY) ?? "";
  } catch {
    return "";
  }
}

function askName() {
  const name = prompt("Your name, as your teacher knows it", keptName())?.trim() ?? "";
  try {
    if (name !== "") {
      localStorage.setItem(NAME_KEY, name);
    }
  } catch {
    // A browser that keeps nothing asks each time.
  }
  return name;
}
