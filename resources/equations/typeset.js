// Makes an SVG file of each entry of the *.equations.json files, and mathml.json with all of them for screen readers.
// In this folder: npm install && npm run typeset
// \sym{name}{tex} marks a symbol that can be coloured and lit. It becomes a group with the id name-N.

import fs from 'node:fs';
import {liteAdaptor} from 'mathjax-full/js/adaptors/liteAdaptor.js';
import {STATE} from 'mathjax-full/js/core/MathItem.js';
import {SerializedMmlVisitor} from 'mathjax-full/js/core/MmlTree/SerializedMmlVisitor.js';
import {RegisterHTMLHandler} from 'mathjax-full/js/handlers/html.js';
import {TeX} from 'mathjax-full/js/input/tex.js';
import {AllPackages} from 'mathjax-full/js/input/tex/AllPackages.js';
import {mathjax} from 'mathjax-full/js/mathjax.js';
import {SVG} from 'mathjax-full/js/output/svg.js';

const adaptor = liteAdaptor();
RegisterHTMLHandler(adaptor);
// Without the font cache each glyph is a plain path, which Qt SVG can measure.
const page = mathjax.document('', {
    InputJax: new TeX({packages: AllPackages.filter((name) => name !== 'noundefined' && name !== 'noerrors')}),
    OutputJax: new SVG({fontCache: 'none'}),
});

/**
 * @param {string} tex
 * @returns {string}
 */
function typeset(tex) {
    let count = 0;
    const marked = tex.replace(/\\sym\{(\w+)\}/g, (_, name) => `\\cssId{${name}-${count++}}`);
    const svg = adaptor.innerHTML(page.convert(marked, {display: true}));
    if (svg.includes('merror') || svg.lastIndexOf('<svg') > 0) {
        throw new Error(`Qt SVG could not draw ${tex}`);
    }
    const source = tex.replace(/&/g, '&amp;').replace(/</g, '&lt;');
    return svg.replace(/ (data-[\w-]+|style|role|focusable)="[^"]*"/g, '').replace('>', () => `><desc>${source}</desc>`) + '\n';
}

/**
 * @param {string} tex
 * @returns {string}
 */
function mathml(tex) {
    const tree = page.convert(tex.replace(/\\sym\{\w+\}/g, ''), {display: true, end: STATE.CONVERT});
    return new SerializedMmlVisitor().visitTree(tree).replace(/\n *| (data-[\w-]+|xmlns)="[^"]*"/g, '');
}

/** @type {Record<string, string>} */
const spoken = {};
for (const file of fs.readdirSync('.').filter((name) => name.endsWith('.equations.json'))) {
    /** @type {Record<string, {number?: string, title: string, tex: string}>} */
    const equations = JSON.parse(fs.readFileSync(file, 'utf8'));
    for (const [key, {tex}] of Object.entries(equations)) {
        fs.writeFileSync(`${key}.svg`, typeset(tex));
        spoken[key] = mathml(tex);
    }
}
fs.writeFileSync('mathml.json', JSON.stringify(spoken, null, 2) + '\n');
