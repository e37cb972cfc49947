/* exported Film, clamp, find, findAll */

/**
 * A point of a picture that can be dragged. It has a place in each frame, in thousandths of the picture's sides.
 * @typedef {{view: number, sliders: number[], places: ([number, number] | null)[]}} Handle
 */

/**
 * What StepFilm::packed writes.
 * @typedef {object} FilmData
 * @property {{texts: string[], solution: number}[]} sliders
 * @property {Handle[]} handles
 * @property {boolean[]} done
 * @property {Record<string, number[][]>} regions
 * @property {string[]} elements
 */

/**
 * @template {Element} T
 * @param {ParentNode} parent
 * @param {string} selector
 * @param {new () => T} kind
 * @returns {T[]}
 */
function findAll(parent, selector, kind) {
    return Array.from(parent.querySelectorAll(selector)).flatMap(found => (found instanceof kind ? [found] : []));
}

/**
 * An element that the program always writes.
 * @param {ParentNode} parent
 * @param {string} selector
 * @returns {HTMLElement}
 */
function find(parent, selector) {
    const [found] = findAll(parent, selector, HTMLElement);
    if (!found) {
        throw new Error(`The page has no ${selector}`);
    }
    return found;
}

/** @type {(value: number, least: number, most: number) => number} */
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** The frames of one step, which the program drew for every combination of the sliders' stops. */
class Film {
    /**
     * @param {HTMLElement} section
     * @returns {Promise<Film>}
     */
    static async unpack(section) {
        const packed = atob(find(section, ".film").textContent || "");
        const bytes = new Uint8Array(packed.length).map((_, index) => packed.charCodeAt(index));
        const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
        return new Film(section, await new Response(stream).json());
    }

    /**
     * @param {HTMLElement} section
     * @param {FilmData} data
     */
    constructor(section, data) {
        this.data = data;
        this.counts = data.sliders.map(slider => slider.texts.length);
        this.regions = findAll(section, "[data-region]", Element).map(holder => ({
            holder,
            frames: data.regions[holder.getAttribute("data-region") || ""],
            shown: /** @type {number[] | null} */ (null),
        }));
    }

    /**
     * @param {number[]} stops
     * @returns {number}
     */
    frameAt(stops) {
        return stops.reduceRight((frame, stop, slider) => frame * this.counts[slider] + stop, 0);
    }

    /**
     * @param {number} frame
     * @returns {number[]}
     */
    stopsOf(frame) {
        let rest = frame;
        return this.counts.map(count => {
            const stop = rest % count;
            rest = (rest - stop) / count;
            return stop;
        });
    }

    /**
     * Only the elements that differ are replaced, so an open note stays open.
     * @param {number} frame
     */
    show(frame) {
        for (const region of this.regions) {
            let number = 0;
            const wanted = region.frames[frame].map(difference => (number += difference));
            const { holder, shown } = region;
            if (shown && shown.length === wanted.length && holder.childElementCount === wanted.length) {
                // A copy of the holder parses each in the right namespace, which is SVG for a picture.
                const parser = /** @type {Element} */ (holder.cloneNode(false));
                Array.from(holder.children).forEach((child, index) => {
                    if (shown[index] !== wanted[index]) {
                        parser.innerHTML = this.data.elements[wanted[index]];
                        child.replaceWith(...Array.from(parser.children));
                    }
                });
            } else {
                holder.innerHTML = wanted.map(each => this.data.elements[each]).join("");
            }
            region.shown = wanted;
        }
    }
}
