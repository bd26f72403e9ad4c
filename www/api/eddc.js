/** Duplications and contractions, and RNA folding. */
export {};
