/* exported DraggedPicture */
/* global clamp, findAll */

/** @typedef {(dx: number, dy: number) => number[]} Drag Gives the stops after a move of so many pixels. */

/** Lets a finger or a mouse work the sliders from within a picture. */
class DraggedPicture {
    /**
     * @param {HTMLElement} picture
     * @param {Film} film
     * @param {Handle[]} handles
     * @param {{stops: () => number[], moveTo: (stops: number[]) => void, isAsking: () => boolean}} step
     */
    constructor(picture, film, handles, step) {
        this.picture = picture;
        this.film = film;
        this.step = step;
        // A page that a browser has saved again has its knobs already.
        findAll(picture, ".knob", HTMLElement).forEach(knob => knob.remove());
        this.knobs = handles.map(handle => {
            const knob = picture.appendChild(document.createElement("span"));
            knob.className = "knob";
            return { handle, knob };
        });
        if (film.counts.length > 0) {
            picture.classList.add("movable");
            picture.addEventListener("pointerdown", event => this.take(event));
        }
    }

    /** @param {number} frame */
    show(frame) {
        for (const { handle, knob } of this.knobs) {
            const place = handle.places[frame];
            knob.style.visibility = place ? "" : "hidden";
            if (place) {
                knob.style.left = `${place[0] / 10}%`;
                knob.style.top = `${place[1] / 10}%`;
            }
        }
    }

    /** @param {PointerEvent} press */
    take(press) {
        if (!press.isPrimary || press.button !== 0 || this.step.isAsking()) {
            return;
        }
        const before = this.step.stops();
        const drag = this.dragFrom(press);
        const ending = new AbortController();
        /** @type {(type: "pointermove" | "pointerup" | "pointercancel", act: (event: PointerEvent) => void) => void} */
        const on = (type, act) =>
            this.picture.addEventListener(type, event => event.pointerId === press.pointerId && act(event), {
                signal: ending.signal,
            });
        on("pointermove", move => this.step.moveTo(drag(move.clientX - press.clientX, move.clientY - press.clientY)));
        on("pointerup", () => ending.abort());
        on("pointercancel", () => {
            ending.abort();
            this.step.moveTo(before); // The finger meant to scroll the page.
        });
        this.picture.setPointerCapture(press.pointerId);
    }

    /**
     * A press anywhere takes the nearest handle. Without one, the picture is a large slider.
     * @param {PointerEvent} press
     * @returns {Drag}
     */
    dragFrom(press) {
        const box = this.picture.getBoundingClientRect();
        const stops = this.step.stops();
        const near = this.knobs.flatMap(({ handle }) => {
            const pixels = handle.places.map(
                place => place && { x: (place[0] * box.width) / 1000, y: (place[1] * box.height) / 1000 },
            );
            const start = pixels[this.film.frameAt(stops)];
            if (!start) {
                return [];
            }
            const distance = Math.hypot(box.left + start.x - press.clientX, box.top + start.y - press.clientY);
            return [{ sliders: handle.sliders, pixels, start, distance }];
        });
        const [taken] = near.sort((a, b) => a.distance - b.distance);
        if (taken) {
            return (dx, dy) => this.nearestStops(taken.sliders, taken.pixels, taken.start.x + dx, taken.start.y + dy);
        }
        return (dx, dy) =>
            this.film.counts.map((count, slider) => {
                const share = slider === 0 ? dx / box.width : -dy / box.height;
                return clamp(Math.round(stops[slider] + 1.25 * share * count), 0, count - 1);
            });
    }

    /**
     * The stops at which a handle is nearest to a pixel. Only its own sliders move.
     * @param {number[]} sliders
     * @param {({x: number, y: number} | null)[]} pixels
     * @param {number} x
     * @param {number} y
     * @returns {number[]}
     */
    nearestStops(sliders, pixels, x, y) {
        const now = this.step.stops();
        // Where a handle's way folds back behind the sphere, the nearer stops must win.
        const pixelsAcrossASlider = 12;
        let best = { cost: Infinity, stops: now };
        pixels.forEach((pixel, frame) => {
            const stops = this.film.stopsOf(frame);
            if (pixel && stops.every((stop, slider) => sliders.includes(slider) || stop === now[slider])) {
                const leap = Math.hypot(...stops.map((stop, each) => (stop - now[each]) / this.film.counts[each]));
                const cost = Math.hypot(pixel.x - x, pixel.y - y) + pixelsAcrossASlider * leap * leap;
                best = cost < best.cost ? { cost, stops } : best;
            }
        });
        return best.stops;
    }
}
