/** A stand-in for Moodle's cloze questions, after question/type/multianswer, numerical and multichoice in its source. */

const FIELD = /\{(\d*):([A-Z_]+):(.+?)(?<!\\|&|&amp;)\}/s;
/** Each language's mark between thousands, and its decimal mark. */
const MARKS = { en: [",", "."], es: [".", ","], fr: [" ", ","] };

/** What matters here of the theme Boost. The question's box is 657 px wide. */
const THEME = `<style>
  *{box-sizing:border-box}body{font:15px/1.5 sans-serif}.formulation{width:657px;background:#e7f3f5}
  .que.multianswer .form-control{display:inline-block;width:auto;padding:.375rem .75rem;border:1px solid #8f959e;font:inherit}
  .que .answer div{display:flex;margin:.25rem 0}.que .answer input{margin:.3rem .5rem}.accesshide{position:absolute;left:-10000px}
</style>`;

function numberIn(text, language) {
  const [thousands, decimal] = MARKS[language];
  return Number.parseFloat(
    text.includes(".")
      ? text.replaceAll(",", "")
      : text.replaceAll(thousands, "").replace(decimal, ".").replace(",", "."),
  );
}

export class Cloze {
  /** The HTML between the fields. */
  texts = [];
  fields = [];

  constructor(html) {
    const parts = html.split(FIELD);
    while (parts.length > 1) {
      const [text, weight, type, choices] = parts.splice(0, 4);
      const answers = choices.split("~").map((choice) => {
        const [, right, percent = 0, answer] = /^(?:(=)|%(-?\d+)%)?(.+)$/s.exec(choice);
        return { answer, fraction: right ? 1 : percent / 100 };
      });
      if (!answers.some(({ fraction }) => fraction === 1)) throw new Error("No answer is right");
      this.texts.push(text);
      this.fields.push({ weight: Number(weight), type, answers });
    }
    this.texts.push(parts[0]);
  }

  /** The mark, from 0 to 1. A response is a field's text, or the labels of the boxes that are ticked in it. */
  grade(responses, language = "en") {
    const sum = (numbers) => numbers.reduce((total, own) => total + own, 0);
    const marks = this.fields.map(({ weight, type, answers }, k) => {
      const given = responses[k] ?? "";
      if (type === "MULTIRESPONSE") {
        const rights = answers.filter(({ fraction }) => fraction > 0).length;
        const ticked = answers.filter(({ answer }) => given.includes(answer));
        const total = sum(ticked.map(({ fraction }) => fraction / (fraction > 0 ? rights : 1)));
        return weight * Math.max(0, Math.min(1, total));
      }
      const isMatch = ({ answer }) =>
        type === "NUMERICAL" ? numberIn(given, language) === Number(answer) : given === answer;
      return weight * (answers.find(isMatch)?.fraction ?? 0);
    });
    return Number((sum(marks) / sum(this.fields.map(({ weight }) => weight))).toFixed(5));
  }

  /** The question as a page. A field is as wide as its longest answer, be that right or wrong. */
  page() {
    const fields = this.fields.map(({ type, answers }) => {
      const boxes = answers.map(
        ({ answer }) => `<div><input type="checkbox"><label>${answer}</label></div>`,
      );
      const size = Math.max(...answers.map(({ answer }) => answer.length));
      return type === "MULTIRESPONSE"
        ? `<div class="answer">${boxes.join("")}</div>`
        : `<span class="subquestion"><label class="accesshide">Answer</label><input class="form-control" size="${size}"></span>`;
    });
    const body = this.texts.map((text, k) => text + (fields[k] ?? "")).join("");
    return `<!doctype html><meta charset="utf-8">${THEME}<div class="que multianswer"><div class="formulation">${body}</div></div>`;
  }
}
