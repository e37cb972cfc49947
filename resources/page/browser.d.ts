// What browsers have, but TypeScript 4.8 does not know of.

declare class DecompressionStream extends TransformStream<Uint8Array, Uint8Array> {
    constructor(format: "deflate");
}

interface HTMLElement {
    inert: boolean;
}
