/* exported Question */
/* global find, findAll */

/** @typedef {"right" | "wrong" | "shown" | null} Verdict It is null while the question is open. */

/**
 * Reads a number, or a product or quotient of numbers and π, such as 2π/3. Anything else gives NaN.
 * @param {string} typed
 * @returns {number}
 */
function readNumber(typed) {
    const text = typed.trim().toLowerCase().replace(/−/g, "-").replace(/pi/g, "π").replace(/(\d)\s*π/g, "$1*π");
    const parts = `*${text}`.split(/\s*([*×/])\s*/).slice(1);
    let result = 1;
    for (let index = 0; index < parts.length; index += 2) {
        const word = parts[index + 1];
        // Many phones have only a decimal comma, but 1,200 could be either number.
        const isAmbiguous = /^[-+]?[1-9]\d{0,2},\d{3}$/.test(word);
        const isNumber = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/.test(word) && !isAmbiguous;
        const number = isNumber ? Number(word.replace(",", ".")) : NaN;
        const factor = word === "π" ? Math.PI : number;
        result = parts[index] === "/" ? result / factor : result * factor;
    }
    return result;
}

/** The card that asks for a prediction or a number. */
class Question {
    /**
     * @param {HTMLElement} card
     * @param {(verdict: Verdict) => void} close
     */
    constructor(card, close) {
        this.card = card;
        this.heading = find(card, ".answered h3");
        /** @param {Verdict} verdict */
        const answer = verdict => {
            close(verdict);
            this.heading.focus({ preventScroll: true });
        };
        for (const choice of findAll(card, ".choice", HTMLButtonElement)) {
            choice.addEventListener("click", () => answer(choice.value === "right" ? "right" : "wrong"));
        }
        for (const form of findAll(card, "form", HTMLFormElement)) {
            find(card, ".show-me").addEventListener("click", () => answer("shown"));
            form.addEventListener("submit", event => {
                event.preventDefault();
                if (this.check(form)) {
                    answer("right");
                }
            });
        }
    }

    /**
     * Says what is wrong with the number, if anything is.
     * @param {HTMLFormElement} form
     * @returns {boolean}
     */
    check(form) {
        const [field] = findAll(form, "input", HTMLInputElement);
        const unit = find(form, ".unit").textContent || "";
        const typed = field.value.trim().replace(/deg(rees?)?$/, word => (unit === "°" ? unit : word));
        const number = readNumber(typed.endsWith(unit) ? typed.slice(0, typed.length - unit.length) : typed);
        const right = Number(form.dataset.answer);
        // A number at the very edge of the tolerance must not fail by rounding.
        const isRight = Math.abs(number - right) <= Number(form.dataset.within) + 1e-12 * Math.abs(right);
        const remark = find(this.card, ".remark");
        remark.textContent = isRight ? "" : remark.dataset[Number.isFinite(number) ? "wrong" : "unread"] || "";
        field.select();
        return isRight;
    }

    /** @param {Verdict} verdict */
    show(verdict) {
        this.heading.textContent = verdict ? this.heading.dataset[verdict] || "" : "";
        this.card.classList.toggle("solved", verdict === "right");
        findAll(this.card, "form", HTMLFormElement).forEach(form => form.reset());
        findAll(this.card, ".remark", HTMLElement).forEach(remark => (remark.textContent = ""));
    }
}
