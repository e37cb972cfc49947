/* exported Step */
/* global DraggedPicture, Question, clamp, find, findAll */

/** @typedef {{stops?: number[], verdict?: Verdict}} StepState What a student has done in a step. */

/** One section of the page, with its sliders, pictures, question and task. */
class Step {
    /**
     * @param {HTMLElement} section
     * @param {Film} film
     * @param {(state: StepState) => void} remember
     */
    constructor(section, film, remember) {
        this.section = section;
        this.film = film;
        this.remember = remember;
        this.verdict = /** @type {Verdict} */ (null);
        this.sliders = findAll(section, "input[type=range]", HTMLInputElement);
        for (const slider of this.sliders) {
            slider.addEventListener("input", () => {
                this.moveTo(this.stops());
                this.uncoverPictures();
            });
        }
        this.frame = -1;
        this.pictures = findAll(section, ".picture", HTMLElement).map((picture, view) => {
            const handles = film.data.handles.filter(handle => handle.view === view);
            return new DraggedPicture(picture, film, handles, this);
        });
        this.questions = findAll(section, ".question", HTMLElement).map(
            card => new Question(card, verdict => this.restore({ stops: this.stops(), verdict })),
        );
        this.tasks = findAll(section, ".task", HTMLElement);
        for (const button of findAll(section, ".task .show-me", HTMLElement)) {
            button.addEventListener("click", () => {
                this.moveTo(film.data.sliders.map(slider => slider.solution));
                find(section, ".done h3").focus({ preventScroll: true });
                this.uncoverPictures();
            });
        }
    }

    /** @returns {number[]} */
    stops() {
        return this.sliders.map(slider => slider.valueAsNumber);
    }

    /** @returns {boolean} */
    isAsking() {
        return this.questions.length > 0 && !this.verdict;
    }

    /**
     * What the state leaves out is as at the start.
     * @param {StepState} state
     */
    restore(state) {
        this.verdict = state.verdict || null;
        this.questions.forEach(question => question.show(this.verdict));
        this.section.classList.toggle("asking", this.isAsking());
        this.frame = -1;
        this.moveTo(state.stops || this.sliders.map(slider => Number(slider.defaultValue)));
    }

    /** @param {number[]} wanted */
    moveTo(wanted) {
        const stops = this.film.counts.map((count, index) => clamp(Math.round(wanted[index]) || 0, 0, count - 1));
        const frame = this.film.frameAt(stops);
        if (frame === this.frame) {
            return;
        }
        this.frame = frame;
        this.sliders.forEach((slider, index) => {
            const text = this.film.data.sliders[index].texts[stops[index]];
            slider.valueAsNumber = stops[index];
            slider.setAttribute("aria-valuetext", text);
            slider.style.setProperty("--share", String(stops[index] / (this.film.counts[index] - 1)));
            find(slider.parentNode || this.section, ".setting").textContent = text;
        });
        this.film.show(frame);
        this.pictures.forEach(picture => picture.show(frame));
        this.tasks.forEach(card => this.showTask(card, this.film.data.done[frame] && !this.isAsking()));
        this.remember({ stops, verdict: this.verdict });
    }

    /** On a short screen the sliders lie over the picture. They stay under the finger while it scrolls clear. */
    uncoverPictures() {
        const pictures = find(this.section, ".pictures").getBoundingClientRect();
        for (const dials of findAll(this.section, ".dials", HTMLElement)) {
            const top = Math.min(pictures.bottom - dials.getBoundingClientRect().top, pictures.top);
            if (top >= 1) {
                scrollBy({ top, behavior: matchMedia("(prefers-reduced-motion)").matches ? "auto" : "smooth" });
            }
        }
    }

    /**
     * @param {HTMLElement} card
     * @param {boolean} isDone
     */
    showTask(card, isDone) {
        if (card.classList.contains("solved") !== isDone) {
            card.classList.toggle("solved", isDone);
            this.section.classList.toggle("task-done", isDone);
            find(card, "[role=status]").textContent = isDone ? find(card, ".done").innerText : "";
        }
    }
}
