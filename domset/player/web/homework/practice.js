// Practice: an endless supply of exercises, each marked at once, with hints and a worked solution.
// It sends its host { address } to open another exercise, { address, answer } to have one marked,
// and { address: null } to leave.
import { copy, keep, recall } from "../core/data.js";
import { button, counted, el, followTheme } from "../core/dom.js";
import { answerOf, Board, isFilled, slipIn } from "./board.js";

const MOST_KEPT = 50; // exercises whose answers and hints the tab remembers

export class Practice {
  constructor(parent, host) {
    this.host = host;
    this.topic = el("select", { "aria-label": "Topic", onchange: () => this.#another() });
    this.level = el("select", { "aria-label": "Level", onchange: () => this.#another() });
    this.check = button("Check", "Have your answer marked", () => this.#check());
    this.hint = button("", "A little help; the result will say that you had it", () => this.#change({ hints: this.work.hints + 1 }));
    this.solution = button("Show the solution", "The answer, and how to find it", () => this.#change({ isSolutionOpen: !this.work.isSolutionOpen, sawSolution: true }));
    this.another = button("Another question", "The same topic, on a new graph", () => this.#another());
    this.verdict = el("p", { class: "outcome", role: "status" });
    this.help = el("div", { class: "help", "aria-live": "polite" });
    this.copied = el("span", { class: "quiet", "aria-live": "polite" });
    this.board = new Board({
      onChange: (texts) => this.#change({ texts, isSolutionOpen: false }),
      onEnter: () => this.#check(),
      below: [el("div", { class: "buttons" }, this.check, this.hint, this.solution, this.another), this.verdict, this.help],
    });
    const copyLink = async () => (this.copied.textContent = await copy(location.href, this.root) ? "✓ Copied." : "Not copied: use the address bar.");
    this.root = el("div", { class: "domset practice" },
      el("div", { class: "bar" }, el("div", { class: "buttons" }, button("← Puzzles", "Leave Practice", () => this.host.send({ address: null })), this.topic, this.level),
        el("div", {}, this.copied, button("Copy link to this question", "Anyone who opens it gets the same question", copyLink, { class: "link" }))),
      this.board.element);
    parent.append(this.root);
  }

  /** `data` is what `practice_data` returns. */
  update(data) {
    const isNew = data.address !== this.data?.address;
    this.data = data;
    followTheme(this.root);
    if (isNew) {
      const [, topic, level] = data.address.split(".");
      this.topic.replaceChildren(...data.topics.map(([name, title]) => el("option", { value: name, selected: name === topic }, title)));
      this.level.replaceChildren(...data.levels.map((each) => el("option", { value: each, selected: String(each) === level }, `Level ${each}`)));
      this.work = { texts: [], hints: 0, ...new Map(recall("practice")).get(data.address) };
      this.copied.textContent = "";
      this.told = new Map();
      this.board.open(data.question, data.question.title, this.work.texts);
    }
    this.board.graph.refresh();
    this.#show();
  }

  destroy() {
    this.board.destroy();
    this.root.remove();
  }

  get #answer() {
    return answerOf(this.data.question, this.work.texts);
  }

  #another() {
    this.host.send({ address: [this.data.version, this.topic.value, this.level.value, 1 + Math.floor(Math.random() * this.data.numbers)].join(".") });
  }

  #check() {
    const { question } = this.data;
    // Marking a half-filled answer would give the rest away.
    const slip = slipIn(question, this.work.texts) || (isFilled(question, this.work.texts) ? "" : "Give the whole answer first, or ask for a hint.");
    if (slip) return (this.board.slip.textContent = slip);
    this.host.send({ address: this.data.address, answer: this.#answer });
    this.#change({ asked: JSON.stringify(this.#answer), isSolutionOpen: false, helpAtCheck: this.#helpSoFar() });
  }

  #helpSoFar() {
    const { hints, sawSolution, wrongTries } = this.work;
    if (sawSolution) return ", after seeing the solution";
    return `${hints ? `, with ${counted(hints, "hint")}` : ""}${wrongTries?.length ? `, at try ${wrongTries.length + 1}` : ""}`;
  }

  #change(changes) {
    Object.assign(this.work, changes);
    this.#show();
  }

  #show() {
    const { work, data: { address, hints, solution, verdict: latest } } = this;
    const answer = JSON.stringify(this.#answer);
    const isAsked = work.asked === answer;
    // A verdict that is on its way for an earlier answer must not pass for this one's.
    const verdict = isAsked && latest && JSON.stringify(latest.answer) === answer ? latest : null;
    const isRight = verdict?.mark === 1;
    if (verdict && !isRight) work.wrongTries = [...new Set([...work.wrongTries ?? [], answer])];
    keep("practice", [...recall("practice") ?? []].filter(([other]) => other !== address).slice(1 - MOST_KEPT).concat([[address, { ...work, asked: null }]]));

    const outcome = isRight ? `Solved${work.helpAtCheck ? `${work.helpAtCheck}.` : "!"}` : verdict?.mark ? `Partly right (${verdict.mark} of 1).` : "Not yet.";
    this.verdict.replaceChildren(...verdict ? [el("b", {}, outcome), " ", verdict.sentence.replace(/^Right[.:] ?(.?)/, (_, first) => first.toUpperCase())] : isAsked ? ["Marking…"] : []);
    this.verdict.className = `outcome ${isRight ? "right" : ""}`;
    this.help.replaceChildren(...work.isSolutionOpen ? [el("ol", { "aria-label": "Worked solution" }, solution.steps.map((step) => el("li", {}, step)))] :
      isRight ? [] : hints.slice(0, work.hints).map((hint) => el("p", {}, hint)));
    this.hint.textContent = work.hints ? "Another hint" : "Hint";
    this.hint.hidden = work.hints >= hints.length || isRight;
    this.solution.textContent = work.isSolutionOpen ? "Hide the solution" : "Show the solution";
    // On a phone, a new verdict, hint or solution may lie below the screen.
    for (const reply of [this.help, this.verdict]) {
      if (reply.textContent !== this.told.get(reply) && this.told.has(reply) && reply.textContent) reply.scrollIntoView({ block: "nearest" });
      this.told.set(reply, reply.textContent);
    }
    const isOver = isRight || Boolean(work.isSolutionOpen);
    this.check.classList.toggle("primary", !isOver);
    this.another.classList.toggle("primary", isOver);
    if (work.isSolutionOpen || verdict) this.board.show((work.isSolutionOpen ? solution : verdict).marking);
    else this.board.showPicks();
  }
}
