/* global Film, Step, clamp, find, findAll */

/** @typedef {{index: number, steps: Record<number, StepState>}} Progress */

/** Shows one step at a time, and remembers how far the student has come. */
class Lesson {
    /** @param {HTMLElement} main */
    constructor(main) {
        this.sections = findAll(main, ".step", HTMLElement);
        this.steps = /** @type {Map<number, Promise<Step>>} */ (new Map());
        // A scene always opens as it was sent.
        this.key = document.body.classList.contains("lesson") ? `steradian ${main.dataset.name}` : null;
        this.progress = this.recall();
        /** @type {(id: string, act: () => void) => void} */
        const onClick = (id, act) =>
            findAll(document, id, HTMLElement).forEach(button => button.addEventListener("click", act));
        onClick("#back", () => this.turnTo(this.progress.index - 1));
        onClick("#next", () => this.turnTo(this.progress.index + 1));
        onClick("#restart", () => this.restart());
        const [, linked] = /^#step-(\d+)$/.exec(location.hash) || [];
        this.show(linked ? Number(linked) - 1 : this.progress.index);
        // A print shows every step as the student left it.
        this.sections.forEach((_, index) => index in this.progress.steps && this.prepare(index));
    }

    /** @returns {Progress} */
    recall() {
        try {
            const { index, steps } = JSON.parse((this.key && localStorage.getItem(this.key)) || "");
            return { index: Math.round(index) || 0, steps: { ...steps } };
        } catch (error) {
            return { index: 0, steps: {} };
        }
    }

    remember() {
        try {
            if (this.key) {
                localStorage.setItem(this.key, JSON.stringify(this.progress));
            }
        } catch (error) {
            this.key = null; // Some browsers give a local file no storage.
        }
    }

    /**
     * @param {number} index
     * @returns {Promise<Step>}
     */
    async load(index) {
        const section = this.sections[index];
        const step = new Step(section, await Film.unpack(section), state => {
            this.progress.steps[index] = state;
            this.remember();
        });
        step.restore(this.progress.steps[index] || {});
        section.inert = false;
        return step;
    }

    /** @param {number} wanted */
    show(wanted) {
        const index = clamp(wanted, 0, this.sections.length - 1);
        this.progress.index = index;
        this.remember();
        this.sections.forEach((section, each) => section.classList.toggle("current", each === index));
        for (const place of findAll(document, "#place", HTMLElement)) {
            place.textContent = String(index + 1);
            find(document, "#back").toggleAttribute("disabled", index === 0);
            const next = find(document, "#next");
            const isLast = next.toggleAttribute("disabled", index + 1 === this.sections.length);
            next.textContent = next.dataset[isLast ? "end" : "next"] || "";
        }
        this.prepare(index);
    }

    /** @param {number} index */
    prepare(index) {
        if (!this.steps.has(index)) {
            // Until its frames are unpacked, a slider would move without its numbers.
            this.sections[index].inert = true;
            this.steps.set(index, this.load(index));
        }
    }

    /** @param {number} index */
    async turnTo(index) {
        this.show(index);
        window.scrollTo(0, 0);
        await this.steps.get(this.progress.index);
        find(this.sections[this.progress.index], "h2").focus({ preventScroll: true });
    }

    async restart() {
        (await Promise.all(this.steps.values())).forEach(step => step.restore({}));
        this.progress.steps = {};
        await this.turnTo(0);
    }
}

// In an older browser, and without scripts, the page stays a handout.
if ("DecompressionStream" in window) {
    document.body.classList.add("live");
    // A copy that the browser has saved still marks a step, whose sliders would not work yet.
    findAll(document, ".step", HTMLElement).forEach(section => section.classList.remove("current"));
    // Chromium now and then gives a local file an empty storage if it asks while it is loading.
    window.addEventListener("load", () => setTimeout(() => new Lesson(find(document, "main")), 50));
}
